// The half of remark-gfm that reads markdown. The whole would add 10 kB to a bundle.

import type { Extension as NodeExtension } from 'mdast-util-from-markdown';
import { gfmFromMarkdown } from 'mdast-util-gfm';
import { gfm } from 'micromark-extension-gfm';
import type { Construct, ConstructRecord, Extension } from 'micromark-util-types';
import { quickenAutolinks } from '../micromark/autolinks.js';
import { findBareLinks, mayHoldBareLink } from './bare-links.js';

const constructsOf = (record: ConstructRecord = {}) => Object.values(record).flat() as Construct[];

function syntaxSignature(extension: Extension): string {
  const { disable, insideSpan, attentionMarkers, ...hooks } = extension;
  const names = Object.values(hooks).flatMap(constructsOf);
  return [...new Set(names.map(({ name }) => name))].sort().join();
}

function nodesSignature(extensions: NodeExtension | NodeExtension[]): string {
  const sign = ({ enter, exit, transforms }: NodeExtension) =>
    [Object.keys({ ...enter, ...exit }), transforms?.length].join();
  return [extensions].flat().map(sign).join(' ');
}

/** Whether this is the syntax that remark-gfm adds, from whichever copy of it. */
export function isGfmSyntax(extension: Extension): boolean {
  return syntaxSignature(extension) === syntaxSignature(gfm());
}

/** The same for its nodes. */
export function isGfmNodes(extensions: NodeExtension | NodeExtension[]): boolean {
  return nodesSignature(extensions) === nodesSignature(gfmFromMarkdown());
}

/** Makes a function that gives GFM's extensions for the next text to parse. */
export function createGfm(syntax: Extension) {
  const syntaxFor = quickenAutolinks(syntax);
  const nodes = gfmFromMarkdown();
  const [search] = nodes.flatMap(({ transforms }) => transforms ?? []);
  const withoutSearch = nodes.map((extension) => ({ ...extension, transforms: [] }));
  const withSearch: NodeExtension[] = [
    ...withoutSearch,
    { transforms: [(tree) => findBareLinks(tree, search)] },
  ];

  return (text: string) => ({
    syntax: syntaxFor(text),
    nodes: mayHoldBareLink(text) ? withSearch : withoutSearch,
  });
}
