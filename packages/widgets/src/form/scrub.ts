import { on } from 'svelte/events';

const pixelsPerStep = 6;

/** Moves a number input by whole steps, within its bounds. */
function step(input: HTMLInputElement, count: number): void {
  if (input.step !== 'any') return count > 0 ? input.stepUp(count) : input.stepDown(-count);
  const value = Number(((input.valueAsNumber || 0) + count).toPrecision(15));
  const [min, max] = [Number(input.min || -Infinity), Number(input.max || Infinity)];
  input.valueAsNumber = Math.max(min, Math.min(value, max));
}

/** An attachment for a handle after a number input. Dragging it sideways changes the number. */
export function scrub(handle: HTMLElement) {
  const input = handle.previousElementSibling as HTMLInputElement;
  let anchor = 0;

  const removers = [
    on(handle, 'pointerdown', (event) => {
      anchor = event.clientX;
      handle.setPointerCapture(event.pointerId);
    }),
    on(handle, 'pointermove', (event) => {
      const count = Math.trunc((event.clientX - anchor) / pixelsPerStep);
      if (!count || !handle.hasPointerCapture(event.pointerId)) return;
      anchor += count * pixelsPerStep;
      step(input, count);
      input.dispatchEvent(new Event('input', { bubbles: true }));
    }),
  ];
  return () => removers.forEach((remove) => remove());
}
