// The markers of a paragraph that found no partner, and that later text may still close.

/** Healing tells markers apart by their age and their words for at most this many characters. */
export const longestGuess = 200;

export interface OpenMarker {
  index: number;
  /** The marker between made-up neighbours of the same kinds as its own. */
  standIn: string;
}

// Escapes, markers with space or letters on both sides, and brackets that no link follows.
const harmless =
  /\\[*_~[`<]|(?<=[ \n])(?:\*+|_+|~+|<+)(?=[ \n])|(?<=[\p{L}\p{N}])_+(?=[\p{L}\p{N}])|<(?=[\d=])|(?=(?:\[[^[\]\\`<*_~]*\]){1,20}[^([:])\[/gu;

function alike(neighbour = ' '): string {
  if (/\s/.test(neighbour)) return '';
  if (/\d/.test(neighbour)) return '1';
  if (/[a-z]/.test(neighbour)) return 'a';
  if (/[A-Z]/.test(neighbour)) return 'A';
  return /\p{L}/u.test(neighbour) ? 'É' : '.';
}

/** Finds them in the source of a text node. `markers` are those of the extensions. */
export function findOpenMarkers(source: string, markers: string): OpenMarker[] {
  const masked = source.replace(harmless, (match) => ' '.repeat(match.length));
  const found: OpenMarker[] = [];
  let hasBold = false;
  for (let index = 0; index < source.length; index++) {
    const char = source[index];
    // Between spaces `**` is harmless, but tells healing that the one before it will not close.
    const isBold = source.startsWith('**', index);
    const isOpen = '*_~[`<'.includes(masked[index]) || markers.includes(char);
    if (!isOpen && !(isBold && hasBold)) continue;
    hasBold ||= isBold;
    let end = index + 1;
    while (source[end] === char) end++;
    const standIn = alike(source[index - 1]) + source.slice(index, end) + alike(source[end]);
    // A bracket that has been closed cannot open a link any more.
    const isClosed = char === '[' && source.includes(']', index);
    found.push({ index, standIn: isClosed ? '' : standIn });
    index = end - 1;
  }
  return found;
}

/** Text that leaves the same markers open. Two of a kind tell all that any number would. */
export function reopenMarkers(open: OpenMarker[]): string {
  const counts = new Map<string, number>();
  let text = '';
  for (const { standIn } of open) {
    const count = (counts.get(standIn) ?? 0) + 1;
    counts.set(standIn, count);
    if (standIn && count <= 2) text += `${standIn} `;
  }
  return text && `a ${text}`;
}
