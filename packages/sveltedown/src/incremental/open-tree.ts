// How the blocks of a window become the open section's tree.
//
// With no foreign code, the window goes through the plugins and is joined as hast. With it, the
// window is joined as mdast, and the plugins get a copy of the whole section. While `streaming`, a
// long section is handed to them only each time it has grown by an eighth, and its window between.

import type { Root as HastRoot } from 'hast';
import type { Root, RootContent } from 'mdast';
import type { Hints } from '../base/update.js';
import type { Resume } from '../parse/window.js';
import type { Plan } from './reading.js';
import { Seam } from './seam.js';
import type { OpenEnd, SectionRenderer } from './section-renderer.js';
import type { Sections } from './sections.js';

/** A place where parsing resumes, and how what follows it is joined. */
interface Place extends Plan {
  parsed?: Seam;
  drawn?: Seam;
}

/** Foreign plugins get all of a section that is no longer than this, at every chunk. */
const shortSection = 1000;
const growthBetweenRuns = 1 / 8;

const asRoot = (children: RootContent[]): Root => ({ type: 'root', children });

export class OpenTree {
  #sections: Sections;
  #renderer: SectionRenderer;
  #hasForeignCode: boolean;
  /** The latest place. One inside a text has the last one between nodes before it, to fall back on. */
  #places: Place[] = [];
  /** Whether the tree rests on a provisional place, and so needs a whole parse when it ends. */
  #isProvisional = false;
  /** With foreign code: the section's mdast, and the offset up to which windows will do. */
  #parsed = asRoot([]);
  #nextWholeRun = 0;

  constructor(sections: Sections, renderer: SectionRenderer, hasForeignCode: boolean) {
    this.#sections = sections;
    this.#renderer = renderer;
    this.#hasForeignCode = hasForeignCode;
  }

  get plan(): Plan | undefined {
    return this.#places.at(-1);
  }

  /** Where parsing resumes. */
  get resume(): Resume {
    return this.plan?.resume ?? this.#sections.open.start;
  }

  /** Where the text starts that the plugins get at the next chunk. */
  get redrawnFrom(): number {
    return (this.#places.at(-1)?.drawn ? this.resume : this.#sections.open.start).at.offset;
  }

  reset(): void {
    this.#places = [];
    this.#isProvisional = false;
    this.#parsed = asRoot([]);
    this.#nextWholeRun = 0;
  }

  /** Gives up the latest place, as later text has reached back over it. */
  stepBack(): void {
    this.#places.pop();
    if (this.#places.length === 0) this.reset();
  }

  /**
   * Shows the blocks that were parsed from `resume` on. Without `end`, they finish the section.
   * Returns false if they cannot be joined.
   */
  show(blocks: RootContent[], end: OpenEnd | undefined, hints: Hints): boolean {
    const { open } = this.#sections;
    const place = this.#places.at(-1);
    const streamEnd = end?.streamEnd;
    if (this.#isProvisional && streamEnd === undefined) return false;
    // As mdast, a window fits whatever tags are open before it, so it cannot tell that they closed.
    if (!end && place?.parsed && open.hasHtml) return false;

    if (this.#hasForeignCode) {
      const parsed = place
        ? place.parsed!.join(this.#parsed, asRoot(blocks), hints)
        : asRoot(blocks);
      if (!parsed) return false;
      this.#parsed = parsed;
    }

    const usesWindow = !this.#hasForeignCode || (streamEnd ?? Infinity) < this.#nextWholeRun;
    let root: HastRoot | undefined;
    if (place?.drawn && usesWindow) {
      const window = this.#render(blocks, place.resume, end);
      root = window && place.drawn.join(open.root, window, hints);
    }
    if (!root && this.#hasForeignCode) root = this.#runWhole(end);
    else if (!place) root = this.#render(blocks, open.start, end);
    else if (!root) return false;
    this.#sections.show(open, root);
    return true;
  }

  /** Resumes by `plan` from now on, if the `blocks` that it gave are those that the tree ends with. */
  adopt(plan: Plan, blocks: RootContent[], end: OpenEnd): boolean {
    const place: Place = { ...plan };
    if (this.#hasForeignCode) {
      place.parsed = Seam.find(plan.resume, this.#parsed, asRoot(blocks), 'exact');
    } else place.drawn = this.#findDrawn(plan, blocks, end);
    if (!place.parsed && !place.drawn) return false;

    const isBetweenNodes = ({ resume }: Plan) => resume.element !== undefined;
    this.#places = isBetweenNodes(plan) ? [place] : [...this.#places.filter(isBetweenNodes), place];
    this.#isProvisional ||= plan.isProvisional;
    return true;
  }

  /** Lets foreign plugins get only the window, whose `blocks` these are, until the next whole run. */
  fitWindow(blocks: RootContent[], end: OpenEnd): void {
    const place = this.#places.at(-1);
    if (place && !place.drawn && (end.streamEnd ?? Infinity) < this.#nextWholeRun) {
      place.drawn = this.#findDrawn(place, blocks, end);
    }
  }

  #findDrawn({ resume }: Plan, blocks: RootContent[], end: OpenEnd): Seam | undefined {
    const { root, failed } = this.#sections.open;
    const { faults } = this.#renderer;
    const faultCount = faults.length;
    const window = failed ? undefined : this.#render(blocks, resume, end);
    faults.length = faultCount;
    return window && Seam.find(resume, root, window, this.#hasForeignCode ? 'loose' : 'exact');
  }

  #runWhole(end: OpenEnd | undefined): HastRoot | undefined {
    const { start } = this.#sections.open;
    const size = (end?.streamEnd ?? 0) - start.at.offset;
    this.#nextWholeRun = size > shortSection ? start.at.offset + size * (1 + growthBetweenRuns) : 0;
    for (const place of this.#places) place.drawn = undefined;
    return this.#render(this.#parsed.children, start, end);
  }

  #render(blocks: RootContent[], { at }: Resume, end: OpenEnd | undefined) {
    return this.#renderer.render(this.#sections.open, blocks, at.offset, end);
  }
}
