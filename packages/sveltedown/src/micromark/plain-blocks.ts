// Lets a paragraph, heading or cell be read as plain text, by what it holds. micromark has no hook
// for that, so each block's lines are held back until the last has come. A construct that read
// ahead instead would move some positions.

import type {
  Chunk,
  Create,
  Event,
  Extension,
  ParseContext,
  Point,
  TokenizeContext,
  Tokenizer,
} from 'micromark-util-types';

export interface BlockRules {
  isTooMarked(source: string): boolean;
  /** Spans inside one another. micromark goes through a span again for each one around it. */
  mostNested: number;
  onRefused(start: Pick<Point, 'line' | 'offset'>): void;
}

const lineFeed = -4;
const spanToken = /^(emphasis|strong|strikethrough|link|image)$/;

const toText = (chunk: Chunk) =>
  typeof chunk === 'string' ? chunk : chunk === lineFeed ? '\n' : ' ';

class TooNested extends Error {}

function deepestSpan(events: Event[]): number {
  let depth = 0;
  let deepest = 0;
  for (const [kind, { type }] of events) {
    if (spanToken.test(type)) depth += kind === 'enter' ? 1 : -1;
    deepest = Math.max(deepest, depth);
  }
  return deepest;
}

function holdLines({ text: create, constructs }: ParseContext, rules: BlockRules): Create {
  const syntax = constructs.text;

  return (from) => {
    const context = create(from);
    const reader = { ...context };
    const steps: ((reader: TokenizeContext) => void)[] = [];
    let source = '';

    function readAsMarkdown(): boolean {
      try {
        for (const step of steps) step(reader);
        return true;
      } catch (error) {
        if (error instanceof TooNested) return false;
        throw error;
      }
    }

    function readAsPlainText(): void {
      constructs.text = { [lineFeed]: syntax[lineFeed] };
      const plainReader = create(from);
      constructs.text = syntax;
      // The caller already holds this array.
      plainReader.events = context.events;
      plainReader.events.length = 0;
      for (const step of steps) step(plainReader);
      rules.onRefused(from!);
    }

    context.defineSkip = (point) => void steps.push((reader) => reader.defineSkip(point));
    context.write = (chunks) => {
      // A tokenizer keeps the first list that it is given, and adds to it.
      steps.push((reader) => reader.write([...chunks]));
      source += chunks.map(toText).join('');
      if (chunks.at(-1) !== null) return [];
      if (rules.isTooMarked(source) || !readAsMarkdown()) readAsPlainText();
      return context.events;
    };
    return context;
  };
}

export function plainBlocks(rules: BlockRules): Extension {
  let isInstalled = false;

  const install: Tokenizer = function (_effects, _ok, nok) {
    if (!isInstalled) this.parser.text = holdLines(this.parser, rules);
    isInstalled = true;
    return nok;
  };

  function checkDepth(events: Event[]): Event[] {
    const isTooDeep = events.length > rules.mostNested && deepestSpan(events) >= rules.mostNested;
    if (isTooDeep) throw new TooNested();
    return events;
  }

  return {
    document: { null: { tokenize: install } },
    insideSpan: { null: [{ resolveAll: checkDepth }] },
  };
}
