import { advance, drain, painted } from './clock.ts';
import { reported, type Setups, type View } from './renderer.ts';
import { checkShown, digest, type Digest, type Expected } from './shown.ts';
import { measureSteadiness } from './steadiness.ts';

/** One pass. */
export interface Work extends Expected {
  /** One of the page's setups. */
  setup: string;
  text: string;
  /** How many characters at the end are timed. Default: all. */
  timed?: number;
  /** Characters in a chunk. Default: all at once. */
  chunk?: number;
  /** Forces style and layout after each chunk. */
  layout?: boolean;
  /** Gives the time of the pass, not the mean for a chunk. */
  total?: boolean;
}

interface Pass {
  work: Omit<Work, 'text'>;
  text: Digest;
  target: HTMLElement;
  view: View;
  leadIn: string[];
  /** Those that are timed. */
  chunks: string[];
}

export type Driver = ReturnType<typeof createDriver>;

/** What comes before the timed end arrives in a few long pieces, and then in ordinary chunks. */
const longPieces = 8;
const leadInChunks = 1000;
/** A renderer that is too slow for them all gets the rest in one piece, but for the last few. */
const leadInMs = 500;
const lastLeadInChunks = 4;

export function split(text: string, size: number): string[] {
  const chunks = [];
  for (let at = 0; at < text.length; at += size) chunks.push(text.slice(at, at + size));
  return chunks;
}

function plan({ text, timed = text.length, chunk = text.length }: Work) {
  const timedFrom = Math.max(0, text.length - timed);
  const leadInFrom = Math.max(0, timedFrom - leadInChunks * chunk);
  return {
    start: split(text.slice(0, leadInFrom), Math.ceil(leadInFrom / longPieces)),
    leadIn: split(text.slice(leadInFrom, timedFrom), chunk),
    // Copies, as from a network: a slice would share memory with the whole text.
    timed: structuredClone(split(text.slice(timedFrom), chunk)),
  };
}

/** Makes what Node calls to run passes on one renderer: `prepare`, `run`, then `finish`. */
export function createDriver(setups: Setups) {
  if (!crossOriginIsolated) throw new Error('The page is not isolated, so its clock is coarse.');
  let pass: Pass | undefined;

  async function feed(chunks: string[], afterEach?: () => unknown) {
    const { view, target, work } = pass!;
    for (const chunk of chunks) {
      view.append(chunk);
      await advance();
      if (work.layout) void target.offsetHeight;
      afterEach?.();
    }
  }

  async function begin(work: Work) {
    reported.clear();
    const target = document.body.appendChild(document.createElement('main'));
    const { start, leadIn, timed } = plan(work);
    const { text, ...rest } = work;
    const view = await setups[work.setup](target, text);
    pass = { work: rest, text: digest(text), target, view, leadIn: [], chunks: timed };
    await advance();
    await feed(start);
    return leadIn;
  }

  async function end() {
    pass!.view.destroy();
    pass!.target.remove();
    pass = undefined;
    await drain();
  }

  return {
    /**
     * An untimed pass. With `watch`, most chunks must change the DOM before the next one comes,
     * or else the renderer is deferring work to somewhere that is not timed.
     */
    async rehearse(work: Work, watch: boolean): Promise<void> {
      await feed(await begin(work));
      const { target, chunks } = pass!;
      let changed = false;
      let changes = 0;
      const observer = new MutationObserver(() => (changed = true));
      if (watch) observer.observe(target, { subtree: true, childList: true, characterData: true });
      await feed(chunks, () => {
        if (changed) changes++;
        changed = false;
      });
      observer.disconnect();
      if (watch && changes < chunks.length / 2) {
        throw new Error(`Only ${changes} of ${chunks.length} chunks changed the DOM in time.`);
      }
      await end();
    },

    /** Shows all that comes before the timed end, and scrolls there as a reader would. */
    async prepare(work: Work): Promise<void> {
      const leadIn = await begin(work);
      // What loads on demand comes in a real task, and then has the whole start to catch up on.
      for (let round = 0; round < 2; round++) {
        await drain();
        scrollTo(0, document.body.scrollHeight);
        await painted();
      }
      await drain();
      pass!.leadIn = leadIn.splice(-lastLeadInChunks);
      // The long pieces set off collections and compiling that a real stream spreads over minutes.
      const deadline = performance.now() + leadInMs;
      while (leadIn.length > 0) {
        await feed([leadIn.splice(0, performance.now() < deadline ? 1 : Infinity).join('')]);
      }
    },

    /** The timed part. Returns milliseconds. */
    async run(): Promise<number> {
      const { chunks, work } = pass!;
      pass!.chunks = [];
      // The first change after a frame makes Chromium start on layout, so no frame may come between.
      await feed(pass!.leadIn.splice(0));
      const start = performance.now();
      await feed(chunks);
      await drain();
      return (performance.now() - start) / (work.total ? 1 : chunks.length);
    },

    /** Checks that the text is shown, and unmounts. */
    async finish(): Promise<void> {
      const { target, text, view, work } = pass!;
      // The end of a block that is too costly to parse at each chunk shows when the stream ends.
      if (work.hostile) {
        view.end?.();
        await drain();
      }
      if (reported.size > 0 && !work.hostile) {
        throw new Error(`The renderer reported: ${[...reported].join(', ')}.`);
      }
      checkShown(target, text, work);
      await end();
    },

    /** Streams a text, untimed, and counts the frames that are wrong or add nothing. */
    steadiness: (text: string, chunk: number) => measureSteadiness(setups, text, chunk),

    /** The codes of the errors that the renderer reported in the last pass. */
    reported: () => [...reported],
  };
}
