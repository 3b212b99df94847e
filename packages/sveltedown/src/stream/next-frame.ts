/**
 * Calls back once, at the next frame or when none comes, as in a hidden tab.
 * Returns a function that cancels it.
 */
export function nextFrame(callback: () => void): () => void {
  const frame = globalThis.requestAnimationFrame?.(run);
  // A visible page gets longer, so that a slow frame is not given a second update.
  const timer = setTimeout(run, globalThis.document?.hidden === false ? 1000 : 50);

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
