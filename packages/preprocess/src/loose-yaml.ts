import { parseDocument } from 'yaml';

/** A top-level value that was meant as text, but that YAML cannot read without quotes. */
export interface LooseValue {
  key: string;
  text: string;
  start: number;
  end: number;
}

/** A key, its value on the same line, and the indented lines that continue the value. */
const entry = /^([\p{L}\d_$][^:#\n]*?)(:[ \t]+)(\S.*)((?:\n[ \t]+[^\s#].*)*)/gmu;

/** Whether a value starts a list, a map, a string or a block, so that a fault in it is a mistake. */
function isStructure(value: string): boolean {
  // `[Draft] Ponds` and `"Ponds" revisited` only start like one.
  const goesOnAsText = /^(\[[^[\]]*\]|\{[^{}]*\}|"[^"]*"|'[^']*')(?:,?[ \t]+[^\s#"']|[:(])/;
  if (/^[[{"']/.test(value)) return !goesOnAsText.test(value);
  return /^[|>][-+\d]*(\s+#.*)?$/.test(value);
}

/** The parser takes `*Ponds*` for an alias, and finds no fault until that is looked up. */
export const hasEmphasis = (yaml: string) => /^[^:\n]+:[ \t]+\*\S+\*[ \t]*$/m.test(yaml);

const isYaml = (yaml: string) => !hasEmphasis(yaml) && parseDocument(yaml).errors.length === 0;

/** Finds the values such as that of `title: Ponds: a guide`. */
export function findLooseValues(yaml: string): LooseValue[] {
  return [...yaml.matchAll(entry)].flatMap(({ 0: all, 1: key, 2: colon, 3: line, index }) => {
    const value = line.trimEnd();
    if (isStructure(value) || isYaml(`key: ${value}`)) return [];
    const start = index + key.length + colon.length;
    const end = index + all.length;
    return {
      key: key.trim(),
      text: yaml
        .slice(start, end)
        .trim()
        .replace(/\s*\n\s*/g, ' '),
      start,
      end,
    };
  });
}

/** Puts a word of the same length in place of each value, so that every offset stays right. */
export function maskValues(yaml: string, values: LooseValue[]): string {
  return values.reduce(
    (text, { start, end }) => text.slice(0, start) + 'x'.repeat(end - start) + text.slice(end),
    yaml,
  );
}
