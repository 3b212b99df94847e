// Text with no markup that a browser is slow to lay out. The time grows with the square of the marks
// on one letter, and of the changes of direction in one block. An inline element ends neither.

/** In code units, so the last four start a pair. Arabic digits run the other way. */
const rightToLeft =
  /[\u0590-\u065f\u066d-\u08ff\u200f\ufb1d-\ufdff\ufe70-\ufefc\ud802\ud803\ud83a\ud83b]/.source;
/** The end of a stretch from right to left, if more than punctuation follows. */
const turn = new RegExp(`${rightToLeft}(?![ -/:-@[-\`{-~\\udc00-\\udfff]*(${rightToLeft}|$))`, 'g');

/** In units of `limits.density`. */
export const slowTextWeights: [RegExp, number][] = [
  // A mark after markup or an invisible character joins the marks before that. Four marks have names.
  [
    /[\p{EMod}\p{Cf}\p{Gr_Ext}\p{M}\u0e33\u0eb3]{5}|(?<![^ -/:-@[-`{-~\p{Cf}])\p{M}|&(tdot|\w+Dot|DownB)/gu,
    100,
  ],
  // The slowest marks by far: a skin tone with no emoji, and a Thai or Lao "am" with no consonant.
  [/\p{EMod}(?<!\p{EBase}.)|[\u0e33\u0eb3](?<![\u0e01-\u0e2e\u0e80-\u0eae]\p{M}?.)/gu, 800],
  [turn, 8],
];

/** Puts the character for each numeric reference, so that none hides from the weights. */
export function decodeNumbers(text: string): string {
  return text.replace(/&#(x[\da-f]+|\d+);?/gi, (_, digits) =>
    String.fromCodePoint(+(0 + digits) % 0x110000 || 0),
  );
}

/** More than any script puts on one letter. */
const pile = /[\p{EMod}\p{Cf}\p{Gr_Ext}\p{M}\u0e33\u0eb3]{9}(?!$)/uy;
/** A stream splits its text at each chunk, so piles are looked for only this far apart. */
const step = 50;
const longPiece = 2000;

/** Cuts such text into pieces that are quick as blocks, at line ends where it can. */
export function splitSlowText(text: string): string[] {
  const turns = text.search(turn) !== -1;
  const pieces: string[] = [];
  let start = 0;
  const cutAt = (end: number) => pieces.push(text.slice(start, (start = end)));

  for (let at = step; at < text.length; at += step) {
    pile.lastIndex = at;
    if (pile.test(text)) cutAt(pile.lastIndex);
    else if (turns && at - start > longPiece) {
      const piece = text.slice(start, at).replace(/[\ud800-\udbff]$/, '');
      cutAt(start + (piece.lastIndexOf('\n') + 1 || piece.lastIndexOf(' ') + 1 || piece.length));
    }
  }
  cutAt(text.length);
  return pieces;
}
