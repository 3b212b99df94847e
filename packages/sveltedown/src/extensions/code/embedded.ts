/* Shiki loads a grammar without those that its code may or may not hold, as Markdown's fences. */

const inTags = /<(?:script|style|template|i18n)\b[^<>\n]*\slang=["']?([\w+#-]+)["'\s>]/g;
/** The line must have ended, or `c` would load on the way to `cpp`. */
const inFences = /(?:```|~~~)[ \t]*([\w+#-]+)(?![\w+#-])[^\n]{0,200}\n/g;

const namesBy = (pattern: RegExp, code: string) =>
  [...code.matchAll(pattern)].map(([, name]) => name.toLowerCase());

/** The languages that `code` names from the line at `from` on. */
export function embeddedLanguages(lang: string, code: string, from: number): string[] {
  if (/^(vue|svelte|astro)$/.test(lang)) return namesBy(inTags, code.slice(from));
  if (!/^(markdown|md[xc]?)$/.test(lang)) return [];
  const frontMatter = from < 4 && /^---\r?\n/.test(code) ? ['yaml'] : [];
  return [...frontMatter, ...namesBy(inFences, code.slice(from))];
}
