import type { Root } from 'mdast';
import type { Extension } from 'micromark-util-types';
import { limitColumns, mayBeTooWide } from './limits/columns.js';
import { forManyLines } from '../micromark/many-lines.js';
import { limitDelimiters, mayBeTooDelimited } from './limits/delimiters.js';
import { limitNesting, mayBeTooNested } from './limits/nesting.js';
import type { Refusal, Refuse } from './limits/refuse.js';
import type { Built } from '../pipeline/processor.js';
import type { Limits } from '../base/types.js';
import { plainLineFromMarkdown } from './limits/plain-line.js';
import type { Labels } from '../micromark/labels.js';
import { fixHeadingStarts } from './heading-start.js';
import { createGfm } from './gfm.js';

export interface Parsed {
  tree: Root;
  refusals: Refusal[];
}

/** Hands one text to micromark. */
export type ParsePiece = (text: string, labels: Labels) => Parsed;

/** More than a slice has, unless it holds no place to start the next. */
const manyLines = 100;

export function createPieceParser({ processor, gfm }: Built, limits: Required<Limits>): ParsePiece {
  // remark-parse reads these lists at each parse, so they can differ from one text to the next.
  const data = processor.data();
  const syntax = data.micromarkExtensions ?? [];
  const nodes = [...(data.fromMarkdownExtensions ?? []), plainLineFromMarkdown];
  const gfmFor = gfm && createGfm(gfm);

  return (text, labels) => {
    const refusals = new Map<number, Refusal>();
    const refuse: Refuse = (limit, { line, offset }) =>
      refusals.set(offset, { limit, line, offset });

    const needed = gfmFor?.(text);
    const extensions: Extension[] = needed ? [needed.syntax, ...syntax] : [...syntax];
    if (text.includes('[')) extensions.push(labels.extension);
    if (text.split('\n', manyLines).length === manyLines) extensions.unshift(forManyLines());
    if (mayBeTooNested(text, limits.nesting)) {
      extensions.push(limitNesting(text, limits.nesting, refuse));
    }
    if (gfm && mayBeTooWide(text, limits.columns)) {
      extensions.push(limitColumns(text, limits.columns, refuse));
    }
    if (mayBeTooDelimited(text, limits.delimiters)) {
      extensions.push(limitDelimiters(limits.delimiters, refuse));
    }

    data.fromMarkdownExtensions = needed ? [needed.nodes, ...nodes] : nodes;
    data.micromarkExtensions = extensions;
    const tree = processor.parse(text);
    if (text.includes(']:')) fixHeadingStarts(tree);
    return { tree, refusals: [...refusals.values()] };
  };
}
