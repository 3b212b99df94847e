import type { Rendered } from '../base/update.js';
import { thrownBy, type MarkdownError } from '../base/errors.js';
import type { Pipeline } from '../pipeline/pipeline.js';
import { createHints, type Update } from '../base/update.js';
import { OpenSection } from './open-section.js';
import { References } from './references.js';
import { SectionRenderer } from './section-renderer.js';
import { Sections } from './sections.js';
import { SourceText } from './source-text.js';

/**
 * Keeps the tree of a text that mostly grows at its end. Each update reuses the tree before it, and
 * changes some of its arrays in place.
 */
export class IncrementalDocument {
  #source: SourceText;
  #sections: Sections;
  #renderer: SectionRenderer;
  #open: OpenSection;
  #references: References;
  #revision = 0;
  /** The faults that were reported, so that a block that keeps growing is reported once. */
  #reported = new Map<string, number>();

  constructor(pipeline: Pipeline) {
    const source = new SourceText(pipeline.settings.limits);
    const sections = new Sections(source, pipeline.start);
    this.#source = source;
    this.#sections = sections;
    this.#renderer = new SectionRenderer(pipeline, source);
    this.#open = new OpenSection(pipeline, source, sections, this.#renderer);
    this.#references = new References(pipeline, source, sections, this.#renderer, this.#open);
  }

  update(content: string, streaming = false, incomplete = false): Update & Rendered {
    const open = this.#open;
    const hints = createHints();
    const change = this.#source.update(content);
    if (change.appended === undefined) this.#reopen(change.editedAt);

    const retry = this.#sections.failed.splice(0);
    const { rest } = this.#source;
    const { appended } = change;
    const isSameEnd = streaming === open.streaming && incomplete === open.incomplete;
    const maySkip = isSameEnd && retry.length === 0 && this.#revision > 0;
    const isSkipped =
      maySkip && appended !== undefined && (!appended || open.skip(appended, hints));
    open.streaming = streaming;
    open.incomplete = incomplete;
    if (!isSameEnd && this.#revision > 0) this.#references.reviewPending();
    if (!isSkipped) open.parse(hints);
    this.#references.update(retry, hints);
    open.prepare();

    this.#revision++;
    this.#renderer.faults.push(...rest.faults);
    return {
      tree: this.#sections.assemble([...this.#references.footer, ...rest.nodes], hints),
      errors: this.#takeErrors(),
      hints,
      revision: this.#revision,
      appended: appended?.length,
    };
  }

  /** Runs the asynchronous plugins on the sections that have finished. The next update shows them. */
  completeDrafts(onResult: () => void): void {
    const sections = this.#sections;
    for (const { section, root, complete } of this.#renderer.drafts.splice(0)) {
      const isShown = () => section.root === root && sections.all[section.number] === section;
      if (!isShown()) continue;
      complete().then(
        (result) => {
          if (!isShown()) return;
          sections.show(section, result);
          onResult();
        },
        (cause: unknown) => {
          if (!isShown()) return;
          const error = thrownBy('plugin', 'A plugin', cause);
          this.#renderer.faults.push({ error, offset: section.start.at.offset });
          onResult();
        },
      );
    }
  }

  #reopen(offset: number): void {
    for (const { defines } of this.#sections.reopen(offset).reverse()) {
      this.#renderer.definitions.remove(defines);
    }
    this.#open.reset();
    this.#references.reset();
    const from = this.#sections.open.start.at.offset;
    for (const [key, at] of this.#reported) if (at >= from) this.#reported.delete(key);
  }

  #takeErrors(): MarkdownError[] {
    return this.#renderer.faults.splice(0).flatMap(({ error, offset }) => {
      const key = `${error.code} ${offset}`;
      if (this.#reported.has(key)) return [];
      this.#reported.set(key, offset);
      return error;
    });
  }
}
