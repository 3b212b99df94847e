// What reaches from one section into another: definitions, footnote numbers and heading ids.
//
// Invariant: a finished section is processed again only if a label that it asked about has changed,
// or if it counts footnotes or headings and an earlier count has changed.

import type { RootContent } from 'hast';
import { unwrapPending } from '../heal/pending.js';
import { parseReferences, pendingKey } from '../heal/references.js';
import type { Pipeline } from '../pipeline/pipeline.js';
import type { Tally } from '../pipeline/tally.js';
import { plainText } from '../base/tree.js';
import type { Hints } from '../base/update.js';
import type { OpenSection } from './open-section.js';
import type { SectionRenderer } from './section-renderer.js';
import { createSection, type Section, type Sections } from './sections.js';
import type { SourceText } from './source-text.js';
import { documentStart, startOf, Window } from '../parse/window.js';

/** Takes back what was counted from `offset` on, to hand it out again section by section. */
function takeBack(tally: Tally, offset: number) {
  const entries = tally.rewind(offset).filter((entry) => entry.offset < Infinity);
  let next = 0;
  return (end: number) => {
    const from = next;
    while (next < entries.length && entries[next].offset < end) next++;
    return entries.slice(from, next);
  };
}

/**
 * Work is counted in sections visited; a footnote counts as twenty. While `streaming`, after more
 * than this the next follow-up waits for text in proportion, which keeps the total linear.
 */
const muchWork = 2000;

export class References {
  /** The footnote section, unless the open section ends with it. */
  footer: RootContent[] = [];
  #pipeline: Pipeline;
  #source: SourceText;
  #sections: Sections;
  #renderer: SectionRenderer;
  #open: OpenSection;
  #work = 0;
  #waitUntil = 0;
  #reviewsPending = false;
  /** Whether `footer` is up to date. It is empty while all notes are pending. */
  #hasFooter = false;

  constructor(
    pipeline: Pipeline,
    source: SourceText,
    sections: Sections,
    renderer: SectionRenderer,
    open: OpenSection,
  ) {
    this.#pipeline = pipeline;
    this.#source = source;
    this.#sections = sections;
    this.#renderer = renderer;
    this.#open = open;
  }

  /** After an edit, nothing may wait. */
  reset(): void {
    this.#waitUntil = 0;
  }

  /** Has the references that lack a definition drawn again, as they are pending or no longer so. */
  reviewPending(): void {
    this.#reviewsPending = true;
    this.#waitUntil = 0;
  }

  /** Follows up what the last parse changed, and gives the sections in `retry` another try. */
  update(retry: Section[], hints: Hints): void {
    const sections = this.#sections;
    const { definitions, footnotes, slugs } = this.#renderer;
    const mayWait = this.#open.streaming && !sections.open.hasHtml && retry.length === 0;
    if (mayWait && this.#source.text.length < this.#waitUntil) return;
    let definitionsChanged = false;
    this.#work = 0;

    // A section that is processed again can change a definition in turn, but not without end.
    for (let round = 0; round < 4; round++) {
      const { keys, any } = definitions.takeChanges();
      definitionsChanged ||= any;
      if (this.#reviewsPending) keys.push(pendingKey);
      this.#reviewsPending = false;
      const used = new Set(keys.filter((key) => sections.asked.has(key)));
      const verdicts = new Map<Set<string> | undefined, boolean>([[undefined, false]]);
      const isStale = ({ asked }: Section) => {
        if (!verdicts.has(asked))
          verdicts.set(
            asked,
            [...used].some((key) => asked!.has(key)),
          );
        return verdicts.get(asked);
      };
      const stale = [...retry.splice(0), ...(used.size > 0 ? sections.all.filter(isStale) : [])];
      if (stale.length === 0) break;
      this.#redo(new Set(stale), hints);
    }

    const isInOpenSection = sections.open.hasHtml;
    if (!isInOpenSection) footnotes.rewind(Infinity);
    const countsChanged = [footnotes.takeChanged(), slugs.takeChanged()].includes(true);
    const hasFooter = !isInOpenSection && footnotes.order.length > 0;
    if (!hasFooter) this.footer = [];
    else if (countsChanged || definitionsChanged || !this.#hasFooter) this.#renderFooter();
    this.#hasFooter = hasFooter;
    this.#waitUntil = this.#work > muchWork ? this.#source.text.length + this.#work / 4 : 0;
  }

  #redo(stale: Set<Section>, hints: Hints): void {
    const sections = this.#sections;
    const tallies = [this.#renderer.footnotes, this.#renderer.slugs];
    const first = sections.all.find((section) => stale.has(section))!;
    const endsWithFooter = sections.open.hasHtml && this.#renderer.footnotes.order.length > 0;
    const takers = tallies.map((tally) => takeBack(tally, first.start.at.offset));
    const { open } = sections;
    if (endsWithFooter) stale.add(open);
    let shifted = false;
    this.#work += sections.all.length - first.number;

    for (const section of sections.all.slice(first.number)) {
      const counted = takers.map((take) => take(sections.endOf(section)));
      if (!stale.has(section) && !(shifted && counted.some(({ length }) => length > 0))) {
        tallies.forEach((tally, index) => tally.addAll(counted[index]));
      } else if (section === open) {
        this.#open.reset();
        this.#open.parse(hints);
      } else {
        this.#renderAgain(section);
        if (open.hasHtml && this.#renderer.footnotes.order.length > 0) stale.add(open);
        shifted ||= tallies.some(
          (tally, index) => !tally.endsWith(counted[index], section.start.at.offset),
        );
      }
    }
  }

  #renderAgain(section: Section): void {
    const { definitions } = this.#renderer;
    const from = section.start.at.offset;
    const next = this.#sections.all[section.number + 1];
    // The start of the next block decides where this one's containers end.
    const window = new Window(section.start, this.#source.slice(from, next.reach));
    const asked = new Set<string>();
    const isDefined = (key: string) => definitions.find(key) !== undefined;
    const { streaming, incomplete } = this.#open;
    const around = { isDefined, asked, knowsAll: true };
    const parsed = parseReferences(
      this.#pipeline.parse,
      window.text,
      around,
      streaming || incomplete,
    );
    if (incomplete) unwrapPending(parsed.tree);
    window.place(parsed);

    const blocks = parsed.tree.children.filter(
      (node) => startOf(node).offset < next.start.at.offset,
    );
    this.#sections.noteAsked(section, asked, false);
    this.#sections.show(section, this.#renderer.render(section, blocks, from));
  }

  #renderFooter(): void {
    const { footnotes, slugs, definitions } = this.#renderer;
    this.#work += 20 * footnotes.order.length;
    const section = createSection(documentStart, 0, this.#sections.open);
    const root = this.#renderer.render(section, [], Infinity, { footer: true });

    const sourceOf = (id: string) => {
      const { start, end } = definitions.find(`^${id}`)?.position ?? {};
      return this.#source.slice(start?.offset ?? 0, end?.offset ?? 0);
    };
    this.footer = root?.children ?? [plainText(footnotes.order.map(sourceOf).join('\n'))];
    for (const tally of [footnotes, slugs]) {
      tally.rewind(Infinity);
      tally.takeChanged();
    }
  }
}
