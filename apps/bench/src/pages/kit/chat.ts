import { advance, drain, nextFrame, nextTask, painted } from './clock.ts';
import { split } from './driver.ts';
import { countFeatures, type Features } from './features.ts';
import { reported, type View } from './renderer.ts';

export interface MessageView extends View {
  /** Tells the renderer that the stream is over. */
  end(): void;
}

export type OpenMessage = (target: HTMLElement) => MessageView;

export interface Playback {
  messages: string[];
  /** Characters in a chunk. */
  chunk: number;
  /** Gives each chunk a real frame. Otherwise the chat is hidden, so that only script takes time. */
  drawn: boolean;
}

export type ChatPage = ReturnType<typeof createChat>;

const loadingMs = 60_000;
/** Real tasks in each step. An `import()` of a loaded module answers in one. */
const tasksInStep = 2;
const anyChange = { subtree: true, childList: true, characterData: true, attributes: true };

/** Makes what Node calls to stream a chat, a message after another, through one renderer. */
export function createChat(openMessage: OpenMessage) {
  if (!crossOriginIsolated) throw new Error('The page is not isolated, so its clock is coarse.');
  let timing = false;
  let untimedChanges = 0;
  const observer = new MutationObserver(() => {
    if (!timing) untimedChanges++;
  });

  /** Milliseconds for `change` and all that follows from it. */
  async function step(change: () => unknown, drawn: boolean): Promise<number> {
    if (drawn) await nextFrame();
    timing = true;
    const start = performance.now();
    await change();
    await advance();
    // In a real frame, style, layout and paint come before the first of these tasks.
    for (let task = 0; task < tasksInStep; task++) {
      await nextTask();
      await advance(0);
    }
    if (drawn) scrollTo(0, document.body.scrollHeight);
    const time = performance.now() - start;
    timing = false;
    return time;
  }

  return {
    /** Shows `text` until it has all that is `expected`, so that what loads on demand has loaded. */
    async load(text: string, expected: Features): Promise<void> {
      const target = document.body.appendChild(document.createElement('article'));
      const view = openMessage(target);
      view.append(text);
      view.end();
      const deadline = performance.now() + loadingMs;
      for (;;) {
        await painted();
        await drain();
        const shown = countFeatures(target);
        const names = Object.keys(expected) as (keyof Features)[];
        const missing = names.filter((name) => shown[name] < expected[name]);
        if (missing.length === 0) break;
        if (performance.now() > deadline) throw new Error(`Never shown: ${missing.join(', ')}.`);
      }
      view.destroy();
      target.remove();
    },

    /** Gives the time of each step, and what each message shows in the end. */
    async play({ messages, chunk, drawn }: Playback) {
      const chat = document.body.appendChild(document.createElement('main'));
      chat.hidden = !drawn;
      reported.clear();
      untimedChanges = 0;
      observer.observe(chat, anyChange);
      const views: MessageView[] = [];
      const times: number[] = [];

      for (const text of messages) {
        const open = () =>
          views.push(openMessage(chat.appendChild(document.createElement('article'))));
        const appends = structuredClone(split(text, chunk)).map(
          (part) => () => views.at(-1)!.append(part),
        );
        const end = () => {
          views.at(-1)!.end();
          return drain();
        };
        for (const change of [open, ...appends, end]) times.push(await step(change, drawn));
      }

      await painted();
      observer.disconnect();
      const shown = [...chat.children].map((message) => ({
        ...countFeatures(message),
        text: message.textContent,
      }));
      for (const view of views) view.destroy();
      chat.remove();
      await drain();
      return { times, shown, untimedChanges, reported: [...reported] };
    },
  };
}
