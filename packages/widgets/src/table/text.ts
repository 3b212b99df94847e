// The text of cells and names, apart from how it happened to be typed.

const invisible = /[\0\u00ad\u200b\u200e\u200f\u202a-\u202e\u2060\u2066-\u2069\ufeff]|\ufe0f/g;
const missing = /^(?:|[-–—−?]|--|\.\.|#?n[/.]?a\.?|nan|null|none)$/i;

export const withoutInvisible = (text: string) => text.replace(invisible, '');

/** Whether a cell says that it has no value. */
export const isMissing = (text: string) => missing.test(text);

/** Takes away markdown's bold, italics and code. `__init__` and `**kwargs` are names, and stay. */
export function withoutEmphasis(text: string): string {
  if (!/[*`]/.test(text)) return text;
  return text
    .replace(/(?<![\p{L}\p{N}*])\*\*([^*\s](?:[^*]*[^*\s])?)\*\*(?![\p{L}\p{N}*])/gu, '$1')
    .replace(/^(\*{3}|[*`])([^*`\s](?:[^*`]*[^*`\s])?)\1$/, '$2');
}

/** The same for labels that look the same. NFKC would go too far: it takes `10²` for `102`. */
export function labelKey(text: string): string {
  if (!/[^ -~]| {2}/.test(text)) return text;
  return withoutInvisible(text)
    .replace(/[\ufb00-\ufb06\uff01-\uffee]+/g, (wide) => wide.normalize('NFKC'))
    .normalize()
    .replace(/[‘’ʼ]/g, "'")
    .replace(/[‐‑]/g, '-')
    .replace(/\s+/g, ' ')
    .trim();
}

/** The same for names of columns that differ in case, spaces, hyphens or underscores. */
export const nameKey = (name: string) =>
  labelKey(name)
    .normalize('NFKC')
    .toLowerCase()
    .replace(/[\s_-]+/g, '');

/** The name without a remark at its end, and that remark: `Price (USD)` has `Price` and `USD`. */
export function splitRemark(name: string): [bare: string, remark?: string] {
  const found = /[([]([^()[\]]*)[)\]]$/.exec(name);
  return found ? [name.slice(0, found.index).trim(), found[1].trim()] : [name];
}
