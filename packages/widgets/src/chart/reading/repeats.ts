// What it means when a label comes again within a series.

import { categoryAxis, type Axis } from '../data.js';
import { cycleOf } from './cycles.js';

/** The first row whose label has come before in the same group, or -1. */
export function firstRepeat({ values, names }: Axis, groups?: Axis): number {
  if (names.length === values.length) return -1;
  const seen = new Set<string | number>();
  for (let row = 0; row < values.length; row++) {
    if (Number.isNaN(values[row])) continue;
    const key = groups ? `${values[row]} ${groups.values[row]}` : values[row];
    if (seen.has(key)) return row;
    seen.add(key);
  }
  return -1;
}

/** Gives a label a new place on the axis for each of its turns. */
function withTurns(axis: Axis, turnAt: (row: number) => number): Axis {
  const names: string[] = [];
  const places = new Map<string, number>();
  const codes = Array.from(axis.values, (code, row) => {
    if (Number.isNaN(code)) return NaN;
    const key = `${code} ${turnAt(row)}`;
    if (!places.has(key)) places.set(key, names.push(axis.names[code]) - 1);
    return places.get(key)!;
  });
  return categoryAxis(axis.name, names, codes);
}

/** Each repeat is a point of its own. */
export function separated(axis: Axis, groups?: Axis): Axis {
  const counts = new Map<string, number>();
  return withTurns(axis, (row) => {
    const key = `${axis.values[row]} ${groups?.values[row]}`;
    counts.set(key, (counts.get(key) ?? 0) + 1);
    return counts.get(key)!;
  });
}

/** The axis with a place for each round, if its labels go round a cycle in order. */
export function unrolled(axis: Axis, groups?: Axis): Axis | undefined {
  const cycle = cycleOf(axis.name, axis.names);
  if (!cycle) return undefined;
  const { length, places } = cycle;

  for (const direction of [1, -1]) {
    const walks = new Map<number | undefined, { distance: number; place: number }>();
    const rounds = Array.from(axis.values, (code, row) => {
      if (Number.isNaN(code)) return 0;
      const place = places[code];
      const walk = walks.get(groups?.values[row]) ?? { distance: 0, place };
      walks.set(groups?.values[row], walk);
      const step = (direction * (place - walk.place) + length) % length;
      walk.distance += step;
      walk.place = place;
      // A long step is a jump back, as in rows that are not sorted.
      return step < length / 2 ? Math.floor(walk.distance / length) : NaN;
    });
    if (!rounds.includes(NaN) && rounds.some((round) => round > 0)) {
      return withTurns(axis, (row) => rounds[row]);
    }
  }
  return undefined;
}

/** Months or quarters with the years beside them: `Nov 2024`. */
export function withYears(axis: Axis, years: Axis): Axis {
  const dated = withTurns(axis, (row) => years.values[row]);
  const names = [...dated.names];
  for (let row = 0; row < axis.values.length; row++) {
    const code = dated.values[row];
    if (code >= 0) names[code] = `${dated.names[code]} ${years.names[years.values[row]]}`;
  }
  return { ...dated, names };
}
