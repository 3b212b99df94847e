// The end of the document: the one section that new text goes into.
//
// Invariant: without `streaming`, after each step the sections show what one parse of the whole text
// would, apart from definitions that changed, which `References` then follows up.

import type { RootContent } from 'mdast';
import type { Hints } from '../base/update.js';
import { Window } from '../parse/window.js';
import type { Pipeline } from '../pipeline/pipeline.js';
import { mayBecomeFrontMatter } from './front-matter.js';
import { lastResort, type LastResort } from './last-resort.js';
import { closesItsTags, containsHtml, planInsideTags } from './open-html.js';
import { OpenTree } from './open-tree.js';
import { read, type Plan, type Reading } from './reading.js';
import type { OpenEnd, SectionRenderer } from './section-renderer.js';
import type { Sections } from './sections.js';
import { chooseShortcut, type Shortcut } from './skip/shortcut.js';
import type { SourceText } from './source-text.js';

/** A parse, and those of its blocks that are in the open section. */
interface LastParse {
  reading: Reading;
  blocks: RootContent[];
}

/** A try that failed waits for this much growth, as trying at every chunk would be quadratic. */
const growthBetweenTries = 1 / 8;
/** Up to this size, a section with open tags is asked after every block whether they closed. */
const shortSection = 2000;

export class OpenSection {
  streaming = false;
  /** Whether the text was cut off for good. Its end is healed, but nothing in it is open. */
  incomplete = false;
  #pipeline: Pipeline;
  #source: SourceText;
  #sections: Sections;
  #renderer: SectionRenderer;
  #tree: OpenTree;
  #last?: LastParse;
  #isPrepared = false;
  #shortcut?: Shortcut;
  #lastResort?: LastResort;
  /** After a try that failed, the offset at which to try again: a seam, and an end with open tags. */
  #nextTry = { seam: 0, close: 0 };

  constructor(
    pipeline: Pipeline,
    source: SourceText,
    sections: Sections,
    renderer: SectionRenderer,
  ) {
    this.#pipeline = pipeline;
    this.#source = source;
    this.#sections = sections;
    this.#renderer = renderer;
    this.#tree = new OpenTree(sections, renderer, pipeline.hasForeignCode);
  }

  /** Makes the next parse start where the section does. */
  reset(): void {
    this.#tree.reset();
    this.#shortcut = undefined;
    this.#lastResort = undefined;
    this.#nextTry = { seam: 0, close: 0 };
  }

  /** Takes a chunk without parsing, if it can. */
  skip(chunk: string, hints: Hints): boolean {
    const { open } = this.#sections;
    if (this.#lastResort) {
      const root = this.#lastResort(open.root, chunk, hints);
      if (root) this.#sections.show(open, root, open.failed);
      return root !== undefined;
    }
    if (!this.#shortcut?.(chunk)) return false;
    const { reading, blocks } = this.#last!;
    if (!this.#tree.show(blocks, this.#endOf(reading), hints)) return false;
    this.#tree.fitWindow(blocks, this.#endOf(reading));
    return true;
  }

  /** Parses the open end again, and finishes what sections it can. */
  parse(hints: Hints): void {
    const { faults } = this.#renderer;
    const faultCount = faults.length;
    while (!this.#parseWindow(hints)) {
      faults.length = faultCount;
      this.#tree.stepBack();
    }
    this.#isPrepared = false;
  }

  /** After a parse, makes the next chunk cheap: finds a later place to resume, and a shortcut. */
  prepare(): void {
    if (this.#isPrepared) return;
    this.#isPrepared = true;
    const { length } = this.#source.text;
    if (length >= this.#nextTry.seam) this.#resumeLater(this.#last!.reading);

    const { reading, blocks } = this.#last!;
    this.#tree.fitWindow(blocks, this.#endOf(reading));
    this.#shortcut = chooseShortcut(reading, this.#pipeline.syntax, this.streaming);
    this.#lastResort = this.streaming
      ? lastResort(reading, length - this.#tree.redrawnFrom)
      : undefined;
  }

  #read(plan: Plan | undefined): Reading | undefined {
    const resume = plan?.resume ?? this.#sections.open.start;
    const from = resume.at.offset;
    const window = new Window(resume, this.#source.slice(from));
    const isDefined = (key: string) => this.#renderer.definitions.existsBefore(key, from);
    return read(
      window,
      plan?.lists ?? [],
      this.#pipeline,
      isDefined,
      this.streaming,
      this.incomplete,
    );
  }

  #endOf({ openFence, heldFrom }: Reading): OpenEnd {
    // An open tag would take the footnote section in, so the two go through the plugins together.
    const footer = this.#sections.open.hasHtml;
    const end = heldFrom ?? this.#source.text.length;
    if (this.streaming) return { footer, streamEnd: end, openFence };
    return this.incomplete ? { footer, cutEnd: end, openFence } : { footer };
  }

  #isFrontMatter({ window, groups }: Reading): boolean {
    const isAtStart = window.resume.at.offset === 0;
    return isAtStart && mayBecomeFrontMatter(this.#pipeline, window.text, groups[0][0]);
  }

  /** Returns false if the text reaches back over the place where parsing resumed. */
  #parseWindow(hints: Hints): boolean {
    const sections = this.#sections;
    const tree = this.#tree;
    const reading = this.#read(tree.plan);
    if (!reading) return false;
    this.#renderer.refuse(reading.refusals);

    const isHeld = this.#isFrontMatter(reading);
    let blocks: RootContent[] = [];
    if (!tree.plan) sections.open.hasHtml = false;

    for (const [index, group] of reading.groups.entries()) {
      const { open } = sections;
      const next = reading.starts.at(index);
      for (const block of group) blocks.push(block);
      open.hasHtml ||= this.#pipeline.mayParseHtml && group.some(containsHtml);
      if (next && (isHeld || !this.#mayEnd(blocks, next.resume.at.offset))) continue;

      if (!tree.show(blocks, next ? undefined : this.#endOf(reading), hints)) return false;
      sections.noteAsked(open, reading.asked, tree.plan !== undefined);
      if (!next) break;

      sections.startNew(next);
      this.reset();
      blocks = [];
    }
    this.#last = { reading, blocks };
    return true;
  }

  #mayEnd(blocks: RootContent[], end: number): boolean {
    const { open } = this.#sections;
    if (!open.hasHtml) return true;
    if (end < this.#nextTry.close) return false;
    const place = { inBody: this.#renderer.isInBody(open), preceded: open.preceded };
    if (closesItsTags(this.#pipeline, blocks, place)) return true;
    const size = end - this.#tree.resume.at.offset;
    this.#nextTry.close = end + 1 + (size > shortSection ? size * growthBetweenTries : 0);
    return false;
  }

  #resumeLater(reading: Reading): void {
    const { open } = this.#sections;
    const tree = this.#tree;
    const plan =
      open.hasHtml && this.streaming
        ? planInsideTags(reading, open.root, tree.plan, tree.resume)
        : reading.plan;
    if (!plan || this.#isFrontMatter(reading)) return;

    const later = this.#read(plan);
    const blocks = later?.groups.flat() ?? [];
    if (later && tree.adopt(plan, blocks, this.#endOf(later))) {
      this.#last = { reading: later, blocks };
    } else {
      const { length } = this.#source.text;
      this.#nextTry.seam = length + (length - tree.resume.at.offset) * growthBetweenTries;
    }
  }
}
