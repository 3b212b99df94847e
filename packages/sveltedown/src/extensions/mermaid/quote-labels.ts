// Mermaid reads brackets in a flowchart's label as syntax, unless the label is in quotes.

/** The shapes of a node, longest opener first. */
const shapes = [
  ['(((', ')))'],
  ['((', '))'],
  ['([', '])'],
  ['[[', ']]'],
  ['[(', ')]'],
  ['{{', '}}'],
  ['[/', '/]'],
  ['[/', '\\]'],
  ['[\\', '\\]'],
  ['[\\', '/]'],
  ['[', ']'],
  ['(', ')'],
  ['{', '}'],
  ['>', ']'],
  ['|', '|'],
];

const flowchart = /^\s*(?:flowchart|graph)\b/m;
const holdsNoLabels = /^\s*(?:%%|(?:style|classDef|class|linkStyle|click|title|acc\w+)[ :])/;
const bareTitle = /^(\s*subgraph +)([^["]*\([^["]*?)\s*$/;
/** A string or an edge's text between dashes, which stay as they are, or the start of a label. */
const landmark =
  /"[^"]*"|(?<![-=.])(?:--|==|-\.) .*? (?:--|==|\.-)|(?<=[\p{L}\d_] ?)[[({]|(?<=[\p{L}\d_])>|\|/gu;

const quote = (label: string) => `"${label.trim().replaceAll('"', '#quot;')}"`;
const needsQuotes = (label: string) => /[()[\]{}|"]/.test(label) && !/^\s*"[^"]*"\s*$/.test(label);

/** Where the label that starts at `from` ends: at the first closer outside its own brackets. */
function labelEnd(line: string, from: number, closer: string): number | undefined {
  const quoted = /^\s*"[^"]*"/.exec(line.slice(from))?.[0].length ?? 0;
  for (let index = from + quoted, depth = 0; index < line.length; index++) {
    if (depth === 0 && line.startsWith(closer, index)) return index;
    if ('([{'.includes(line[index])) depth++;
    else if (depth > 0 && ')]}'.includes(line[index])) depth--;
    // This ends a simpler shape, whose label starts with a bracket: `A[(1) Pay]`.
    else if (closer.length > 1 && line[index] === closer.at(-1)) return undefined;
  }
}

function findLabel(line: string, at: number) {
  for (const [opener, closer] of shapes) {
    const start = at + opener.length;
    const end = line.startsWith(opener, at) ? labelEnd(line, start, closer) : undefined;
    if (end !== undefined) return { start, end, next: end + closer.length };
  }
}

function quoteLine(line: string): string {
  if (holdsNoLabels.test(line)) return line;
  const [, keyword, title] = bareTitle.exec(line) ?? [];
  if (title) return keyword + quote(title);

  let result = '';
  let copied = 0;
  landmark.lastIndex = 0;
  for (let found; (found = landmark.exec(line));) {
    const label = findLabel(line, found.index);
    if (!label) continue;
    landmark.lastIndex = label.next;
    const text = line.slice(label.start, label.end);
    if (!needsQuotes(text)) continue;
    result += line.slice(copied, label.start) + quote(text);
    copied = label.end;
  }
  return result + line.slice(copied);
}

/** No model writes a longer statement, and the search in a line is quadratic at worst. */
const longestLine = 2000;

/** A flowchart with quotes around each label that has brackets. Other diagrams stay as they are. */
export function quoteLabels(source: string): string {
  const start = source.search(flowchart);
  if (start === -1) return source;
  const lines = source.slice(start).split('\n');
  const quoted = lines.map((line) => (line.length > longestLine ? line : quoteLine(line)));
  return source.slice(0, start) + quoted.join('\n');
}
