// A browser's time to lay out a letter grows with the square of the marks on it: 8,000 skin tones
// block Chromium for ten seconds. So it does with the changes of direction in a line. A box of its own
// ends either, and changes no character.

import type { ElementContent, Text } from 'hast';

/** Unicode's stream-safe format allows 30 marks on a letter, which is more than any script needs. */
const marks = /[\p{M}\p{Cf}\p{EMod}\p{Gr_Ext}\u0e33\u0eb3]{32}/u;
/** A word whose direction changes at each letter. Arabic digits run the other way. */
const turns = /(?:[\u0590-\u065f\u066e-\u06ef][a-zA-Z\d\u0660-\u0669]){32}/u;
const pile = new RegExp(`(${marks.source}|${turns.source})`, 'u');

export function boxPiledMarks(text: Text): ElementContent[] {
  if (!pile.test(text.value)) return [text];
  return text.value.split(pile).flatMap((value, index): ElementContent[] => {
    const children: Text[] = value ? [{ type: 'text', value }] : [];
    if (index % 2 === 0) return children;
    const properties = { style: 'display:inline-block' };
    return [{ type: 'element', tagName: 'span', properties, children }];
  });
}
