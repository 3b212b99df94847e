/** What the guard does to an element: keep it, keep only its children or its text, or drop it. */
export type Verdict = 'keep' | 'unwrap' | 'as-text' | 'drop';

// Their content is code or metadata, not something to read. Animation can set a URL, or never yield.
const dropped =
  /^(script|style|iframe|frame|embed|base|meta|link|template|noembed|noframes|set|animate(color|motion|transform)?)$/;

// They act on the page, keep it busy, or change how a browser parses what follows them.
const unwrapped =
  /^(form|object|applet|portal|fencedframe|frameset|html|head|body|noscript|xmp|plaintext|dialog|marquee)$/;

export function isAttributeName(name: string): boolean {
  return /^[a-z_][\w.:-]*$/i.test(name);
}

/** Whether the guard takes this tag out wherever it stands. */
export function isActiveTag(tagName: string): boolean {
  const tag = tagName.toLowerCase();
  return dropped.test(tag) || unwrapped.test(tag);
}

export function judgeElement(tagName: string, inSvg: boolean): Verdict {
  const tag = tagName.toLowerCase();
  if (dropped.test(tag)) return 'drop';
  if (unwrapped.test(tag) || (tag === 'title' && !inSvg)) return 'unwrap';
  // A browser reads their content as text, so markup inside could end them early.
  return tag === 'textarea' || tag === 'title' ? 'as-text' : 'keep';
}
