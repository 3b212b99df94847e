// GFM's bare-URL constructs stop the parser at every word, search back to an open bracket each
// time, and read on from each mark in a URL. The last two are quadratic.

import type { Construct, ConstructRecord, Extension, TokenizeContext } from 'micromark-util-types';

function mapAutolinks(extension: Extension, change: (autolink: Construct) => Construct | []) {
  const text = Object.entries(extension.text!)
    .map(([code, list]) => [
      code,
      [list!].flat().flatMap((item) => (item.name?.endsWith('Autolink') ? change(item) : item)),
    ])
    .filter(([, list]) => list.length > 0);
  return { ...extension, text: Object.fromEntries(text) as ConstructRecord };
}

const linkStart = /[\w+.-]*@|www\.|https?:/iy;

/** A word with very many marks is hidden from the syntax, and left to the search in the tree. */
function hideIfQuadratic(word: string): string {
  const isQuadratic =
    /([!"')*,.:;?\]_~]|&[a-z]+;){32}/i.test(word) || word.split(/_www\./i).length > 8;
  return isQuadratic ? ' '.repeat(word.length) : word;
}

/** Makes a function that gives GFM's syntax for one text. It holds until the next call. */
export function quickenAutolinks(gfm: Extension): (text: string) => Extension {
  let words = '';

  function mayStart(context: TokenizeContext): boolean {
    linkStart.lastIndex = context.now().offset;
    return linkStart.test(words);
  }

  const withoutAutolinks = mapAutolinks(gfm, () => []);
  const withAutolinks = mapAutolinks(gfm, (autolink) => ({
    ...autolink,
    previous(code) {
      return autolink.previous!.call(this, code) && mayStart(this);
    },
    tokenize(effects, ok, nok) {
      const isInBracket = this._labelStarts?.some((start) => !start._balanced);
      return isInBracket || !mayStart(this) ? nok : autolink.tokenize.call(this, effects, ok, nok);
    },
  }));

  return (text) => {
    if (!/@|www\.|:\/\//i.test(text)) return withoutAutolinks;
    words = text.replace(/\S{40,}/g, hideIfQuadratic);
    return withAutolinks;
  };
}
