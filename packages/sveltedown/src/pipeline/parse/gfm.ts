// The half of remark-gfm that reads markdown. The half that writes it would add 7 kB to a bundle.

import type { PhrasingContent, Root } from 'mdast';
import { findAndReplace } from 'mdast-util-find-and-replace';
import type { Extension as NodeExtension } from 'mdast-util-from-markdown';
import { gfmFromMarkdown } from 'mdast-util-gfm';
import { gfm, type Options } from 'micromark-extension-gfm';
import type { Construct, ConstructRecord, Extension } from 'micromark-util-types';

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

function withoutAutolinks(extension: Extension): Extension {
  const text = Object.entries(extension.text ?? {})
    .map(([code, list = []]) => [
      code,
      [list].flat().filter(({ name }) => !name?.endsWith('Autolink')),
    ])
    .filter(([, list]) => list.length > 0);
  return { ...extension, text: Object.fromEntries(text) };
}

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
  const syntax = gfm(options);
  const leanSyntax = withoutAutolinks(syntax);
  const nodes = gfmFromMarkdown();
  const leanNodes = nodes.map(({ transforms, ...handlers }) => handlers);

  return (text: string): { syntax: Extension; nodes: NodeExtension[] } => {
    // An escape or a character reference can spell out any part of a URL.
    if (!/@|www\\?\.|:\\?\/\\?\/|&[#\w]+;/i.test(text))
      return { syntax: leanSyntax, nodes: leanNodes };
    return {
      syntax,
      nodes: /ftp|&[#\w]+;/i.test(text) ? [{ transforms: [linkFtp] }, ...nodes] : nodes,
    };
  };
}
