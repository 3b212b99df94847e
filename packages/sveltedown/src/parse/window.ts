import type { Nodes } from 'mdast';
import type { Refusal } from './limits/refuse.js';
import type { Parsed } from './single-pass.js';

export interface Point {
  line: number;
  column: number;
  offset: number;
}

/**
 * A place to resume parsing. The invariant: a parser that has read `primer` treats the text from
 * `at` on just as one that has read the whole document up to `at`.
 */
export interface Resume {
  at: Point;
  /** Made-up text that opens again what is open at `at`. */
  primer: string;
}

export const documentStart: Resume = { at: { line: 1, column: 1, offset: 0 }, primer: '' };

export const startOf = (node: Pick<Nodes, 'position'>) => node.position!.start as Point;
export const endOf = (node: Pick<Nodes, 'position'>) => node.position!.end as Point;

/** What the parser is given: a primer, then the document's text from the place it resumes. */
export class Window {
  readonly resume: Resume;
  readonly text: string;
  /** Where the document's own text starts in `text`. */
  readonly first: Point;

  constructor(resume: Resume, tail: string) {
    const lines = resume.primer.split('\n');
    this.resume = resume;
    this.text = resume.primer + tail;
    this.first = {
      line: lines.length,
      column: lines[lines.length - 1].length + 1,
      offset: resume.primer.length,
    };
  }

  lineStart(offset: number): number {
    return offset === 0 ? 0 : this.text.lastIndexOf('\n', offset - 1) + 1;
  }

  /** Where the line ends, before its newline. */
  lineEnd(offset: number): number {
    const end = this.text.indexOf('\n', offset);
    return end === -1 ? this.text.length : end;
  }

  /** The place in the document where the line of `point` starts. */
  lineOf(point: Point): Point {
    return this.toDocument({ line: point.line, column: 1, offset: this.lineStart(point.offset) });
  }

  /** Everything in the primer is put at the document's start, before any place to resume. */
  toDocument({ line, column, offset }: Point): Point {
    const { first } = this;
    const { at } = this.resume;
    if (offset < first.offset) return { line: 1, column: 1, offset: 0 };
    return {
      line: line - first.line + at.line,
      column: line === first.line ? column - first.column + at.column : column,
      offset: offset - first.offset + at.offset,
    };
  }

  /** The offset in `text` of an offset in the document. */
  toOwn(offset: number): number {
    return offset - this.resume.at.offset + this.first.offset;
  }

  /** Moves a tree's positions into the document, and returns its refusals moved likewise. */
  place({ tree, refusals }: Parsed): Refusal[] {
    if (this.resume.at.offset === 0 && !this.resume.primer) return refusals;
    this.#move(tree);
    return refusals.map(({ limit, ...place }) => {
      const { line, offset } = this.toDocument({ ...place, column: 1 });
      return { limit, line, offset };
    });
  }

  #move(node: Nodes): void {
    const { position } = node;
    if (position) {
      const start = this.toDocument(position.start as Point);
      node.position = { start, end: this.toDocument(position.end as Point) };
    }
    if ('children' in node) for (const child of node.children) this.#move(child);
  }
}
