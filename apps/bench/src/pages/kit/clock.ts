/**
 * Takes over frames, timers and idle callbacks, so that work deferred to them runs inside the timed
 * span and waiting for them does not. A page imports this before any renderer.
 */

const frameTime = 1000 / 60;
/** Longer than any renderer's chain of promises, at a cost of under a microsecond. */
const microtaskTurns = 16;
const maxRounds = 10_000;

const realFrame = requestAnimationFrame.bind(window);
const tasks = new Map<number, { due: number; run: () => void }>();
let now = 0;
let lastId = 0;

function schedule(delay: number, run: () => void): number {
  tasks.set(++lastId, { due: now + delay, run });
  return lastId;
}

function cancel(id: number): void {
  tasks.delete(id);
}

Object.assign(window, {
  requestAnimationFrame: (run: FrameRequestCallback) => schedule(0, () => run(performance.now())),
  requestIdleCallback: (run: IdleRequestCallback) =>
    schedule(0, () => run({ didTimeout: false, timeRemaining: () => 50 })),
  setTimeout: (run: (...args: unknown[]) => void, delay = 0, ...args: unknown[]) =>
    schedule(delay > frameTime ? delay : 0, () => run(...args)),
  // React's scheduler prefers this to a MessageChannel.
  setImmediate: (run: () => void) => schedule(0, run),
  cancelAnimationFrame: cancel,
  cancelIdleCallback: cancel,
  clearTimeout: cancel,
  clearImmediate: cancel,
});

/** Lets `time` pass, by default one frame, and runs all that falls due and all that follows. */
export async function advance(time = frameTime): Promise<void> {
  now += time;
  for (let round = 0; round < maxRounds; round++) {
    for (let turn = 0; turn < microtaskTurns; turn++) await undefined;
    const due = [...tasks].filter(([, task]) => task.due <= now);
    if (due.length === 0) return;
    for (const [id, task] of due) if (tasks.delete(id)) task.run();
  }
  throw new Error('The renderer never stops scheduling work.');
}

/** Runs the timers that are still waiting. */
export function drain(): Promise<void> {
  return advance(60_000);
}

/** Waits until the browser has really drawn. */
export function painted(): Promise<unknown> {
  return new Promise((resolve) => realFrame(() => realFrame(resolve)));
}

/** Waits for the start of a real frame, before its style and layout. */
export function nextFrame(): Promise<unknown> {
  return new Promise((resolve) => realFrame(resolve));
}

const channel = new MessageChannel();

/** Waits for a real task, and so for every chain of promises, however long. */
export function nextTask(): Promise<unknown> {
  return new Promise((resolve) => {
    channel.port1.onmessage = resolve;
    channel.port2.postMessage(undefined);
  });
}
