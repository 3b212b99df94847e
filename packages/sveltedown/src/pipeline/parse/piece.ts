import type { Root } from 'mdast';
import type { Extension } from 'micromark-util-types';
import type { Processor } from 'unified';
import { limitDelimiters, mayBeTooDelimited } from '../limits/delimiters.js';
import { limitNesting, mayBeTooNested, overNestedFromMarkdown } from '../limits/nesting.js';
import type { Refusal, Refuse } from '../limits/refuse.js';
import type { Limits } from '../types.js';
import type { Labels } from './labels.js';

export interface Parsed {
  tree: Root;
  refusals: Refusal[];
}

/** Hands one text to micromark. */
export type ParsePiece = (text: string, labels: Labels) => Parsed;

export function createPieceParser(
  processor: Processor<Root>,
  limits: Required<Limits>,
): ParsePiece {
  // remark-parse reads these lists at each parse, so they can differ from one text to the next.
  const data = processor.data();
  const syntax = data.micromarkExtensions ?? [];
  (data.fromMarkdownExtensions ??= []).push(overNestedFromMarkdown);

  return (text, labels) => {
    const refusals = new Map<number, Refusal>();
    const refuse: Refuse = (limit, { line, offset }) =>
      refusals.set(offset, { limit, line, offset });

    const extensions: Extension[] = [...syntax];
    if (text.includes('[')) extensions.push(labels.extension);
    if (mayBeTooNested(text, limits.nesting)) {
      extensions.push(limitNesting(text, limits.nesting, refuse));
    }
    if (mayBeTooDelimited(text, limits.delimiters)) {
      extensions.push(limitDelimiters(limits.delimiters, refuse));
    }
    data.micromarkExtensions = extensions;
    return { tree: processor.parse(text), refusals: [...refusals.values()] };
  };
}
