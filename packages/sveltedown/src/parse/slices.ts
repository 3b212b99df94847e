// micromark takes time in proportion to all text so far each time a container closes, so a long
// text is parsed in slices. Each starts where <AppendOnly> would resume, which makes the joined
// tree the same as that of one parse.

import type { Code, Parent } from 'mdast';
import { findContainerResume } from './resume/containers.js';
import { findSectionStarts } from './resume/root.js';
import { Window, documentStart, startOf, type Resume } from './window.js';
import { collectDefined, Labels } from '../micromark/labels.js';
import { readLongFence, type LongFence } from './long-fence.js';
import type { Parsed, SinglePass } from './single-pass.js';

export interface Syntax {
  /** Whether some plugin adds syntax of which we know nothing. */
  foreign: boolean;
  /** The characters that open or close the extensions' syntax. */
  markers: string;
  /** The characters that do so only at the start of a line. */
  lineMarkers: string;
  /** How far past its start the extensions' inline syntax may look. */
  lookahead: number;
  /** The extensions' node types that hold blocks. */
  containers: string[];
  /** Those that hold their source as typed. */
  literals: string[];
}

/** What a parse should know of the document around its text. */
export interface Surroundings {
  isDefined(key: string): boolean;
  /** Is filled with the keys of the labels that the text asks about. */
  asked: Set<string>;
  /** Whether `isDefined` covers the text's own definitions too. */
  knowsAll?: boolean;
}

/** Where a slice starts. `depth` containers are open there, and `first` is its first real node. */
type Start = Resume & { depth: number; first: number };

interface Slice extends Parsed {
  start: Start;
  window: Window;
  labels: Labels;
  /** The rest of the fence that it ends in. */
  fence?: LongFence;
}

/** A slice has at most so many characters or lines, unless it holds no place to start the next. */
const sliceSize = 3000;
const firstLines = /^(?:[^\n]*\n){64}/;

/**
 * A slice with no place to start the next is tried again, longer, and one that used a label too
 * early is parsed once more. Hostile text could multiply the two, so a short rest goes in one piece.
 */
const shortRest = 128_000;

function sizeAt(text: string, from: number): number {
  return firstLines.exec(text.substr(from, sliceSize))?.[0].length ?? sliceSize;
}

function sizeForRetry(text: string, from: number, size: number): number {
  if (text.length - from < shortRest) return Infinity;
  // A slice starts at a line's start, so one that ends in the same line would fail again.
  const lineEnd = text.indexOf('\n', from + size);
  if (lineEnd === -1) return Infinity;
  if (size <= sliceSize) return Math.max(4 * size, lineEnd - from + sliceSize);
  // The slice lies in one long block, which is unlikely to end before a blank line.
  const blockEnd = /\n\n(?=\S)|$/g;
  blockEnd.lastIndex = from + size;
  return Math.max(4 * size, (blockEnd.exec(text)?.index ?? Infinity) - from + sliceSize);
}

/** A place at least `size` on, if possible a little into a block, so that few are parsed twice. */
function sliceEnd(text: string, from: number, size: number): number {
  const ahead = text.substr(from + size, size / 3);
  if (from + size + ahead.length >= text.length) return text.length;
  const block = ahead.search(/\n\n[^\s`~<[]/);
  return from + size + (block === -1 ? 0 : block + 10);
}

function findStart({ window, tree, fence }: Slice, syntax: Syntax): Start | undefined {
  if (fence) return { at: fence.next, primer: '\n', depth: 0, first: fence.next.offset };
  const inner = findContainerResume(window, tree.children, syntax);
  if (inner?.cut) return { ...inner.cut, first: window.toDocument(inner.cut.node).offset };
  const section = findSectionStarts(window, tree.children, syntax).at(-1);
  return section && { ...section.resume, depth: 0, first: section.resume.at.offset };
}

/** Puts the nodes of `next` from `first` on in place of those of `tree`, `depth` levels down. */
function join(tree: Parent, next: Parent, depth: number, first: number): void {
  const firstNew = (parent: Parent) =>
    parent.children.findLastIndex((n) => startOf(n).offset < first) + 1;
  const from = firstNew(next);
  tree.children.length = firstNew(tree);
  if (depth > 0)
    join(tree.children.at(-1) as Parent, next.children[from - 1] as Parent, depth - 1, first);
  for (const child of next.children.slice(from)) tree.children.push(child);
  tree.position!.end = next.position!.end;
  // An extension's container may note there that it has been closed.
  if (next.data) tree.data = next.data;
  if ('spread' in tree && 'spread' in next) tree.spread ||= next.spread;
}

export function createParser(singlePass: SinglePass, syntax: Syntax) {
  return (text: string, around?: Surroundings): Parsed => {
    const defined = new Set<string>();
    const isDefined = (key: string) =>
      (!around?.knowsAll && defined.has(key)) || Boolean(around?.isDefined(key));
    const slices: Slice[] = [];

    let start: Start = { ...documentStart, depth: 0, first: 0 };
    for (let size = syntax.foreign ? Infinity : sizeAt(text, 0); ;) {
      const end = sliceEnd(text, start.at.offset, size);
      const window = new Window(start, text.slice(start.at.offset, end));
      const labels = new Labels((key, own) => own.has(key) || isDefined(key));
      const slice: Slice = { ...singlePass(window.text, labels), start, window, labels };

      if (end === text.length) {
        slices.push(slice);
        for (const key of labels.own) defined.add(key);
        break;
      }
      slice.fence = readLongFence(text, window, slice.tree);
      const next = findStart(slice, syntax);
      if (!next) {
        size = sizeForRetry(text, start.at.offset, size);
        continue;
      }
      slices.push(slice);
      // What lies past the next start may be cut short, and only look like a definition.
      if (labels.own.size > 0) collectDefined(slice.tree, defined, window.toOwn(next.first));
      start = next;
      size = Math.max(sizeAt(text, next.at.offset), 4 * next.primer.length);
    }

    const refusals: Parsed['refusals'] = [];
    for (const [index, slice] of slices.entries()) {
      const { window, labels, start, fence } = slice;
      if (!labels.agreesWith(isDefined)) {
        slice.labels = new Labels(isDefined);
        Object.assign(slice, singlePass(window.text, slice.labels));
      }
      for (const key of slice.labels.answers.keys()) around?.asked.add(key);

      const end = slices[index + 1]?.start.at.offset ?? Infinity;
      refusals.push(...window.place(slice).filter(({ offset }) => offset < end));
      if (fence) {
        const code = slice.tree.children.at(-1) as Code;
        code.value = fence.value;
        code.position!.end = fence.end;
      }
      if (index > 0) join(slices[0].tree, slice.tree, start.depth, start.first);
    }
    return { tree: slices[0].tree, refusals };
  };
}

export type Parse = ReturnType<typeof createParser>;
