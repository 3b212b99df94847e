import type { Element } from 'hast';

/** What the guard does to an element: keep it, keep only its children or its text, or drop it. */
export type Verdict = 'keep' | 'unwrap' | 'as-text' | 'drop';

// Their content is code or metadata, not something to read.
const dropped = /^(script|style|iframe|frame|embed|base|meta|link|template|noembed|noframes)$/;

// They act on the page, or change how a browser parses what follows them.
const unwrapped =
  /^(form|object|applet|portal|fencedframe|frameset|html|head|body|noscript|xmp|plaintext|dialog)$/;

const animation = /^(animate|set|animatecolor|animatetransform|animatemotion)$/;

/** Names that `createElement`, `createElementNS` and an HTML parser all take the same way. */
export function isTagName(name: string): boolean {
  return /^(?!xmlns$)[a-z][a-z\d]*(-[\w.-]*)?$/i.test(name);
}

export function isAttributeName(name: string): boolean {
  return /^[a-z_][\w.:-]*$/i.test(name);
}

function animatesOnlyLooks({ properties }: Element): boolean {
  return Object.entries(properties).every(([key, value]) => {
    if (/^attribute-?name$/i.test(key)) return !/href|src|style|class|^\s*on/i.test(String(value));
    // With a target of its own it could animate any element of the page.
    return !/href$/i.test(key);
  });
}

export function judgeElement(element: Element, inSvg: boolean): Verdict {
  const tag = element.tagName.toLowerCase();
  if (dropped.test(tag)) return 'drop';
  if (unwrapped.test(tag) || (tag === 'title' && !inSvg)) return 'unwrap';
  if (animation.test(tag) && !animatesOnlyLooks(element)) return 'drop';
  // A browser reads their content as text, so markup inside could end them early.
  return tag === 'textarea' || tag === 'title' ? 'as-text' : 'keep';
}
