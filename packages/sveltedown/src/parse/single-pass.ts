import type { Root } from 'mdast';
import { gfmFromMarkdown } from 'mdast-util-gfm';
import type { Extension } from 'micromark-util-types';
import type { Processor } from 'unified';
import type { Limits } from '../base/types.js';
import { failedMarksApart } from '../micromark/failed-marks.js';
import type { Labels } from '../micromark/labels.js';
import { forLongBlocks } from '../micromark/long-blocks.js';
import { forManyLines } from '../micromark/many-lines.js';
import { createGfm } from './gfm.js';
import { fixHeadingStarts } from './heading-start.js';
import { limitColumns, mayBeTooWide } from './limits/columns.js';
import { limitDelimiters, mayBeTooDelimited } from './limits/delimiters.js';
import { limitNesting, mayBeTooNested } from './limits/nesting.js';
import { plainLineFromMarkdown } from './limits/plain-line.js';
import type { Refusal, Refuse } from './limits/refuse.js';

export interface Parsed {
  tree: Root;
  refusals: Refusal[];
}

/** Hands one text to micromark. */
export type SinglePass = (text: string, labels: Labels) => Parsed;

/** More than a slice has, unless it holds no place to start the next. */
const manyLines = 100;
const longText = 10_000;

/** `gfm` is GFM's syntax, if it is on. The processor gets it too, for a plugin's `this.parse()`. */
export function createSinglePass(
  processor: Processor<Root>,
  gfm: Extension | undefined,
  limits: Required<Limits>,
): SinglePass {
  // remark-parse reads these lists at each parse, so they can differ from one text to the next.
  const data = processor.data();
  const syntax = data.micromarkExtensions ?? [];
  const nodes = data.fromMarkdownExtensions ?? [];
  const forPlugins = {
    micromarkExtensions: gfm ? [gfm, ...syntax] : syntax,
    fromMarkdownExtensions: gfm ? [gfmFromMarkdown(), ...nodes] : nodes,
  };
  Object.assign(data, forPlugins);
  const gfmFor = gfm && createGfm(gfm);

  return (text, labels) => {
    const refusals = new Map<number, Refusal>();
    const refuse: Refuse = (limit, { line, offset }) =>
      refusals.set(offset, { limit, line, offset });

    const ofGfm = gfmFor?.(text);
    const extensions = ofGfm ? [ofGfm.syntax, ...syntax] : [...syntax];
    if (text.includes('[')) extensions.push(labels.extension);
    if (text.split('\n', manyLines).length === manyLines) extensions.unshift(forManyLines());
    if (text.length > longText) extensions.unshift(failedMarksApart, forLongBlocks());
    if (mayBeTooNested(text, limits.nesting)) {
      extensions.push(limitNesting(text, limits.nesting, refuse));
    }
    if (gfm && mayBeTooWide(text, limits.columns)) {
      extensions.push(limitColumns(text, limits.columns, refuse));
    }
    if (mayBeTooDelimited(text, limits.delimiters)) {
      extensions.push(limitDelimiters(limits.delimiters, refuse));
    }

    data.micromarkExtensions = extensions;
    data.fromMarkdownExtensions = [ofGfm?.nodes ?? [], ...nodes, plainLineFromMarkdown];
    try {
      const tree = processor.parse(text);
      if (text.includes(']:')) fixHeadingStarts(tree);
      return { tree, refusals: [...refusals.values()] };
    } finally {
      Object.assign(data, forPlugins);
    }
  };
}
