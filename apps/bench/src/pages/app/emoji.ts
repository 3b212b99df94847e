import { nameToEmoji } from 'gemoji';
import { markedEmoji } from 'marked-emoji';

/** What remark-gemoji does, with the same names, for the renderers built on marked. */
export const emoji = markedEmoji({ emojis: nameToEmoji, renderer: (token) => token.emoji });
