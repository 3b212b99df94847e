// Reads a `progress` fence as the props of <Progress>.

import type { FenceArg } from 'sveltedown';
import { choiceSetting, textSetting, wholeLines, type Meta } from '../shared/fence.js';
import { checkLimit, Problem, quote, Undecided } from '../shared/problem.js';
import type { Decimal } from '../table/numbers.js';
import { withoutEmphasis } from '../table/text.js';
import { readShares } from './amounts.js';
import { colorNames, shapes, type ProgressItem, type ProgressProps } from './options.js';

const maxLines = 200;
const maxLineLength = 500;

function readThresholds(meta: Meta): ProgressProps['thresholds'] {
  const words = textSetting(meta, 'thresholds')?.split(/[\s,]+/) ?? [];
  const thresholds = words.filter(Boolean).map((word) => {
    const [, from, name = ''] = /^(\d+(?:\.\d+)?)%?:(\w+)$/.exec(word) ?? [];
    const color = colorNames.find((item) => item === name.toLowerCase());
    if (color) return [Number(from), color];
    const names = colorNames.join(', ');
    throw new Problem(`The threshold ${quote(word)} is not like 80:red, with one of ${names}.`);
  });
  return Object.fromEntries(thresholds);
}

/** A label may have colons, and so may a time: the last colon that leaves an amount divides them. */
function readLine(source: string, decimal?: Decimal): ProgressItem | undefined {
  const line = withoutEmphasis(source.replace(/^[-*]\s+/, ''));
  const colons = [...line.matchAll(/[:：]/g)].map(({ index }) => index).filter(Boolean);
  const isInTime = (at: number) => /^\d:[0-5]\d(?![\d%])/.test(line.slice(at - 1));
  const likeliest = colons.reverse().sort((a, b) => Number(isInTime(a)) - Number(isInTime(b)));
  for (const at of likeliest) {
    const text = line.slice(at + 1).trim();
    const shares = readShares(text, decimal);
    if (!shares) continue;
    const parts = shares.map(({ name, percent }) => ({ name, value: percent }));
    return {
      label: line.slice(0, at).trim(),
      text,
      value: parts.length > 1 ? parts : parts[0].value,
    };
  }
  return undefined;
}

function readItem(line: string, number: number, decimal?: Decimal): ProgressItem {
  checkLimit(line.length, maxLineLength, `characters on line ${number}`);
  let item;
  try {
    item = readLine(line, decimal);
  } catch (error) {
    throw error instanceof Problem ? new Problem(`Line ${number}: ${error.message}`) : error;
  }
  if (item) return item;
  const expected = 'is not like "Upload: 40%" or "Tests: 18/24"';
  throw new Problem(`Line ${number}, ${quote(line)}, ${expected}.`);
}

export function readProgress({ code, open, meta }: Omit<FenceArg, 'lang'>): ProgressProps {
  const type = choiceSetting(meta, 'style', shapes);
  const decimal = choiceSetting(meta, 'decimal', ['point', 'comma']);
  const thresholds = readThresholds(meta);
  const data: ProgressItem[] = [];

  for (const [index, line] of wholeLines(code, open).split('\n').entries()) {
    if (!line.trim()) continue;
    checkLimit(data.length + 1, maxLines, 'lines');
    data.push(readItem(line.trim(), index + 1, decimal));
  }
  if (data.length === 0) throw new Undecided('There are no lines, such as "Upload: 40%".');
  return { data, type, thresholds };
}
