import type { Root, RootContent } from 'hast';
import { plainText } from '../base/tree.js';
import type { Hints } from '../base/update.js';
import type { Defined } from './definitions.js';
import { withTail } from './path.js';
import type { SourceText } from './source-text.js';
import type { Resume } from '../parse/window.js';

/** One or more root blocks that go through the plugins together. */
export interface Section {
  /** Its place in the list of sections. */
  number: number;
  start: Resume;
  /** How much of the document was read to be sure that a section starts here. */
  reach: number;
  /** What it shows. */
  root: Root;
  /** Where its nodes start among the document's. */
  index: number;
  /** Whether an earlier section gave any node, and whether this one or an earlier one did. */
  preceded: boolean;
  emitted: boolean;
  defines: Defined[];
  /** The labels that its parse asked about, and maybe more. */
  asked?: Set<string>;
  /** Whether it holds raw HTML that a plugin may parse. */
  hasHtml: boolean;
  /** Whether a plugin threw on it. */
  failed: boolean;
}

export function createSection(start: Resume, reach: number, before?: Section): Section {
  return {
    number: before ? before.number + 1 : 0,
    start,
    reach,
    root: { type: 'root', children: [] },
    index: before ? before.index + before.root.children.length : 0,
    preceded: before?.emitted ?? false,
    emitted: before?.emitted ?? false,
    defines: [],
    hasHtml: false,
    failed: false,
  };
}

/** The sections of a document, all finished but the last, and the tree that they make. */
export class Sections {
  readonly all: Section[];
  /** Every label that any section has asked about. */
  readonly asked = new Set<string>();
  /** Finished sections that a plugin has just thrown on. */
  readonly failed: Section[] = [];
  #source: SourceText;
  #tree: Root = { type: 'root', children: [] };
  #firstChanged = 0;

  constructor(source: SourceText, start: Resume) {
    this.all = [createSection(start, 0)];
    this.#source = source;
  }

  get open(): Section {
    return this.all[this.all.length - 1];
  }

  endOf({ number }: Section): number {
    return this.all[number + 1]?.start.at.offset ?? Infinity;
  }

  /** Sets what a section shows. With no tree, that is its source as plain text. */
  show(section: Section, root: Root | undefined, failed = !root): void {
    if (root === section.root) return;
    section.failed = failed;
    section.root = root ?? this.#asPlainText(section);
    this.#firstChanged = Math.min(this.#firstChanged, section.number);
  }

  /** Finishes the open section. */
  startNew({ resume, reach }: { resume: Resume; reach: number }): void {
    const before = this.open;
    this.all.push(createSection(resume, reach, before));
    if (!before.failed) return;
    // Its plain text could not know until now where to end.
    this.show(before, undefined);
    this.failed.push(before);
  }

  noteAsked(section: Section, asked: Set<string>, keepEarlier: boolean): void {
    if (!keepEarlier) section.asked = undefined;
    if (asked.size === 0) return;
    // Sections that were parsed together share one set, and only the first needs to add it.
    if (this.all[section.number - 1]?.asked !== asked) for (const key of asked) this.asked.add(key);
    if (!section.asked) section.asked = asked;
    else for (const key of asked) section.asked.add(key);
  }

  /** Makes the section that an edit at `offset` can first affect the open one. Returns those after. */
  reopen(offset: number): Section[] {
    this.failed.length = 0;
    const number = this.all.findLastIndex(({ reach }) => reach < offset);
    return this.all.splice(Math.max(0, number) + 1);
  }

  /** The document's tree, in which only the nodes of changed sections are replaced. */
  assemble(footer: RootContent[], hints: Hints): Root {
    const first = this.all[Math.min(this.#firstChanged, this.all.length - 1)];
    const { children } = first.root;
    const isSame = first.number < this.#firstChanged;
    const kept = isSame ? children.length : (hints.children.get(children) ?? 0);
    const tail = children.slice(kept);

    for (const section of this.all.slice(first.number + 1)) {
      section.index = first.index + kept + tail.length;
      for (const node of section.root.children) tail.push(node);
    }
    this.#firstChanged = Infinity;
    this.#tree = withTail(this.#tree, first.index + kept, tail.concat(footer), hints);
    return this.#tree;
  }

  #asPlainText(section: Section): Root {
    const text = this.#source.slice(section.start.at.offset, this.endOf(section)).trimEnd();
    section.emitted = section.preceded || text !== '';
    const gap = section.preceded ? [{ type: 'text', value: '\n' } as const] : [];
    return { type: 'root', children: text ? [...gap, plainText(text)] : [] };
  }
}
