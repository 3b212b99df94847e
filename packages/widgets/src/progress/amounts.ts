// Reads what follows a line's label: `40%`, `500 MB of 2 GB`, `18 passed + 3 failed / 24`.

import { Problem, quote } from '../shared/problem.js';
import { readQuantity, type Decimal, type Quantity } from '../table/numbers.js';
import { agree, meaningsOf, times, type Meaning } from '../table/units.js';

export interface Share {
  /** The series of a stacked part, or `''`. */
  name: string;
  percent: number;
}

interface Amount extends Quantity {
  text: string;
  /** The words after its unit. */
  name: string;
}

const amountAhead = String.raw`(?=\s*(?:[~≈]|[A-Z]{3} |Rs\.? ?|kr\.? ?)?(?:[A-Z]{0,2}\p{Sc} ?)?[.,]?\p{Nd})`;
const divider = new RegExp(String.raw`(?:/|\b[Oo]ut [Oo]f\b|\b[Oo]f\b)${amountAhead}`, 'u');
const plus = new RegExp(String.raw`\+${amountAhead}`, 'u');
const clock = /^(\d+):([0-5]\d)(?::([0-5]\d))?$/;

/** `1:30` may be hours or minutes. Either gives the same share, if the whole is written alike. */
function readClock(text: string): Quantity | undefined {
  const parts = clock.exec(text)?.slice(1).filter(Boolean);
  const value = parts?.reduce((sum, part) => sum * 60 + Number(part), 0);
  return value === undefined ? undefined : { value, prefix: '', suffix: ' s' };
}

const isUnderstood = (quantity: Quantity) => meaningsOf(quantity).some(({ known }) => known);

/** The longest start of the text that is a number with a unit we know. The rest is its name. */
function readAmount(source: string, decimal: Decimal): Amount | undefined {
  const text = source.trim();
  const ends = [...text.matchAll(/\s+|(?<=[\d%])(?![\d.,'’:%])|(?<=\d)(?=[.,] )|$/g)];
  for (const { index } of ends.slice(0, 12).reverse()) {
    const [start, rest] = [text.slice(0, index), text.slice(index).trim()];
    // In `3 in review`, the word is part of the name.
    if (/\d in$/.test(start) && rest) continue;
    const quantity = readClock(start) ?? readQuantity(start, decimal);
    if (quantity && !quantity.hasRemark && isUnderstood(quantity) && !/^\d{3}\b/.test(rest)) {
      return quantity.value < 0 ? undefined : { ...quantity, text, name: rest };
    }
  }
  const loose = /^[~≈<>]/.test(text) ? readAmount(text.slice(1), decimal) : undefined;
  return loose && { ...loose, text };
}

/** All of a line has one decimal mark, if one fits. */
function readAmounts(texts: string[], decimal?: Decimal): Amount[] | undefined {
  const readings = (decimal ? [decimal] : (['point', 'comma'] as const)).map((mark) =>
    texts.map((text) => readAmount(text, mark)),
  );
  const fitting = readings.filter((amounts) => amounts.every((amount) => amount !== undefined));
  if (fitting.length === 2 && hasGroupingPoints(fitting[0])) return fitting[1];
  const amounts = fitting[0] ?? texts.map((_, at) => readings[0][at] ?? readings.at(-1)![at]);
  return amounts.every((amount) => amount !== undefined) ? amounts : undefined;
}

/** In `950 € of 1.200 €`, the whole is not 1.2. */
function hasGroupingPoints(amounts: Amount[]): boolean {
  const isPointed = ({ text }: Amount) => /(?<![\d.])[1-9]\d{0,2}\.\d{3}(?!\d)/.test(text);
  const pointed = amounts.find(isPointed);
  if (!pointed || meaningsOf(pointed)[0].magnitude > 1) return false;
  const { measure, size } = meaningsOf(pointed)[0];
  return amounts.some((amount) => {
    const [other] = meaningsOf(amount);
    const isAlike = isBare(amount) || (other.measure === measure && other.size === size);
    const value = amount.value * (measure ? other.magnitude : 1);
    const exceedsWhole = pointed === amounts.at(-1) && value > pointed.value;
    return isAlike && !isPointed(amount) && (value >= 100 || exceedsWhole);
  });
}

const clash = (part: Amount, whole: Amount) =>
  new Problem(`${quote(part.text)} and ${quote(whole.text)} have units that do not compare.`);

const isBare = ({ prefix, suffix }: Amount) => !prefix && !suffix;

/** A part's value in the unit of the whole. */
function inUnitOf(part: Amount, whole: Amount, meanings: Map<unknown, Meaning>): number {
  const [own, other] = [meanings.get(part)!, meanings.get(whole)!];
  const hasBoth = own.measure && other.measure;
  if (hasBoth ? own.measure !== other.measure : own.measure === 'share') throw clash(part, whole);
  // `2.5 of 4 GB` and `1.2 of 2 million` name their unit once, but `500 of 2k` does not.
  const isFraction = !Number.isInteger(part.value) || whole.suffix.trim().length > 2;
  const sharesMagnitude = !part.suffix && part.value <= whole.value && isFraction;
  // Beside `3 h`, `1:30` has hours and minutes.
  const hasHours = /^\d+:\d\d(?!:)/.test(part.text) && other.size >= 3600;
  const size = hasHours ? 60 : own.size;
  const magnitude = sharesMagnitude ? 1 : own.magnitude / other.magnitude;
  return times(part.value, magnitude * (hasBoth ? size / other.size : 1));
}

/** Beside `2 km`, a word such as `laps` is a unit that we cannot convert, but `done` is not. */
function checkWords(part: Amount, whole: Amount): void {
  const wordOf = (amount: Amount) => (isBare(amount) ? /^\p{L}+$/u.exec(amount.name)?.[0] : '');
  const [known, other] = wordOf(part) ? [whole, part] : [part, whole];
  const { measure } = meaningsOf(known)[0];
  const isUnitLike = /^(?:[A-Z][A-Za-z]?[A-Z]|.|.+[^s]s)$/.test(wordOf(other) ?? '');
  if (measure && isUnitLike) throw clash(part, whole);
}

const shareOf = (name: string, value: number, whole: Amount): Share => ({
  name,
  percent: whole.value && times(value, 100 / whole.value),
});

/** The parts of a line, or nothing if it has no such form. */
export function readShares(text: string, decimal?: Decimal): Share[] | undefined {
  const [sum, total, ...others] = text.split(divider);
  const parts = sum.split(plus);
  const percentages = readAmounts(parts, decimal);
  if (
    percentages?.every(({ suffix }) => meaningsOf({ prefix: '', suffix })[0].measure === 'share')
  ) {
    return percentages.map(({ name, value }) => ({ name, percent: value }));
  }

  const amounts = total && others.length === 0 ? readAmounts([...parts, total], decimal) : [];
  const whole = amounts?.at(-1);
  if (!amounts || !whole || (amounts.length > 2 && amounts.some(({ suffix }) => suffix === '%'))) {
    return undefined;
  }
  const meanings = agree(new Map(amounts.map((amount) => [amount, isBare(amount) ? 0 : 1])));
  const done = amounts.slice(0, -1);
  // In `3 W + 2 L / 10`, the letters are names, and not watts and litres.
  const hasNames =
    isBare(whole) && new Set(done.map((part) => meanings.get(part)!.measure)).size > 1;
  return done.map((part) => {
    if (hasNames) return shareOf(`${part.suffix} ${part.name}`.trim(), part.value, whole);
    if (done.length === 1) checkWords(part, whole);
    return shareOf(part.name, inUnitOf(part, whole, meanings), whole);
  });
}
