const fenced = /^(?:---[ \t]*\n(.*?)^(?:---|\.\.\.)|\+\+\+[ \t]*\n(.*?)^\+\+\+)[ \t]*$/msy;
const key = /^[ \t]*(?:[\p{L}\p{N}_$.-]+|"[^"]*"|'[^']*') *:/u;

/** Whether a text starts with YAML or TOML. With no key, two `---` lines are markdown's own. */
export function hasFrontMatter(text: string): boolean {
  fenced.lastIndex = 0;
  const [, yaml, toml] = fenced.exec(text) ?? [];
  if (yaml === undefined) return toml !== undefined;
  const firstLine = yaml.split('\n').find((line) => !/^\s*(?:#|$)/.test(line));
  return firstLine === undefined ? yaml.trim() === '' : key.test(firstLine);
}

/** Front matter counts only from the first line, so blank lines above it are dropped. */
export function liftFrontMatter(text: string): string {
  const trimmed = text.trimStart();
  return hasFrontMatter(trimmed) ? trimmed : text;
}
