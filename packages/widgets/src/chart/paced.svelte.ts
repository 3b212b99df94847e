/**
 * Like `$derived`, but computed at most once a frame. A live feed may change its data far more
 * often than that, and each reading costs as much as the data is long.
 */
export function paced<Value>(compute: () => Value): { readonly current: Value } {
  let current = $state.raw<Value>();
  let wakeUps = $state(0);
  let frame: number | undefined;
  let isStale = false;

  function endFrame() {
    frame = undefined;
    if (isStale) wakeUps++;
  }

  $effect.pre(() => {
    void wakeUps;
    isStale = frame !== undefined;
    if (isStale) return;
    frame = requestAnimationFrame(endFrame);
    current = compute();
  });
  $effect(() => () => frame !== undefined && cancelAnimationFrame(frame));

  return {
    get current() {
      return current as Value;
    },
  };
}
