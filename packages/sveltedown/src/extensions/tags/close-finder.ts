const tagPattern =
  /<(\/?)([a-z][\w-]*)(?:\s+[a-z_:][\w.:-]*(?:\s*=\s*(?:"[^"]*"|'[^']*'|[^\s"'=<>`]+?(?=\s|\/?>)))?)*\s*(\/?)>/iy;
const containerPrefix = /^(?:[ >]|(?:[-+*]|\d{1,9}[.)])(?= ))*/;

export interface TagMatch {
  name: string;
  kind: 'open' | 'close' | 'self-closing';
  start: number;
  end: number;
  /** For a close tag that ends a line in a fence: it is code if the fence ends on the next. */
  mayBeCode?: boolean;
}

/** The whole tag that starts at this index, if there is one. */
export function tagAt(line: string, start: number): TagMatch | undefined {
  tagPattern.lastIndex = start;
  const match = tagPattern.exec(line);
  if (!match) return;
  const kind = match[1] ? 'close' : match[3] ? 'self-closing' : 'open';
  return { name: match[2].toLowerCase(), kind, start, end: tagPattern.lastIndex };
}

/** A line, with its tags that are neither escaped nor in a code span. */
export class Line {
  readonly text: string;
  readonly tags: TagMatch[] = [];

  constructor(text: string) {
    this.text = text;
    if (!text.includes('<')) return;

    const lastRun = new Map<number, number>();
    for (const run of text.matchAll(/`+/g)) lastRun.set(run[0].length, run.index);
    let codeSize = 0;
    let read = 0;
    for (const { 0: found, index } of text.matchAll(/\\[\\<]|`+|</g)) {
      if (index < read) continue;
      if (codeSize) codeSize = found[0] === '`' && found.length === codeSize ? 0 : codeSize;
      else if (found[0] === '`') {
        const opens = text[index - 1] !== '\\' && lastRun.get(found.length)! > index;
        if (opens) codeSize = found.length;
      } else if (found === '<') {
        const tag = tagAt(text, index);
        if (tag) read = this.tags[this.tags.push(tag) - 1].end;
      }
    }
  }

  /** The index in `tags` of the first that starts at or after `from`. */
  firstTagFrom(from: number): number {
    let [low, high] = [0, this.tags.length];
    while (low < high) {
      const middle = (low + high) >> 1;
      if (this.tags[middle].start < from) low = middle + 1;
      else high = middle;
    }
    return low;
  }
}

export const isBareFence = (line: string): boolean => /^[ >]*(?:`{3,}|~{3,}) *$/.test(line);

/** Where something starts, within the quotes and list items of a tag's content. */
interface Place {
  column: number;
  quotes: number;
}

function placeOf(prefix: string): Place {
  return { column: prefix.length, quotes: prefix.split('>').length - 1 };
}

/** Whether a line is outside the quote or list item that holds `place`. */
function leaves(place: Place, text: string): boolean {
  const prefix = /^[ >]*/.exec(text)![0];
  if (placeOf(prefix).quotes < place.quotes) return true;
  return (
    prefix.length < text.length && prefix.length < place.column && place.column > 1 && !place.quotes
  );
}

/**
 * Finds the tag that closes a custom block, a line at a time. The content is parsed only once its
 * end is known, so this follows just enough of it: code, and tags of the same name.
 */
export class CloseFinder {
  readonly #name: string;
  #fence?: Place & { marker: string };
  /** Blocks of the same name that are open inside this one. */
  readonly #nested: Place[] = [];

  /** Whether an open tag, if it came now, would be the block's own. */
  #awaitsOwnTag: boolean;

  constructor(name: string, startsOpen = false) {
    this.#name = name;
    this.#awaitsOwnTag = startsOpen;
  }

  /** Looks in the next line of content, which starts at `from`. */
  find(line: Line, from: number): TagMatch | undefined {
    const text = line.text.slice(from);
    const prefix = containerPrefix.exec(text)![0];
    const nested = this.#nested;
    while (nested.length > 0 && leaves(nested[nested.length - 1], text)) nested.pop();
    const ownTagAt = this.#awaitsOwnTag ? from + /^ */.exec(text)![0].length : -1;
    if (text.trim()) this.#awaitsOwnTag = false;
    if (this.#inFence(text, prefix)) return this.#findInFence(line.text, from);

    // One that opens within a line counts only there, since it may be a mere mention.
    let inline = 0;
    let blockStart = from + prefix.length;
    for (let index = line.firstTagFrom(from); index < line.tags.length; index++) {
      const tag = line.tags[index];
      const startsBlock = tag.start === blockStart;
      if (startsBlock) blockStart = tag.end;
      if (tag.name !== this.#name || tag.kind === 'self-closing') continue;
      if (tag.kind === 'open' && tag.start === ownTagAt) continue;

      if (tag.kind === 'close') {
        if (inline > 0) inline--;
        else if (!nested.pop()) return tag;
      } else if (startsBlock) nested.push(placeOf(prefix.trim() ? prefix : ''));
      else inline++;
    }
  }

  /** Models forget to close a fence. So a close tag counts there if it starts a line, or ends one. */
  #findInFence(line: string, from: number): TagMatch | undefined {
    if (this.#nested.length > 0 || !line.includes('</', from)) return;
    const closeAt = (index: number) => {
      const tag = index >= from ? tagAt(line, index) : undefined;
      if (tag?.kind !== 'close' || tag.name !== this.#name) return undefined;
      return { ...tag, mayBeCode: line.slice(tag.end).trim() === '' };
    };
    const indent = /^ */.exec(line.slice(from))![0].length;
    const first = indent < this.#fence!.column + 4 ? closeAt(from + indent) : undefined;
    if (first) return first;

    const last = closeAt(line.lastIndexOf('</'));
    const isQuoted = last && /[\s"'`\\]/.test(line[last.start - 1]);
    const isPaired = line.toLowerCase().includes(`<${this.#name}`, from);
    return last?.mayBeCode && !isQuoted && !isPaired ? last : undefined;
  }

  #inFence(text: string, prefix: string): boolean {
    if (this.#fence && leaves(this.#fence, text)) this.#fence = undefined;
    const fence = this.#fence;
    const [marker] = /^(`{3,}|~{3,})/.exec(text.slice(prefix.length)) ?? [''];
    const after = text.slice(prefix.length + marker.length);

    if (!fence) {
      if (!marker || (marker[0] === '`' && after.includes('`'))) return false;
      this.#fence = { ...placeOf(prefix), marker };
      return true;
    }
    const aligned = placeOf(prefix).quotes === fence.quotes && prefix.length < fence.column + 4;
    const closes = marker.startsWith(fence.marker) && aligned && /^[ >]*$/.test(prefix);
    if (!closes || (after.trim() && !after.trim().startsWith(`</${this.#name}>`))) return true;
    this.#fence = undefined;
    return false;
  }
}
