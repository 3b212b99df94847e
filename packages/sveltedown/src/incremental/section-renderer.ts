import type { RootContent } from 'mdast';
import { thrownBy } from '../base/errors.js';
import { toFault, type Fault, type Refusal } from '../parse/limits/refuse.js';
import type { Pipeline } from '../pipeline/pipeline.js';
import type { Run } from '../pipeline/run.js';
import { Tally } from '../pipeline/tally.js';
import { Definitions, toDefined } from './definitions.js';
import type { Section } from './sections.js';
import type { SourceText } from './source-text.js';

export interface Piece extends Pick<Run, 'streamEnd' | 'openFence'> {
  blocks: RootContent[];
  /** Where in the document the blocks start. */
  from: number;
  /** Whether the footnote section goes after them. */
  footer?: boolean;
}

/** Takes blocks through the plugins as a part of their document, and keeps what parts share. */
export class SectionRenderer {
  readonly definitions = new Definitions();
  readonly footnotes = new Tally();
  readonly slugs = new Tally();
  /** What went wrong since the list was last emptied. */
  readonly faults: Fault[] = [];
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

  /** Returns the tree for a piece of `section`, or nothing if a plugin threw. */
  render(section: Section, { blocks, from, footer = false, ...stream }: Piece) {
    const { definitions, footnotes, slugs, faults } = this;
    footnotes.rewind(from);
    slugs.rewind(from);
    const replaced = section.defines.findLastIndex(({ offset }) => offset < from) + 1;
    definitions.remove(section.defines.splice(replaced));

    const part: Run['part'] = {
      preceded: section.preceded,
      firstIndex: section.index,
      footer,
      inBody: this.isInBody(section),
      define(own) {
        const entries = own
          .map((node) => toDefined(node, from))
          .sort((a, b) => a.offset - b.offset);
        for (const entry of entries) section.defines.push(entry);
        definitions.add(entries);
        return (key) => definitions.use(key);
      },
    };
    try {
      const run = {
        text: this.#source.text,
        from,
        footnotes,
        slugs,
        faults,
        part,
        metas: new Map(),
        ...stream,
      };
      const root = this.#pipeline.transform({ type: 'root', children: blocks }, run);
      section.emitted = section.preceded || Boolean(part.emitted);
      return root;
    } catch (cause) {
      faults.push({ error: thrownBy('plugin', 'A plugin', cause), offset: from });
      return undefined;
    }
  }
}
