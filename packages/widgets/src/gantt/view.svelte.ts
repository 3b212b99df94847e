import { SvelteSet } from 'svelte/reactivity';
import { Zoom, type Range } from '../shared/zoom.svelte.js';
import { leastSpan, showRange } from './axis.js';
import type { Plan } from './plan.js';
import { outline, unfold, type Row } from './rows.js';

/** What the reader has chosen to see of a plan. It holds while the plan's data changes. */
export class PlanView {
  #plan: () => Plan | undefined;
  /** The keys of the closed groups. */
  readonly closed = new SvelteSet<string>();
  /** The key of the row that Tab leads to. */
  current = $state<string>();

  readonly zoom = new Zoom(() => ({
    extent: this.#plan()?.extent ?? [0, 1],
    least: leastSpan(this.#plan()?.unit ?? 'time'),
  }));

  #outline = $derived.by(() => outline(this.#plan()?.tasks ?? []));
  #whole = $derived(unfold(this.#outline));
  #shown = $derived(this.closed.size > 0 ? unfold(this.#outline, this.closed) : this.#whole);

  /** Every row, also those in closed groups. */
  readonly allRows = $derived(this.#whole.rows);
  readonly rows = $derived(this.#shown.rows);
  readonly placeOf = $derived(this.#shown.placeOf);
  readonly currentPlace = $derived(
    Math.max(
      0,
      this.rows.findIndex(({ key }) => key === this.current),
    ),
  );

  constructor(plan: () => Plan | undefined) {
    this.#plan = plan;
  }

  toggle({ key }: Row): void {
    if (!this.closed.delete(key)) this.closed.add(key);
  }

  /** Pans to a row's bar, if none of it is in view. */
  panTo({ start, end }: Row): void {
    const [from, to] = this.zoom.range;
    const span = to - from;
    if (end < from || start > to) this.show([start - span / 4, start + (span * 3) / 4]);
  }

  /** The row to scroll to, if the `count` rows from `first` have no bar well inside the range. */
  placeToShow(first: number, count: number): number | undefined {
    const [from, to] = this.zoom.range;
    const middle = (from + to) / 2;
    const distances = this.rows.map(({ key, members, start, end }) =>
      members && !this.closed.has(key) ? Infinity : Math.max(0, start - middle, middle - end),
    );
    const isInside = (distance: number) => distance < (to - from) * 0.4;
    const least = distances.reduce((a, b) => Math.min(a, b), Infinity);
    if (!isInside(least) || distances.slice(first, first + count).some(isInside)) return undefined;
    return distances.indexOf(least);
  }

  show(range: Range): void {
    showRange(this.zoom, range);
  }
}
