// Some labels look like numbers or dates, but would stand in the wrong place on a scale.

import type { Column } from '../../table/column.js';

const padded = /^0\d{3,}$/;
const packedDate = /^(?:19|20)\d\d(?:0[1-9]|1[0-2])(?:[0-3]\d)?$/;
const season = /^\d{4}[-/]\d\d$/;
const version = /^\d{1,3}\.(?:\d|[1-9]\d)$/;

/** `2009/10` is no October, if each label names two years in a row. */
const isSeason = (text: string) => (Number(text.slice(0, 4)) + 1) % 100 === Number(text.slice(5));

function isOrdered(values: number[]): boolean {
  const steps = new Set(values.slice(1).map((value, at) => Math.sign(value - values[at])));
  return steps.size === 1 && !steps.has(0);
}

/** `3.9, 3.10, 3.11` are in order as versions, and not as numbers. */
function areVersions(texts: string[]): boolean {
  const ranks = texts.map((text) => text.split('.').reduce((rank, part) => rank * 100 + +part, 0));
  const hasTenth = texts.some((text) => /\.1\d$/.test(text));
  return hasTenth && isOrdered(ranks) && !isOrdered(texts.map(Number));
}

/** Whether a column has postcodes, seasons, versions or dates such as `20250131` in `count` cells. */
export function hasCodes(column: Column, count: number): boolean {
  const fills = (pattern: RegExp) => column.search(pattern).length >= count;
  const texts = (pattern: RegExp) => column.categories().names.filter((name) => pattern.test(name));
  if (column.search(padded).length > 0 || fills(packedDate)) return true;
  if (fills(season)) return texts(season).length > 1 && texts(season).every(isSeason);
  return fills(version) && areVersions(texts(version));
}
