/* Raised and lowered text, which changes its meaning if it is set on the line: 10⁶ is not 106. */

const plain = '0123456789+-−=()';
const scripts = {
  sup: { characters: '⁰¹²³⁴⁵⁶⁷⁸⁹⁺⁻⁻⁼⁽⁾', sign: '^' },
  sub: { characters: '₀₁₂₃₄₅₆₇₈₉₊₋₋₌₍₎', sign: '_' },
};

/** A note's number in brackets, the ending of an ordinal, and marks such as ™ and †. */
const readsOnTheLine = /^(\[.*\]|st|nd|rd|th|[*†‡§™®©°]*)$/;

export function scriptText(tagName: keyof typeof scripts, text: string): string {
  if (readsOnTheLine.test(text)) return text;
  const { characters, sign } = scripts[tagName];
  const converted = [...text].map((character) => characters[plain.indexOf(character)]);
  if (converted.every(Boolean)) return converted.join('');
  return converted.length === 1 ? sign + text : `${sign}(${text})`;
}
