import { announce } from 'sveltedown/extension';
import type { Point, Stops, Tip } from './picture.js';

function spoken({ heading, lines }: Tip): string {
  const parts = [heading, ...lines.map(({ name, value }) => `${name} ${value}`.trim())];
  return parts.filter(Boolean).join(', ');
}

/** Where the reader points, by pointer or keys. It outlasts a redraw, and so does the tooltip. */
export class Cursor {
  #stops: () => Stops | undefined;
  #pointer = $state.raw<Point>();
  #keyed = $state<number>();

  constructor(stops: () => Stops | undefined) {
    this.#stops = stops;
  }

  readonly #stop = $derived.by(() => {
    const stops = this.#stops();
    if (!stops?.count) return undefined;
    if (this.#pointer) return stops.find(this.#pointer);
    return this.#keyed === undefined ? undefined : Math.min(this.#keyed, stops.count - 1);
  });

  readonly tip: Tip | undefined = $derived.by(() =>
    this.#stop === undefined ? undefined : this.#stops()?.tip(this.#stop, this.#pointer),
  );

  point = (event: PointerEvent & { currentTarget: Element }) => {
    const { left, top } = event.currentTarget.getBoundingClientRect();
    this.#pointer = { x: event.clientX - left, y: event.clientY - top };
    this.#keyed = undefined;
  };

  /** A finger leaves as soon as it lifts, so its tooltip stays until the focus moves. */
  leave = (event: PointerEvent) => {
    if (event.pointerType !== 'touch') this.#pointer = undefined;
  };

  clear = () => {
    this.#pointer = undefined;
    this.#keyed = undefined;
  };

  press = (event: KeyboardEvent) => {
    if (event.key === 'Escape') return this.clear();
    const last = (this.#stops()?.count ?? 0) - 1;
    const at = this.#stop ?? -1;
    const page = Math.ceil(last / 10);
    const targets: Record<string, number | undefined> = {
      ArrowRight: at + 1,
      ArrowLeft: at - 1,
      PageDown: at + page,
      PageUp: at - page,
      Home: 0,
      End: last,
    };
    const target = targets[event.key];
    if (target === undefined || event.altKey || event.ctrlKey || event.metaKey) return;
    event.preventDefault();
    this.#pointer = undefined;
    this.#keyed = Math.max(0, Math.min(target, last));
    if (this.tip) announce(spoken(this.tip));
  };
}
