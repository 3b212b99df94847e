import type {
  Chunk,
  Create,
  Extension,
  ParseContext,
  TokenizeContext,
  Tokenizer,
} from 'micromark-util-types';
import { totalWeight, vainSearch } from './delimiter-weight.js';
import type { Refuse } from './refuse.js';

const lineFeed = -4;

/**
 * Whether some block of `text` may weigh more than `limit`. Markers of neighbouring blocks can seem
 * to match here, so any search may be a vain one.
 */
export function mayBeTooDelimited(text: string, limit: number): boolean {
  const isHeavy = (lines: string) => totalWeight(lines) > limit / vainSearch;
  return limit < Infinity && text.split('\n\n').some(isHeavy);
}

const toText = (chunk: Chunk) =>
  typeof chunk === 'string' ? chunk : chunk === lineFeed ? '\n' : ' ';

/**
 * Holds back each block's lines until the last has come. If they weigh too much, they go to a
 * tokenizer that knows no syntax. A construct that read ahead instead would move some positions.
 */
export function limitDelimiters(limit: number, refuse: Refuse): Extension {
  let isInstalled = false;

  function holdLines({ text: create, constructs }: ParseContext): Create {
    const syntax = constructs.text;
    return (from) => {
      const context = create(from);
      const steps: ((reader: TokenizeContext) => void)[] = [];
      let reader = { ...context };
      let text = '';

      context.defineSkip = (point) => void steps.push((reader) => reader.defineSkip(point));
      context.write = (chunks) => {
        steps.push((reader) => reader.write(chunks));
        text += chunks.map(toText).join('');
        if (chunks.at(-1) !== null) return [];
        if (totalWeight(text) > limit) {
          refuse('delimiters', from!);
          constructs.text = { [lineFeed]: syntax[lineFeed] };
          reader = create(from);
          reader.events = context.events;
          constructs.text = syntax;
        }
        for (const step of steps) step(reader);
        return context.events;
      };
      return context;
    };
  }

  const tokenize: Tokenizer = function (_effects, _ok, nok) {
    if (!isInstalled) this.parser.text = holdLines(this.parser);
    isInstalled = true;
    return nok;
  };
  return { document: { null: { tokenize } } };
}
