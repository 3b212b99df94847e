import { describe, expect, test } from 'vitest';
import { filterSvg } from '../../src/extensions/mermaid/filter-svg.js';

const filter = (markup) => filterSvg(`<svg id="d">${markup}</svg>`, 'd').innerHTML;
const sheet = (css) => filter(`<style>${css}</style>`).replace(/<\/?style>|\n/g, '');

describe('a finished diagram', () => {
  test.for([
    '<rect fill="url(#g)" transform="translate(1, 2) rotate(3)" id="f(x)"></rect>',
    '<use href="#a"></use>',
    '<g style="--a:var(--b,drop-shadow(1px 1px rgb(0 0 0 / 0.5)))"></g>',
    '<foreignObject><p style="color:red">url(s) <math><mi>x</mi></math></p></foreignObject>',
  ])('keeps %s', (markup) => expect(filter(markup)).toBe(markup));

  test.for([
    ['<rect fill="url(/a#b)" cursor="u\\72l(/a)" mask="image-set(\'/a\' 1x)"/>', '<rect></rect>'],
    ['<g style="color:red;background-image:\\75 rl(/a)"/>', '<g style="color: red;"></g>'],
    ['<g style="--a:url(/a);mask:var(--a)"/>', '<g style=""></g>'],
    ['<a href="#a" onclick="a()"><use xlink:href="/a#b"/></a>', '<a><use></use></a>'],
    ['<image href="/a"/><filter><feImage href="/a"/></filter><set to="a"/>', '<filter></filter>'],
    ['<foreignObject><video>a</video><img></foreignObject>', '<foreignObject>a</foreignObject>'],
  ])('loses what is active in %s', ([markup, kept]) => expect(filter(markup)).toBe(kept));

  test.for([
    '#d .a, #d:is(.b, .c) .d { color: red; }',
    '#d [a=","] { fill: url("#g"); }',
    '@media (width: 1px) { #d .a { color: red; } }',
  ])('keeps the rule %s', (css) => expect(sheet(css)).toBe(css));

  test.for([
    '@import "/a";',
    '@font-face { font-family: a; src: url(/a) }',
    'main { color: red }',
    '#d2 { color: red }',
    '#d [a="("], main, #d [a=")"] { color: red }',
  ])('loses the rule %s', (css) => expect(sheet(css)).toBe(''));

  test.for([
    '#d .a { color: red; background: url(/a) }',
    '#d .a { color: red; body:has(&) { background: blue } }',
    '@media all { #d .a { color: red; background: url(/a) } }',
    '@keyframes a { to { color: red; background: url(/a) } }',
  ])('keeps only what is harmless of %s', (css) => {
    expect(sheet(css)).toContain('color: red');
    expect(sheet(css)).not.toMatch(/url|body/);
  });
});
