// The half of remark-gfm that reads markdown. The half that writes it would add 7 kB to a bundle.

import type { PhrasingContent, Root } from 'mdast';
import { findAndReplace } from 'mdast-util-find-and-replace';
import type { Extension as NodeExtension } from 'mdast-util-from-markdown';
import { gfmAutolinkLiteralFromMarkdown } from 'mdast-util-gfm-autolink-literal';
import { gfmTableFromMarkdown } from 'mdast-util-gfm-table';
import { gfmTaskListItemFromMarkdown } from 'mdast-util-gfm-task-list-item';
import { gfm, type Options } from 'micromark-extension-gfm';
import type { Construct, ConstructRecord, Extension } from 'micromark-util-types';
import { notesAndStrikes } from './gfm-nodes.js';

/** remark-gfm's other options concern writing markdown, so they are accepted and do nothing. */
export interface GfmOptions extends Options {
  firstLineBlank?: boolean | null;
  stringLength?: ((value: string) => number) | null;
  tableCellPadding?: boolean | null;
  tablePipeAlign?: boolean | null;
}

const constructsOf = (record: ConstructRecord = {}) => Object.values(record).flat() as Construct[];

function signature(extension: Extension): string {
  const { disable, insideSpan, attentionMarkers, ...hooks } = extension;
  const names = Object.values(hooks).flatMap(constructsOf);
  return [...new Set(names.map(({ name }) => name))].sort().join();
}

/** Whether this is the syntax that remark-gfm adds, from whichever copy of it. */
export function isGfm(extension: Extension): boolean {
  return signature(extension) === signature(gfm());
}

function mapAutolinks(extension: Extension, change: (autolink: Construct) => Construct | []) {
  const text = Object.entries(extension.text!)
    .map(([code, list]) => [
      code,
      [list!].flat().flatMap((item) => (item.name?.endsWith('Autolink') ? change(item) : item)),
    ])
    .filter(([, list]) => list.length > 0);
  return { ...extension, text: Object.fromEntries(text) as ConstructRecord };
}

/** No bare URL starts inside an open bracket. The construct would search back to it at each word. */
function quickInBrackets(autolink: Construct): Construct {
  return {
    ...autolink,
    tokenize(effects, ok, nok) {
      const isInBracket = this._labelStarts?.some((start) => !start._balanced);
      return isInBracket ? nok : autolink.tokenize.call(this, effects, ok, nok);
    },
  };
}

/** The search for more URLs in the tree would read the rest of such a word at each `www.`. */
const hasEndlessDomain = (text: string) =>
  text.match(/\S{800,}/g)?.some((word) => word.split(/www\./i)[200] !== undefined);

function toFtpLink(match: string): PhrasingContent[] {
  let end = match.length;
  let surplus = match.split(')').length - match.split('(').length;
  while (/[?!.,:;*_~'"]/.test(match[end - 1]) || (match[end - 1] === ')' && surplus-- > 0)) end--;
  const url = match.slice(0, end);
  const link: PhrasingContent = {
    type: 'link',
    url,
    title: null,
    children: [{ type: 'text', value: url }],
  };
  return end < match.length ? [link, { type: 'text', value: match.slice(end) }] : [link];
}

/** The GFM spec links `ftp://` too, which micromark leaves out. */
function linkFtp(tree: Root): void {
  const url = /(?<![^\s*_~(])ftp:\/\/[a-z\d-]+\.[a-z\d][^\s<]*/gi;
  findAndReplace(tree, [url, toFtpLink], { ignore: ['link', 'linkReference'] });
}

/**
 * Gives the extensions that a text needs. Looking for bare URLs stops the parser at every word and
 * walks the tree four times, so a text that can hold none goes without.
 */
export function createGfm(options: GfmOptions) {
  const syntax = mapAutolinks(gfm(options), quickInBrackets);
  const leanSyntax = mapAutolinks(syntax, () => []);
  const nodes = [
    gfmAutolinkLiteralFromMarkdown(),
    gfmTableFromMarkdown(),
    gfmTaskListItemFromMarkdown(),
    notesAndStrikes,
  ];
  const leanNodes = nodes.map(({ transforms, ...handlers }) => handlers);

  return (text: string): { syntax: Extension; nodes: NodeExtension[] } => {
    // An escape or a character reference can spell out any part of a URL.
    if (!/@|www\\?\.|:\\?\/\\?\/|&[#\w]+;/i.test(text))
      return { syntax: leanSyntax, nodes: leanNodes };
    if (hasEndlessDomain(text)) return { syntax, nodes: leanNodes };
    return {
      syntax,
      nodes: /ftp|&[#\w]+;/i.test(text) ? [{ transforms: [linkFtp] }, ...nodes] : nodes,
    };
  };
}
