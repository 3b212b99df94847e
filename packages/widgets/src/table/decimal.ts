// `1.200` is 1.2 or 1200. This weighs the signs when no cell of the column proves either.

import type { Column } from './column.js';
import type { Decimal } from './numbers.js';
import { currencyOf, meaningsOf } from './units.js';

interface Hints {
  /** What the table's other columns prove. */
  proven?: Decimal;
  /** What the table's format suggests. */
  usual?: Decimal;
}

/** `row` is the first that has two meanings. A guess that is not `sure` needs a note. */
export function guessDecimal(
  column: Column,
  row: number,
  { proven, usual }: Hints,
): { decimal: Decimal; sure: boolean } {
  const [point, comma] = [column.read('point'), column.read('comma')];
  const hasPoint = Math.abs(point.values[row]) < Math.abs(comma.values[row]);
  const grouping: Decimal = hasPoint ? 'comma' : 'point';
  const grouped = column.read(grouping).values;
  const differs = (at: number) => !Object.is(point.values[at], comma.values[at]);

  const written = point.written[row];
  const inFull = !written || meaningsOf(written)[0].magnitude === 1;
  const isMoney = Boolean(written && inFull && currencyOf(written.prefix || written.suffix));
  const isRound = grouped.every((value, at) => !differs(at) || value % 10 === 0);
  const besideHundreds = grouped.some(
    (value, at) => !differs(at) && Math.abs(value) >= 100 && point.written[at] === written,
  );

  if (isMoney && besideHundreds) return { decimal: grouping, sure: true };
  if (proven) return { decimal: proven, sure: true };
  if (!hasPoint) {
    // `$1,200` is English, but `1,659 €` may be the price of a litre.
    const isEnglish = usual === 'point' || besideHundreds || (isMoney && Boolean(written?.prefix));
    return { decimal: isEnglish ? 'point' : (usual ?? 'point'), sure: isEnglish };
  }
  if (isRound && (besideHundreds || isMoney)) return { decimal: 'comma', sure: false };
  const isContinental = isMoney && !written?.prefix;
  if (isContinental) return { decimal: 'comma', sure: false };
  const sure = usual === 'point' && !isMoney && !besideHundreds && !(isRound && inFull);
  return { decimal: usual ?? 'point', sure };
}
