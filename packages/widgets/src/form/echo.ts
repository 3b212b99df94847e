import { on } from 'svelte/events';

/** Milliseconds within which a second tap belongs to the first. Not every browser counts taps. */
const doubleTap = 300;

/**
 * An attachment that drops the rest of a double click whose first click changed `page`.
 * It would land on a control that the reader has not seen.
 */
export function dropEcho(page: () => unknown) {
  return (element: HTMLElement) => {
    let first: { page: unknown; time: number } | undefined;
    let isTouch = false;
    let isEcho = false;

    function drop(event: MouseEvent) {
      // A click by keyboard has no count.
      if (!isEcho || event.detail === 0) return;
      event.preventDefault();
      event.stopPropagation();
    }
    function press(event: MouseEvent) {
      const isQuickTap = isTouch && event.timeStamp - (first?.time ?? -Infinity) < doubleTap;
      if (!first || (event.detail < 2 && !isQuickTap)) {
        first = { page: page(), time: event.timeStamp };
      }
      isEcho = first.page !== page();
      drop(event);
    }
    function click(event: MouseEvent) {
      drop(event);
      isEcho = false;
    }

    const removers = [
      on(element, 'pointerdown', (event) => (isTouch = event.pointerType === 'touch')),
      on(element, 'mousedown', press, { capture: true }),
      on(element, 'click', click, { capture: true }),
    ];
    return () => removers.forEach((remove) => remove());
  };
}
