import type { Root } from 'mdast';
import type { Processor } from 'unified';
import type { Fault } from './run.js';
import type { Limits } from './types.js';

export interface ParseContext {
  faults: Fault[];
}

export type Parse = (text: string, context: ParseContext) => Root;

export function createParse(processor: Processor<Root>, limits: Required<Limits>): Parse {
  void limits;
  return (text) => processor.parse(text);
}
