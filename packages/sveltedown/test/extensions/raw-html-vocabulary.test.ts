import { defaultSchema } from 'hast-util-sanitize';
import { htmlTagNames } from 'html-tag-names';
import { find, html as htmlSpace } from 'property-information';
import { describe, expect, it } from 'vitest';
import { rawHtml } from '../../src/extensions/raw-html/index.js';
import * as vocabulary from '../../src/extensions/raw-html/vocabulary.js';
import { checkExact, expectExact, prefixes, streamedTree } from '../incremental/support.js';
import { elements, html, textOf, tree } from './syntax-support.js';

const everything = { media: true, forms: true, svg: true };

describe('the guard keeps all that rawHtml() allows', () => {
  const groups = [vocabulary.github, vocabulary.media, vocabulary.forms];
  const parents = {
    'caption tbody tfoot thead tr td th': 'table',
    'rp rt': 'ruby',
    'option optgroup': 'select',
  };
  const parentOf = (tag) =>
    Object.entries(parents).find(([tags]) => tags.split(' ').includes(tag))?.[1] ?? 'div';

  /** Each attribute that the tag has without the guard, and what it has with it. */
  async function compare(parent, tag, attributes) {
    const typed = attributes.map(([name, value]) => `${name}="${value}"`).join(' ');
    const content = `<div><${parent}><${tag} title=it ${typed}>a</${tag}></${parent}></div>`;
    const [allowed, guarded] = await Promise.all(
      [true, false].map(async (trusted) => {
        const root = await tree(content, rawHtml(everything), { trusted });
        return elements(root, ({ properties }) => properties.title === 'it')[0]?.properties;
      }),
    );
    expect(allowed).toBeDefined();
    expect(guarded).toEqual(allowed);
  }

  it.each(groups.flatMap(({ tags }) => tags))('<%s>', async (tag) => {
    const github = [...(defaultSchema.attributes[tag] ?? []), ...defaultSchema.attributes['*']];
    const names = [
      ...github.map((entry) => find(htmlSpace, [entry].flat()[0]).attribute),
      ...groups.flatMap(({ attributes }) => attributes[tag] ?? []),
    ];
    await compare(
      parentOf(tag),
      tag,
      names.map((name) => [name, '1']),
    );
  });

  it.each(vocabulary.svgTags)('<%s> in SVG', async (tag) => {
    const valueOf = (name) => {
      if (name.endsWith('href')) return '#a';
      return /^(fill|stroke|mask|clip-path|marker-\w+)$/.test(name) ? 'url(#a)' : '1';
    };
    await compare(
      'svg',
      tag,
      vocabulary.svgAttributes.map((name) => [name, valueOf(name)]),
    );
  });

  // A `use` that could be used would let references multiply.
  const targets = vocabulary.svgTags.filter((tag) => tag !== 'use');

  it.each(targets)('<%s> in SVG keeps an id to be referred to', async (tag) => {
    await compare('svg', tag, [['id', 'a']]);
  });
});

describe('a tag that is a word of the text', () => {
  const markup = /^(a|b|br|code|dd|dt|em|hr|i|li|p|s|small|strike|strong|tt|wbr)$/;

  it.each([[{}], [everything]])('stays as typed, whatever its name, with %j', async (options) => {
    for (const tag of htmlTagNames.filter((name) => !markup.test(name))) {
      const content = `Pass <${tag}> to it, or <${tag}>.`;
      const root = await tree(content, rawHtml(options));
      expect([textOf(root), elements(root).length]).toEqual([content, 1]);
    }
  });

  const mentions = [
    ['<option> is required', '<option> is required'],
    ['<option>', '<option>'],
    ['<form> elements submit', '<form> elements submit'],
    ['<source> is the file', '<source> is the file'],
    ['cp <source> <output>', 'cp <source> <output>'],
    ['Run *tool <input><output>* or <input>.txt', 'Run tool <input><output> or <input>.txt'],
    ['- git <option>\n- at <time>', '\ngit <option>\nat <time>\n'],
    ['# The <label> tag', 'The <label> tag'],
    ['Type <kbd>git <option></kbd>', 'Type git <option>'],
    ['<div>Pass <option> here</div>', 'Pass <option> here'],
    ['End it with </option>.', 'End it with </option>.'],
  ];
  const markups = [
    ['Pick <select name=a><option>b<option>c</select>', 'Pick bc'],
    ['Press <button>Save</button> now', 'Press Save now'],
    ['<center>\n\na\n\n</center>', '\na\n'],
    ['<center>a\n\nb</center>', 'a\nb'],
    ['<main><h1>a</h1>\n\nb\n\n</main>', 'a\nb\n'],
    ['<table><tr><td>\n\na <td> b\n\n</table>', '\na  b\n'],
    ['a <input type=text> b', 'a  b'],
  ];

  it.each([...mentions, ...markups])('%j shows %j', async (content, expected) => {
    expect(textOf(await tree(content, rawHtml()))).toBe(expected);
  });

  it('leaves an open tag to be markup where its content follows', async () => {
    expect(await html('a <kbd>Tab', rawHtml())).toBe('<p>a <kbd>Tab</kbd></p>');
  });

  const options = { extensions: [rawHtml()] };
  const words = 'a few plain words that run on for a while, and then some more '.repeat(6);

  it.each([
    ...[...mentions, ...markups].map(([content]) => content),
    `a <label> ${words}*b* ${words}\n${words}</label> c`,
    `a <select name=b> ${words}<option> ${words}</select> c`,
  ])('streams %j exactly', (content) => expectExact(content, options, [2]));

  it('streams exactly among other markup', () => {
    const extra = ['<option>', '</option>', '<select a>', '</select>', ' <time> ', '<center>'];
    return checkExact(options, { extra });
  });

  it('shows at once while streaming, but not where a close tag is to come', () => {
    expect(textOf(streamedTree('Pass <option> to', options, [1]))).toBe('Pass <option> to');
    for (const prefix of prefixes('Press <button>Save it</button> or <kbd>Tab</kbd> now')) {
      expect(textOf(streamedTree(prefix, options, [1]))).not.toMatch(/<\w+>/);
    }
  });
});
