// What the signs and words around a number may mean.

import { splitRemark } from './text.js';

/** What stands around a number, with any space: `$` before it, or ` kg` after it. */
export interface Written {
  prefix: string;
  suffix: string;
}

export interface Meaning {
  /** Numbers compare if they have the same measure, such as `time` or `USD`. A count has `''`. */
  measure: string;
  /** The size of the unit among those of its measure. */
  size: number;
  /** 1000 for the `k` of `$5k`. */
  magnitude: number;
  /** What is left around the number once it is written in full. */
  unit: Written;
  /** False for a word that is only compared with itself, such as `apples`. */
  known: boolean;
}

/** Each size has its names, with spaces between them. A name in lower case fits any case. */
// prettier-ignore
const measures: Record<string, Record<string, number>> = {
  share: { '% percent pct': 1, '‰': 0.1 },
  data: {
    'B byte': 1, 'kb kilobyte': 1e3, 'mb megabyte': 1e6, 'gb gigabyte': 1e9, 'tb terabyte': 1e12,
    'pb petabyte': 1e15, kib: 2 ** 10, mib: 2 ** 20, gib: 2 ** 30, tib: 2 ** 40,
    'bit': 1 / 8, kbit: 1e3 / 8, mbit: 1e6 / 8, gbit: 1e9 / 8,
  },
  bandwidth: { bps: 1, kbps: 1e3, mbps: 1e6, gbps: 1e9 },
  length: {
    'nm': 1e-9, 'μm': 1e-6, mm: 1e-3, cm: 0.01, 'm meter metre': 1, 'km kilometer kilometre': 1e3,
    'in inch inches': 0.0254, 'ft foot feet': 0.3048, 'yd yard': 0.9144, 'mi mile': 1609.344,
  },
  time: {
    ns: 1e-9, 'μs us': 1e-6, 'ms millisecond': 1e-3, 's sec second': 1, 'min m minute': 60,
    'h hr hour': 3600, 'd day': 86_400, 'wk w week': 604_800, 'mo month': 2_629_800,
    'yr y year': 31_557_600,
  },
  mass: {
    'μg mcg': 1e-6, mg: 1e-3, 'g gram': 1, 'kg kilo kilogram': 1e3, 't tonne': 1e6,
    'oz ounce': 28.349523125, 'lb pound': 453.59237,
  },
  volume: { ml: 1e-3, cl: 0.01, dl: 0.1, 'l liter litre': 1 },
  power: { mW: 1e-3, 'W watt': 1, kw: 1e3, MW: 1e6, gw: 1e9 },
  energy: { wh: 1, kwh: 1e3, MWh: 1e6, gwh: 1e9, twh: 1e12 },
  frequency: { hz: 1, khz: 1e3, mhz: 1e6, ghz: 1e9 },
  celsius: { '°c': 1 },
  fahrenheit: { '°f': 1 },
  angle: { '° deg degree': 1 },
};

// prettier-ignore
const magnitudes = {
  'k thousand tsd 千': 1e3, '万 萬 만': 1e4, 'lakh lac': 1e5,
  'm mm mn mln mio mill million millionen millones milioni miljoen miljoner millioner': 1e6,
  'cr crore': 1e7, '亿 億 억': 1e8, 'b bn bln mrd billion milliard milliarden miliardi miljard miljarder': 1e9,
  't tn trn trillion 万亿 兆': 1e12,
};

// prettier-ignore
const currencyNames = {
  '$ us$ dollar': 'USD', '€ euro': 'EUR', '£': 'GBP', '¥ 円 yen': 'JPY', '₹ rs rupee': 'INR',
  '元 yuan rmb': 'CNY', '₩ 원': 'KRW', '₽ руб': 'RUB', 'r$': 'BRL', 'zł': 'PLN', 'kč': 'CZK',
  kr: 'kr', fr: 'CHF', rp: 'IDR', rm: 'MYR',
};

function byName<Value>(table: Record<string, Value>): Map<string, Value> {
  const entries = Object.entries(table);
  return new Map(entries.flatMap(([names, value]) => names.split(' ').map((n) => [n, value])));
}

const sizes = Object.entries(measures).map(([measure, units]) => [measure, byName(units)] as const);
const magnitudeByName = byName(magnitudes);
const currencyByName = byName(currencyNames);
let currencyCodes: Set<string> | undefined;

const singular = (word: string) => word.toLowerCase().replace(/(?<=\p{L}{2})s$/u, '');
const lookUp = <Value>(table: Map<string, Value>, word: string) =>
  table.get(word) ?? table.get(word.toLowerCase()) ?? table.get(singular(word));
const bare = (text: string) => text.trim().normalize('NFKC').replace(/\.$/, '');

/** The currency that a sign, a code or a word stands for. */
export function currencyOf(text: string): string | undefined {
  const word = bare(text);
  currencyCodes ??= new Set(Intl.supportedValuesOf('currency'));
  const code = /^([A-Z]{3}) ?\p{Sc}?$/u.exec(word)?.[1];
  if (code && currencyCodes.has(code)) return code;
  return lookUp(currencyByName, word) ?? (/^[A-Z]{0,3}\p{Sc}$/u.test(word) ? word : undefined);
}

function unitMeanings(unit: Written, magnitude: number): Meaning[] {
  const [word, ...per] = bare(unit.suffix).split(/ ?\/ ?|(?:^| )per /);
  const rate = per.map((item) => `/${singular(item)}`).join('');
  const meaning = (measure: string, size = 1, known = true) => ({
    measure: measure + rate,
    size,
    magnitude,
    unit,
    known,
  });

  const currency = currencyOf(word) ?? currencyOf(unit.prefix);
  if (currency) return [meaning(currency)];
  if (!word) return [meaning('')];
  const units = sizes.filter(([, names]) => lookUp(names, word));
  // `W` is a watt before it is a week.
  const exact = units.filter(([, names]) => names.has(word));
  const found = (exact.length > 0 ? exact : units).map(([measure, names]) =>
    meaning(measure, lookUp(names, word)),
  );
  if (singular(word) === 'pound') found.push(meaning('GBP'));
  return found.length > 0 ? found : [meaning(`"${singular(word)}"`, 1, false)];
}

/** What may be meant, the likeliest first: `5m` has metres, minutes or millions. */
export function meaningsOf(written: Written): Meaning[] {
  const { prefix, suffix } = written;
  const plain = unitMeanings(written, 1);
  const [, space, word = '', rest] =
    /^(\s?)(万亿|[千万萬亿億兆만억]|[a-z]+(?!\p{L}))\.?(.*)$/iu.exec(suffix) ?? [];
  // `CR` is a credit, except after rupees.
  const isCredit = word === 'CR' && currencyOf(prefix) !== 'INR';
  const magnitude = isCredit ? undefined : lookUp(magnitudeByName, word);
  if (!magnitude) return plain;

  const scaled = unitMeanings({ prefix, suffix: rest }, magnitude);
  if (prefix || currencyOf(rest) || (word.length > 1 && word !== 'mm')) return scaled;
  // `300 K` and `512 B` stay as they are, unless their neighbours tell otherwise.
  const isMagnitudeFirst = word === 'k' || (!space && /[^a-z]|b/.test(word));
  return isMagnitudeFirst ? [...scaled, ...plain] : [...plain, ...scaled];
}

/** The unit that a text names, if it is one that we know: `kg`, `(USD)`, `in %`. */
export function unitNamed(text: string): Meaning | undefined {
  const word = (splitRemark(text)[1] ?? text).replace(/^in /i, '');
  const isSign = word.length === 1 && currencyOf(word);
  const suffix = /^[%‰°]/.test(word) ? word : ` ${word}`;
  const [meaning] = meaningsOf(isSign ? { prefix: word, suffix: '' } : { prefix: '', suffix });
  return meaning.known && meaning.measure && meaning.magnitude === 1 ? meaning : undefined;
}

/** The part of a column's name that may give a unit: `Time (ms)`, `Time in ms`, `time_ms`. */
function unitPart(name: string): string {
  return splitRemark(name)[1] ?? /(?: in |, |_| (?=\p{Sc}))([^_,]+)$/u.exec(name)?.[1] ?? '';
}

export const unitOfName = (name: string) => unitNamed(unitPart(name));

/** The magnitude in a column's name, such as `Sales ($M)` or `Sales in thousands`, or else 1. */
export function magnitudeOfName(name: string): number {
  const words = unitPart(name).match(/\p{L}+/gu) ?? [];
  return words.map((word) => lookUp(magnitudeByName, word)).find(Boolean) ?? 1;
}

/** Gives each way of writing the meaning that most of the others can share. */
export function agree(counts: Map<Written, number>): Map<Written, Meaning> {
  const candidates = [...counts.keys()].map((written) => [written, meaningsOf(written)] as const);
  const votes = new Map<string, number>();
  for (const [written, meanings] of candidates) {
    for (const measure of new Set(meanings.map((meaning) => meaning.measure))) {
      votes.set(measure, (votes.get(measure) ?? 0) + counts.get(written)!);
    }
  }
  const better = (a: Meaning, b: Meaning) =>
    votes.get(b.measure)! > votes.get(a.measure)! ? b : a;
  return new Map(candidates.map(([written, meanings]) => [written, meanings.reduce(better)]));
}

/** A product without the noise of floating point: 1.1 thousand is 1100. */
export const times = (value: number, factor: number) =>
  factor === 1 ? value : Number((value * factor).toPrecision(15));
