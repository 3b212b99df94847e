/** How long to wait for a frame, in milliseconds. A hidden tab or frame draws none. */
const patience = 100;

/** Calls back once, at the next frame or when none comes. Returns a function that cancels it. */
export function nextFrame(callback: () => void): () => void {
  const frame = globalThis.requestAnimationFrame?.(run);
  const timer = setTimeout(run, patience);

  function cancel() {
    globalThis.cancelAnimationFrame?.(frame);
    clearTimeout(timer);
  }
  function run() {
    cancel();
    callback();
  }
  return cancel;
}
