export type Decimal = 'point' | 'comma';

function pattern(decimal: string, group: string): RegExp {
  // Groups of two are the Indian way: 12,34,567.
  const grouped = `[1-9]\\d{0,2}(?:[${group}\\s'’]\\d{3})+|[1-9]\\d?(?:${group}\\d\\d)+${group}\\d{3}`;
  return new RegExp(`^(${grouped}|\\d*)(?:${decimal}(\\d*))?(e[-+]?\\d+)?$`, 'i');
}

const patterns = { point: pattern('\\.', ','), comma: pattern(',', '\\.') };
const plain = { point: /^-?\d+(?:\.\d+)?$/, comma: /^-?\d+$/ };
const longest = 64;

/** Reads a number as people write it: `1,234.5`, `−3`, `(3)`, `$5`, `40 %`. */
export function readNumber(text: string, decimal: Decimal): number | undefined {
  if (text.length > longest) return undefined;
  if (plain[decimal].test(text)) return Number(text);

  const bare = text
    .normalize('NFKC')
    .replace(/(?:\b[A-Z]{1,2}(?=\$))?\p{Sc}\s?|\s?%$/gu, '')
    .trim();
  const negative = /^[-−–]\s?(.*)$|^\((.*)\)$|^(.*)-$/.exec(bare);
  const digits = negative ? (negative[1] ?? negative[2] ?? negative[3]) : bare.replace(/^\+/, '');
  const [, whole, fraction, power = ''] = patterns[decimal].exec(digits.trim()) ?? [];
  if (!whole && !fraction) return undefined;
  const value = Number(`0${whole.replace(/\D/g, '')}.${fraction ?? ''}${power}`);
  if (!Number.isFinite(value)) return undefined;
  return negative ? -value : value;
}
