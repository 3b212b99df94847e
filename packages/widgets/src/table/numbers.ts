import { withoutInvisible } from './text.js';
import { currencyOf, meaningsOf, times, type Written } from './units.js';

export type Decimal = 'point' | 'comma';

/** A number as it was written: `$1.2M` has the value 1.2, with `$` before it and `M` after it. */
export interface Quantity extends Written {
  value: number;
  /** It is only a limit, as in `<5` or `100+`. */
  isBound?: boolean;
  /** It came with more, as in `~5`, `5 ± 1` or `5 (est.)`. */
  hasRemark?: boolean;
}

function pattern(decimal: string, group: string): RegExp {
  // Groups of two are the Indian way: 12,34,567.
  const grouped = `[1-9]\\d{0,2}(?:[${group}\\s'’_]\\d{3})+|[1-9]\\d?(?:${group}\\d\\d)+${group}\\d{3}`;
  return new RegExp(`^(${grouped}|\\d*)(?:${decimal}(\\d*))?(e[-+]?\\d+)?$`, 'i');
}

const patterns = { point: pattern('\\.', ','), comma: pattern(',', '\\.') };
/** The usual cells, which need no tidying. */
const plain = { point: /^([$€£]?)(-?\d+(?:\.\d+)?)(%?)$/, comma: /^([$€£]?)(-?\d+)(%?)$/ };
const longest = 64;

/** The code of the digit zero in the Arabic, Persian, Devanagari, Bengali and Thai scripts. */
const zeros = [0x660, 0x6f0, 0x966, 0x9e6, 0xe50];
const superscripts = '⁰¹²³⁴⁵⁶⁷⁸⁹';

/** Any emoji but those that may stand for a minus. */
const ornament = /(?![🔻🔽⬇↘📉➖])\p{Extended_Pictographic}/gu;
const approximately = /^(?:[~≈]|(?:about|approx\.?|approximately|around|ca?\.) ?)\s?/i;
const limit = /^(?:[<>]=?|[≤≥]|(?:over|under|up to|at least|more than|less than) )\s?/i;
const remark = /(?<=\S)(?: ?(?:\[\^?\w{1,3}\]|[*†‡]+|(?:±|\+\/-) ?[\d.,]+%?)| \([^()]*\))$/;
const parts = /^([^\d]*?)([.,]?\d(?:[\d.,'’_]|\s(?=\d{3}))*(?:e[-+]?\d+)?)(.*)$/i;
const unitText = /^(?![²³])(?:[\p{L}\p{Sc}\p{M}%‰°²³×·./ ]*|\/(?:5|10|100))$/u;

function latinDigit(digit: string): string {
  const code = digit.codePointAt(0)!;
  const zero = zeros.find((start) => code >= start && code < start + 10);
  return zero ? String(code - zero) : digit;
}

/** The text in plain digits, signs and spaces, without markdown's emphasis. */
function tidy(text: string): string {
  const exponent = (_: string, power: string) =>
    `e${[...power].map((sign) => (sign === '⁻' ? '-' : superscripts.indexOf(sign))).join('')}`;
  return withoutInvisible(text)
    .replace(/[\uff01-\uffee]/g, (wide) => wide.normalize('NFKC'))
    .replace(/(?![0-9])\p{Nd}/gu, latinDigit)
    .replace(/[٫٬٪]/g, (sign) => '.,%'['٫٬٪'.indexOf(sign)])
    .replace(/[−–—‑‒▼↓]/g, '-')
    .replace(/[▲↑]/g, '+')
    .replace(/℃|℉/g, (sign) => sign.normalize('NFKC'))
    .replace(ornament, '')
    .replace(/\s+/g, ' ')
    .trim()
    .replace(/^([*_`]{1,3})(.+)\1$/, '$2')
    .replace(/^'|\\(?=[$%])/g, '')
    .replace(/ ?[×x] ?10(⁻?[⁰¹²³⁴-⁹]+)/, exponent)
    .replace(/ ?[×x] ?10\^(-?\d+)/, 'e$1');
}

function readDigits(digits: string, decimal: Decimal): number | undefined {
  const [, whole, fraction, power = ''] = patterns[decimal].exec(digits) ?? [];
  if (!whole && !fraction) return undefined;
  const value = Number(`0${whole.replace(/\D/g, '')}.${fraction ?? ''}${power}`);
  return Number.isFinite(value) ? value : undefined;
}

/** One number, with a sign and a unit on either side: `-$5`, `$(5)`, `(5 kg)`, `5-`. */
function readSigned(text: string, decimal: Decimal): Quantity | undefined {
  const [, before, digits, after] = parts.exec(text.replace(/(?<=\d)[.,]-{1,2}(?!\d)/, '')) ?? [];
  const value = digits && readDigits(digits, decimal);
  if (typeof value !== 'number') return undefined;

  const inBrackets = before.includes('(') && after.includes(')');
  const lead = inBrackets ? before.replace('(', '') : before;
  const tail = inBrackets ? after.replace(')', '') : after;
  const prefix = lead.replace(/[-+] ?/, '').trimStart();
  const suffix = tail.replace(/^-(?= |$)|-$/, '').trimEnd();
  if ((prefix && !currencyOf(prefix)) || !unitText.test(suffix)) return undefined;
  const isNegative = inBrackets || lead.includes('-') || tail.includes('-');
  return { value: isNegative && value ? -value : value, prefix, suffix };
}

/** `1h 30m` or `5 ft 10 in`, in the last of its units. */
function readCompound(source: string): Quantity | undefined {
  const text = source.replace(/^\d+ ?h ?[0-5]\d$/, '$& min');
  if (!/^(?:\d+ ?[a-z]+ ?){2,4}$/i.test(text)) return undefined;
  const terms = [...text.matchAll(/(\d+)( ?[a-z]+)/gi)];
  for (const measure of ['time', 'length', 'mass']) {
    const sizes = terms.map(
      ([, , suffix]) =>
        meaningsOf({ prefix: '', suffix }).find((unit) => unit.measure === measure)?.size ?? NaN,
    );
    if (!sizes.every((size, at) => size < (sizes[at - 1] ?? Infinity))) continue;
    const sum = terms.reduce((total, [, count], at) => total + Number(count) * sizes[at], 0);
    const last = terms.at(-1)![2];
    const suffix = measure === 'time' && last.trim() === 'm' ? ' min' : last;
    return { value: times(sum, 1 / sizes.at(-1)!), prefix: '', suffix };
  }
  return undefined;
}

/** Accountants write zero as a dash beside the currency: `$-`. */
function readDash(text: string): Quantity | undefined {
  const [, prefix = '', suffix = ''] = /^([^-\d]*)-{1,2}([^-\d]*)$/.exec(text) ?? [];
  return currencyOf(prefix + suffix) ? { value: 0, prefix: prefix.trim(), suffix } : undefined;
}

/** Reads a number as people write it: `1,234.5`, `−3`, `(3)`, `$1.2M`, `40 %`, `1 200,00 kr`. */
export function readQuantity(cell: string, decimal: Decimal): Quantity | undefined {
  if (cell.length > longest) return undefined;
  const usual = plain[decimal].exec(cell);
  if (usual) return { value: Number(usual[2]), prefix: usual[1], suffix: usual[3] };
  if (!/[\p{Nd}\-–—−]/u.test(cell)) return undefined;

  const text = tidy(cell);
  const exact = readSigned(text, decimal) ?? readCompound(text) ?? readDash(text);
  if (exact) return exact;
  const unremarked = text.replace(approximately, '').replace(remark, '');
  const unbounded = unremarked.replace(limit, '').replace(/(?<=\d[a-z%]?)\+(?= |$)/i, '');
  const loose = readSigned(unbounded, decimal);
  return loose && { ...loose, hasRemark: true, isBound: unbounded !== unremarked };
}
