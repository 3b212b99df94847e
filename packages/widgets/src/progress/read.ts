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

/** What stands between cells, a dash between spaces, or the space in `Design 80%`. */
const otherDivider = /[|\t=]|(?<=\D),|(?<= )[-–—](?= )|(?<=^[^\d:]*\p{L}) (?=[\d.,]+ ?%$)/gu;

/** Where the label may end, the likeliest first. A label may have colons, and so may a time. */
function labelEnds(line: string): number[] {
  const placesOf = (mark: RegExp) =>
    [...line.matchAll(mark)].map(({ index }) => index).filter(Boolean);
  const colons = placesOf(/[:：]/g);
  const isInTime = (at: number) => /^\d:[0-5]\d(?![\d%])/.test(line.slice(at - 1));
  const likeliest = colons.reverse().sort((a, b) => Number(isInTime(a)) - Number(isInTime(b)));
  const isTableRow = /[|\t]/.test(line);
  return colons.length > 0 && !isTableRow ? likeliest : [...likeliest, ...placesOf(otherDivider)];
}

/** What may stand before an amount: a bar drawn in blocks, or a word as in `page 12 of 300`. */
const lead =
  /^(?:\[?[█▓▒░■□▰▱]+\]? *|(?:page|step|day|week|chapter|level|lesson) (?=\d+ ?(?:of|\/) ?\d+$))/iu;

/** A table's header, or the rule under it. */
const isHead = (line: string) => /^[^\d:]*[|\t,][^\d:]*$|^[-:| ]+$/.test(line);

function readLine(source: string, decimal?: Decimal): ProgressItem | undefined {
  const line = withoutEmphasis(source.replace(/^[-*]\s+(?:\[[ x]\] )?|^\||\|$/g, '').trim());
  for (const at of labelEnds(line)) {
    const text = line.slice(at + 1).trim();
    const shares = readShares(text.replace(lead, ''), decimal);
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
    const isAboveRows =
      data.length === 0 && index < 2 && line.length <= maxLineLength && isHead(line);
    if (!line.trim() || isAboveRows) continue;
    checkLimit(data.length + 1, maxLines, 'lines');
    data.push(readItem(line.trim(), index + 1, decimal));
  }
  if (data.length === 0) throw new Undecided('There are no lines, such as "Upload: 40%".');
  return { data, type, thresholds };
}
