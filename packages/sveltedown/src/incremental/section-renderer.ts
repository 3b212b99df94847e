import type { Root } from 'hast';
import type { RootContent } from 'mdast';
import { thrownBy } from '../base/errors.js';
import { toFault, type Fault, type Refusal } from '../parse/limits/refuse.js';
import { retryWithoutAsync } from '../pipeline/async-plugins.js';
import type { Pipeline } from '../pipeline/pipeline.js';
import type { Part, Run } from '../pipeline/run.js';
import { Tally } from '../pipeline/tally.js';
import { copyNode } from './copy-node.js';
import { Definitions, toDefined } from './definitions.js';
import type { Section } from './sections.js';
import type { SourceText } from './source-text.js';

/** Describes blocks that end the document. */
export interface OpenEnd extends Pick<Run, 'streamEnd' | 'cutEnd' | 'openFence'> {
  /** Whether the footnote section goes after them. */
  footer: boolean;
}

/** A finished section that is shown without its asynchronous plugins. */
export interface Draft {
  section: Section;
  root: Root;
  /** Runs it through all the plugins. */
  complete(): Promise<Root>;
}

/** Takes blocks through the plugins as a part of their document, and keeps what parts share. */
export class SectionRenderer {
  readonly definitions = new Definitions();
  readonly footnotes = new Tally();
  readonly slugs = new Tally();
  /** What went wrong since the list was last emptied. */
  readonly faults: Fault[] = [];
  /** The drafts that were made since the list was last emptied. */
  readonly drafts: Draft[] = [];
  #pipeline: Pipeline;
  #source: SourceText;

  constructor(pipeline: Pipeline, source: SourceText) {
    this.#pipeline = pipeline;
    this.#source = source;
  }

  isInBody(section: Section): boolean {
    return this.#pipeline.hasForeignCode && section.hasHtml && section.preceded;
  }

  refuse(refusals: Refusal[]): void {
    const { limits } = this.#pipeline.settings;
    for (const refusal of refusals) this.faults.push(toFault(refusal, limits));
  }

  /**
   * Returns the tree for the `blocks` of a section, which start at `from`, or nothing if a plugin
   * threw. Without `end`, they finish the section.
   */
  render(section: Section, blocks: RootContent[], from: number, end?: OpenEnd): Root | undefined {
    const pipeline = this.#pipeline;
    // Plugins change the tree in place, and these blocks may be needed again.
    const isKept = end !== undefined || pipeline.hasForeignCode;
    try {
      const root = retryWithoutAsync(() => {
        const run = this.#startRun(section, from, end);
        const children = isKept ? blocks.map(copyNode) : blocks;
        const root = pipeline.transform({ type: 'root', children }, run);
        section.emitted = section.preceded || Boolean(run.part.emitted);
        return root;
      });
      if (!end && pipeline.hasAsyncPlugin) {
        this.drafts.push({ section, root, complete: () => this.#complete(section, blocks, from) });
      }
      return root;
    } catch (cause) {
      this.faults.push({ error: thrownBy('plugin', 'A plugin', cause), offset: from });
      return undefined;
    }
  }

  #runOf(section: Section, from: number, define: Part['define'], end?: OpenEnd) {
    const { footnotes, slugs, faults } = this;
    const { footer = false, ...ending } = end ?? {};
    const { preceded, index: firstIndex } = section;
    const part: Part = { preceded, firstIndex, footer, inBody: this.isInBody(section), define };
    const { text } = this.#source;
    return { text, from, footnotes, slugs, faults, part, metas: new Map(), ...ending };
  }

  /** Takes back what the text from `from` on has counted and defined, for a run that does it anew. */
  #startRun(section: Section, from: number, end?: OpenEnd) {
    const { definitions } = this;
    this.footnotes.rewind(from);
    this.slugs.rewind(from);
    const replaced = section.defines.findLastIndex(({ offset }) => offset < from) + 1;
    definitions.remove(section.defines.splice(replaced));

    const define: Part['define'] = (own) => {
      const entries = own.map((node) => toDefined(node, from)).sort((a, b) => a.offset - b.offset);
      for (const entry of entries) section.defines.push(entry);
      definitions.add(entries);
      return (key) => definitions.use(key);
    };
    return { ...this.#runOf(section, from, define, end), skipsAsync: true };
  }

  /** The draft has done the counting and defining, so this run changes nothing that is shared. */
  #complete(section: Section, children: RootContent[], from: number): Promise<Root> {
    const run = this.#runOf(section, from, () => (key) => this.definitions.find(key));
    return this.#pipeline.transformAsync(
      { type: 'root', children },
      { ...run, footnotes: this.footnotes.before(from), slugs: this.slugs.before(from) },
    );
  }
}
