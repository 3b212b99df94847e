import { on } from 'svelte/events';

export type Range = [from: number, to: number];

/** The part of an axis that is in view. It holds its place while the axis grows. */
export class Zoom {
  #axis: () => { extent: Range; least: number };
  #chosen = $state.raw<Range>();

  /** `least` is the narrowest span that may be shown. */
  constructor(axis: () => { extent: Range; least: number }) {
    this.#axis = axis;
  }

  get extent(): Range {
    return this.#axis().extent;
  }

  get range(): Range {
    const { extent, least } = this.#axis();
    if (!this.#chosen) return extent;
    const [from, to] = this.#chosen;
    const span = Math.max(to - from, least);
    if (span >= extent[1] - extent[0]) return extent;
    const start = Math.max(extent[0], Math.min((from + to - span) / 2, extent[1] - span));
    return [start, Math.min(start + span, extent[1])];
  }

  get isZoomed(): boolean {
    return this.range[0] > this.extent[0] || this.range[1] < this.extent[1];
  }

  /** Shows another range, given in shares of the present one: 0 is its start and 1 its end. */
  select(first: number, last: number): void {
    const [from, to] = this.range;
    this.#chosen = [from + first * (to - from), from + last * (to - from)];
    this.#chosen = this.isZoomed ? this.range : undefined;
  }

  reset(): void {
    this.#chosen = undefined;
  }
}

const leastDrag = 8;

/** An attachment that zooms to a dragged span. `pixels` is where the axis lies in the element. */
export function brush(zoom: Zoom, pixels: () => Range) {
  return (element: HTMLElement) => {
    const band = document.createElement('div');
    band.style.cssText =
      'position:absolute;top:0;bottom:0;z-index:1;background:var(--_accent);opacity:.15;pointer-events:none';
    let start: number | undefined;

    const offset = (event: PointerEvent) => event.clientX - element.getBoundingClientRect().left;
    function dragged(event: PointerEvent): Range | undefined {
      if (start === undefined) return undefined;
      const [min, max] = pixels();
      const [a, b] = [start, offset(event)].map((x) => Math.max(min, Math.min(x, max)));
      return Math.abs(a - b) < leastDrag ? undefined : [Math.min(a, b), Math.max(a, b)];
    }
    function stop() {
      start = undefined;
      band.remove();
    }
    function press(event: PointerEvent) {
      if (event.button === 0 && offset(event) >= pixels()[0] - leastDrag) start = offset(event);
    }
    function move(event: PointerEvent) {
      const span = dragged(event);
      if (!span) return band.remove();
      band.style.left = `${span[0]}px`;
      band.style.width = `${span[1] - span[0]}px`;
      element.append(band);
    }
    function release(event: PointerEvent) {
      const span = dragged(event);
      stop();
      if (!span) return;
      const [min, max] = pixels();
      zoom.select((span[0] - min) / (max - min), (span[1] - min) / (max - min));
    }

    const removers = [
      on(element, 'pointerdown', press),
      on(element, 'dblclick', () => zoom.reset()),
      on(window, 'pointermove', move),
      on(window, 'pointerup', release),
      on(window, 'pointercancel', stop),
    ];
    return () => removers.forEach((remove) => remove());
  };
}
