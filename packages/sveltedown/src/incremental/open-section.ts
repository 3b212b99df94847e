// The end of the document: the one section that new text goes into.
//
// Invariant: after each step the sections show what one parse of the whole text would, apart from
// definitions that changed, which `References` then follows up.

import type { RootContent } from 'mdast';
import type { Pipeline } from '../pipeline/pipeline.js';
import type { Hints } from '../base/update.js';
import { closesItsTags, containsHtml } from './open-html.js';
import { chooseShortcut } from './skip/choose.js';
import { read, type Plan, type Reading } from './reading.js';
import { Seam } from './seam.js';
import type { SectionRenderer } from './section-renderer.js';
import type { Sections } from './sections.js';
import { Budget } from './skip/budget.js';
import { Window, type Resume } from '../parse/window.js';
import type { Shortcut } from './skip/shortcut.js';
import type { SourceText } from './source-text.js';
import { mayBecomeFrontMatter } from './front-matter.js';

export class OpenSection {
  streaming = false;
  #pipeline: Pipeline;
  #source: SourceText;
  #sections: Sections;
  #renderer: SectionRenderer;
  #budget = new Budget();
  #seam?: Seam;
  #shortcut?: Shortcut;
  /** The last parse, until `prepare` has used it. */
  #last?: { window: Window; reading: Reading };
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
  }

  /** Forgets every shortcut, so that the next parse starts where the section does. */
  reset(): void {
    this.#seam = this.#shortcut = undefined;
    this.#nextTry = { seam: 0, close: 0 };
  }

  /** Takes a chunk without parsing, if it can. */
  skip(chunk: string, hints: Hints): boolean {
    this.#budget.noteChunk();
    const root = this.#shortcut?.(chunk, hints);
    if (!root) return false;
    this.#sections.show(this.#sections.open, root);
    const plan = this.#shortcut!.takePlan?.();
    if (plan) this.#adopt(plan, hints);
    return true;
  }

  /** Parses the open end again, and finishes what sections it can. */
  parse(hints: Hints): void {
    this.#shortcut = undefined;
    const { faults } = this.#renderer;
    const faultCount = faults.length;
    if (this.#seam && this.#parseFrom(this.#seam, hints)) return;
    faults.length = faultCount;
    this.#seam = undefined;
    this.#parseFrom(undefined, hints);
  }

  /** Makes the next chunk cheap: finds a later place to resume, and a way to skip the parse. */
  prepare(hints: Hints): void {
    const last = this.#last;
    this.#last = undefined;
    if (!last) return;

    const { window, reading } = last;
    const { open } = this.#sections;
    if (reading.plan && !open.failed && this.#source.text.length >= this.#nextTry.seam)
      this.#adopt(reading.plan, hints);
    const resume = this.#seam?.resume ?? open.start;
    this.#shortcut = chooseShortcut(
      window,
      reading,
      resume,
      open,
      this.#pipeline,
      this.streaming,
      this.#budget,
      hints,
    );
  }

  #read(resume: Resume, lists: Seam['lists']) {
    const from = resume.at.offset;
    const window = new Window(resume, this.#source.slice(from));
    const asked = new Set<string>();
    const { definitions } = this.#renderer;
    const isDefined = (key: string) => definitions.existsBefore(key, from);
    const reading = read(window, lists, this.#pipeline, { isDefined, asked }, this.streaming);
    return reading && { window, reading, asked };
  }

  /** Runs the last blocks of the document through the plugins. */
  #renderEnd(blocks: RootContent[], from: number, { openFence }: Reading) {
    const { open } = this.#sections;
    const stream = this.streaming && { streamEnd: this.#source.text.length, openFence };
    // An open tag would take the footnote section in, so the two go through the plugins together.
    return this.#renderer.render(open, { blocks, from, footer: open.hasHtml, ...stream });
  }

  #parseFrom(seam: Seam | undefined, hints: Hints): boolean {
    const sections = this.#sections;
    const resume = seam?.resume ?? sections.open.start;
    const result = this.#read(resume, seam?.lists ?? []);
    if (!result) return false;
    const { reading, asked } = result;
    const { groups, starts } = reading;
    this.#renderer.refuse(reading.refusals);

    const isHeld =
      resume.at.offset === 0 &&
      mayBecomeFrontMatter(this.#pipeline, result.window.text, groups[0][0]);
    let from = resume.at.offset;
    let blocks: RootContent[] = [];
    if (!seam) sections.open.hasHtml = false;

    for (const [index, group] of groups.entries()) {
      const { open } = sections;
      const next = starts.at(index);
      for (const block of group) blocks.push(block);
      open.hasHtml ||= this.#pipeline.mayParseHtml && group.some(containsHtml);
      if (next && (isHeld || !this.#mayEnd(blocks, from, next.resume.at.offset))) continue;

      let root = next
        ? this.#renderer.render(open, { blocks, from })
        : this.#renderEnd(blocks, from, reading);
      if (seam) {
        root &&= seam.join(open.root, root, hints);
        if (!root) return false;
      }
      sections.noteAsked(open, asked, seam !== undefined);
      sections.show(open, root);
      if (!next) break;

      sections.startNew(next);
      this.reset();
      seam = undefined;
      blocks = [];
      from = next.resume.at.offset;
    }
    this.#last = result;
    return true;
  }

  #mayEnd(blocks: RootContent[], from: number, end: number): boolean {
    const { open } = this.#sections;
    if (!open.hasHtml) return true;
    if (end < this.#nextTry.close) return false;
    const place = { inBody: this.#renderer.isInBody(open), preceded: open.preceded };
    if (closesItsTags(this.#pipeline, blocks, place)) return true;
    // Trying again after each of very many blocks would take quadratic time.
    this.#nextTry.close = end + 1 + (end - from > 2000 ? (end - from) / 4 : 0);
    return false;
  }

  #adopt({ resume, lists }: Plan, hints: Hints): void {
    const { open } = this.#sections;
    const { faults } = this.#renderer;
    const faultCount = faults.length;
    const { reading } = this.#read(resume, lists) ?? {};
    const root = reading && this.#renderEnd(reading.groups.flat(), resume.at.offset, reading);
    const seam = root && Seam.verify(resume, lists, open.root, root, hints);
    faults.length = faultCount;

    const { length } = this.#source.text;
    const from = (this.#seam?.resume ?? open.start).at.offset;
    if (seam) this.#seam = seam;
    else this.#nextTry.seam = length + (length - from) / 8;
  }
}
