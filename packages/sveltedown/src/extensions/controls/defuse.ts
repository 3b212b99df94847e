/* A spreadsheet runs a cell that starts with a sign. An apostrophe makes it text, but shows. */

const exponent = /(?<=\d)e[+-]?\d+/gi;
/** A sign alone, or a signed number with units and words, such as `-3.2M` or `-5 to -3 °C`. */
const amount = /^[+-]\p{Sc}?$|^[+-] ?\p{Sc}?\.?\d[\p{L}\p{M}\p{N}\p{Sc}\p{Zs}%‰°.,–−±/()+-]*$/u;
const call = /[\p{L}\p{M}\p{N}.]\s*\(/u;
const reference = /\p{L}\$?\d/u;
const arithmetic = /[\d%)]\s*[+/-]\s*[\d(.$+-]/;

/** An amount can neither call nor refer to anything, and is not worked out to another value. */
function isAmount(text: string): boolean {
  const plain = text.replace(exponent, '');
  return amount.test(plain) && ![call, reference, arithmetic].some((form) => form.test(plain));
}

const formulaSign = String.raw`(?=(?:[^\S\n]|["\p{Cf}])*[=+\-@＝＋－＠])`;
export const atStart = new RegExp(`^${formulaSign}`, 'u');
// Where Excel splits at semicolons it misreads the quotes, so a cell can start at these too.
export const atAnyStart = new RegExp(`(?<=^|[;\\n])${formulaSign}`, 'gu');

export const defuse = (text: string, places: RegExp): string =>
  isAmount(text) ? text : text.replace(places, "'");
