// The half of remark-gfm that reads markdown. The half that writes it would add 7 kB to a bundle.

import type { Extension as NodeExtension } from 'mdast-util-from-markdown';
import { gfmTableFromMarkdown } from 'mdast-util-gfm-table';
import { gfmTaskListItemFromMarkdown } from 'mdast-util-gfm-task-list-item';
import { gfm, type Options } from 'micromark-extension-gfm';
import type { Construct, ConstructRecord, Extension } from 'micromark-util-types';
import { findBareLinks } from './bare-links.js';
import { gfmNodes } from './gfm-nodes.js';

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

const linkStart = /[\w+.-]*@|www\.|https?:/iy;

/** Keeps the construct from stopping the parser at words that cannot be links. */
function quicken(autolink: Construct, getText: () => string): Construct {
  return {
    ...autolink,
    previous(code) {
      if (!autolink.previous!.call(this, code)) return false;
      linkStart.lastIndex = this.now().offset;
      return linkStart.test(getText());
    },
    tokenize(effects, ok, nok) {
      // None starts inside an open bracket. The construct would search back to it each time.
      const isInBracket = this._labelStarts?.some((start) => !start._balanced);
      return isInBracket ? nok : autolink.tokenize.call(this, effects, ok, nok);
    },
  };
}

/** Gives the extensions for the next text to parse. One that can hold no bare URL needs fewer. */
export function createGfm(options: GfmOptions) {
  let current = '';
  const syntax = mapAutolinks(gfm(options), (autolink) => quicken(autolink, () => current));
  const nodes: NodeExtension[] = [gfmTableFromMarkdown(), gfmTaskListItemFromMarkdown(), gfmNodes];
  const full = { syntax, nodes: [...nodes, { transforms: [findBareLinks] }] };
  const lean = { syntax: mapAutolinks(syntax, () => []), nodes };

  return (text: string) => {
    current = text;
    // An escape or a character reference can spell out any part of a URL.
    return /@|www\\?\.|:\\?\/\\?\/|&[#\w]+;/i.test(text) ? full : lean;
  };
}
