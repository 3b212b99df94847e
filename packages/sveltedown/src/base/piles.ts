// A browser's time to lay out a letter grows with the square of the marks on it: 8,000 skin tones
// block Chromium for ten seconds. A box of its own ends the letter, and changes no character.

import type { ElementContent, Text } from 'hast';

/** Unicode's stream-safe format allows 30 marks on a letter, which is more than any script needs. */
const pile = /([\p{M}\p{Cf}\p{EMod}\p{Gr_Ext}\u0e33\u0eb3]{32})/u;

export function boxPiledMarks(text: Text): ElementContent[] {
  if (!pile.test(text.value)) return [text];
  return text.value.split(pile).flatMap((value, index): ElementContent[] => {
    const children: Text[] = value ? [{ type: 'text', value }] : [];
    if (index % 2 === 0) return children;
    const properties = { style: 'display:inline-block' };
    return [{ type: 'element', tagName: 'span', properties, children }];
  });
}
