// What starts a list item: markdown's markers, and the bullets that models draw.

import { wideSpaces, type Line } from './line.js';

/** These are bullets even with no space after them. */
const sureBullets = '•・';
/** At the margin, a dash starts a line of dialogue. */
const dash = '–';
export const bullets = `${sureBullets}◦▪▫‣⁃●○■▸►∙·${dash}`;

export interface Marker {
  /** Empty for a bullet. */
  number: string;
  /** The bullet, or what follows the number. */
  sign: string;
  /** The spaces before the content. */
  gap: string;
  /** Whether markdown knows no such item. */
  isDrawn: boolean;
}

const marker = new RegExp(`^(?:(\\d{1,9})([.)])|([*+\\-${bullets}]))([ ${wideSpaces}]*)(.?)`);
const wide = new RegExp(`[${wideSpaces}]`);

/** The marker of the item with content that `line` starts, if it starts one. */
export function markerOf({ column, spaces, start }: Line, drawn: boolean): Marker | undefined {
  const [, number = '', delimiter, bullet, gap, content] = marker.exec(start) ?? [];
  const sign = delimiter ?? bullet;
  if (!content || !(gap || sureBullets.includes(sign))) return undefined;

  const isDrawn = bullets.includes(sign) || wide.test(spaces) || wide.test(gap.charAt(0));
  if (!isDrawn) return { number, sign, gap, isDrawn };
  // `• • •` is an ornament, and an indented `+` goes on with a sum.
  const isText = content === sign || sign === '+' || (sign === dash && column === 0 && !spaces);
  return drawn && !isText ? { number, sign, gap, isDrawn } : undefined;
}
