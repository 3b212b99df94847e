// The half of remark-gfm that reads markdown. The half that writes it would add 7 kB to a bundle.

import type { Extension as NodeExtension } from 'mdast-util-from-markdown';
import { gfmTaskListItemFromMarkdown } from 'mdast-util-gfm-task-list-item';
import { gfm } from 'micromark-extension-gfm';
import type { Construct, ConstructRecord, Extension, TokenizeContext } from 'micromark-util-types';
import type { GfmOptions } from '../base/types.js';
import { findBareLinks } from './bare-links.js';
import { gfmNodes } from './gfm-nodes.js';
import { gfmTableFromMarkdown } from 'mdast-util-gfm-table';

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

const linkStart = /[\w+.-]*@|www\.|https?:/iy;

/**
 * The syntax reads on from each mark in a URL to see if it is the end, and from each `_www.`. So a
 * word with very many is hidden from it, and left to `findBareLinks`.
 */
function hideIfQuadratic(word: string): string {
  const isQuadratic =
    /([!"')*,.:;?\]_~]|&[a-z]+;){32}/i.test(word) || word.split(/_www\./i).length > 8;
  return isQuadratic ? ' '.repeat(word.length) : word;
}

/** Keeps the construct from stopping the parser at words that cannot be links. */
function quicken(autolink: Construct, mayStart: (context: TokenizeContext) => boolean): Construct {
  return {
    ...autolink,
    previous(code) {
      return autolink.previous!.call(this, code) && mayStart(this);
    },
    tokenize(effects, ok, nok) {
      // None starts inside an open bracket. The construct would search back to it each time.
      const isInBracket = this._labelStarts?.some((start) => !start._balanced);
      return isInBracket || !mayStart(this) ? nok : autolink.tokenize.call(this, effects, ok, nok);
    },
  };
}

/** Gives the extensions for the next text to parse. One that can hold no bare URL needs fewer. */
export function createGfm(options: GfmOptions) {
  let words = '';
  function mayStart(context: TokenizeContext): boolean {
    linkStart.lastIndex = context.now().offset;
    return linkStart.test(words);
  }
  const syntax = mapAutolinks(gfm(options), (autolink) => quicken(autolink, mayStart));
  const nodes: NodeExtension[] = [gfmTableFromMarkdown(), gfmTaskListItemFromMarkdown(), gfmNodes];
  const full = { syntax, nodes: [...nodes, { transforms: [findBareLinks] }] };
  const lean = { syntax: mapAutolinks(syntax, () => []), nodes };

  return (text: string) => {
    // An escape or a character reference can spell out any part of a URL.
    if (!/@|www\\?\.|:\\?\/\\?\/|&[#\w]+;/i.test(text)) return lean;
    words = text.replace(/\S{40,}/g, hideIfQuadratic);
    return full;
  };
}
