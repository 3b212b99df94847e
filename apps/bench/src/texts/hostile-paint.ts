// Text that is quick to parse, and slow for a browser to lay out or paint. Where the guard has a
// bound, a text stays just under it.

import { textAttacks, times, type Attack } from './hostile.ts';

const svg = (body: string) => `<div><svg width=800 height=600>${body}</svg></div>`;
const cover = (attributes: string) => `<rect width=800 height=600 ${attributes} />`;
const faded = cover('opacity=.5 stroke=red');
const gradient =
  '<radialGradient id=g><stop stop-color=#f008 /><stop offset=1 stop-color=#00f8 /></radialGradient>';
const uses = (count: number) => '<use href=#a />'.repeat(count);
const nested =
  (tag: string): Attack =>
  (count) =>
    `<div>${tag.repeat(100)}${'a '.repeat(count)}`;
const ruled = (rows: string) => `<table rules=all>${rows}</table>`;

export const paintAttacks: Record<string, Attack> = {
  'svg-filters': (count) =>
    svg(
      `<filter id=f><feTurbulence numOctaves=9 /></filter>${cover('filter=url(#f)').repeat(count)}`,
    ),
  'svg-dashes': (count) =>
    svg('<path d="M0 0 800 600" stroke=red stroke-dasharray=.003 />'.repeat(count)),
  'svg-animation': (count) =>
    svg(times(count, (n) => `<set id=a${n} attributeName=x dur=.000001 begin=0;a${n}.end />`)),
  'svg-markers': (count) =>
    svg(
      `<marker id=m overflow=visible>${faded.repeat(7)}</marker>` +
        '<path d="M0 0h1" marker-end=url(#m) />'.repeat(count),
    ),
  'svg-masks': (count) =>
    svg(`<mask id=m>${faded.repeat(7)}</mask>${cover('mask=url(#m)').repeat(count)}`),
  'svg-reused-group': (count) =>
    svg(`${gradient}<g id=a>${cover('fill=url(#g)').repeat(7)}</g>${uses(count)}`),
  'svg-reused-path': (count) =>
    svg(
      `<path id=a stroke=red stroke-width=50 d="M0 0${'l800 600-800-599'.repeat(52)}"/>${uses(count)}`,
    ),
  'svg-gradients': (count) => svg(`${gradient}<g fill=url(#g)>${faded.repeat(count)}</g>`),
  'css-gradients': (count) =>
    '<div style=height:0><div style="height:600px;background:linear-gradient(9deg,#f008,#00f8)"></div></div>'.repeat(
      count,
    ),
  'nested-marquees': nested('<marquee>'),
  'nested-flex': nested('<div style=display:flex;padding:1%>'),
  'nested-math': nested('<math><munderover><mo style=padding:1%>'),
  'nested-borders': nested('<span style="border:solid;margin-right:1px">'),
  'nested-underlines': nested('<span style="text-decoration:underline wavy;line-height:0">'),
  'wide-spans': (count) => ruled('<tr><td colspan=1000 rowspan=0>a'.repeat(count)),
  'small-spans': (count) =>
    ruled(`<tr>${'<td colspan=2 rowspan=10>'.repeat(25)}`.repeat(10) + '<tr>'.repeat(count)),
  'numbered-items': (count) => `<ol reversed>${'<li value=1>a'.repeat(count)}</ol>`,
  'quote-tags': (count) => `<div>${'<q>a</q>'.repeat(count)}`,
  languages: (count) => `<div>${times(count, (n) => `<b lang=a${n}>中</b>`)}`,
  ...textAttacks,
};
