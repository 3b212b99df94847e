import { readCache, writeCache } from '../pipeline/cache.js';
import { fallBack, renderDocument } from '../pipeline/document.js';
import type { Rendered } from '../base/update.js';
import type { Pipeline } from '../pipeline/pipeline.js';
import { requireText } from '../base/source.js';
import type { Cache } from '../base/types.js';
import type { Update } from '../base/update.js';
import { IncrementalDocument } from './incremental-document.js';

export interface Inputs {
  content: unknown;
  streaming: boolean | undefined;
  cache: Cache | undefined;
}

/**
 * Decides for `<AppendOnly>` between the incremental engine, the cache and a whole pass. A plugin
 * that we do not know may need the whole document, so it gets that whenever the text is finished.
 */
export class AppendOnlySource {
  #pipeline: Pipeline;
  #engine?: IncrementalDocument;
  #before?: Inputs;
  /** Whether `streaming` has turned false since it was last true. */
  #settled = false;
  #hadErrors = false;
  #tooLong = false;

  constructor(pipeline: Pipeline) {
    this.#pipeline = pipeline;
  }

  update(inputs: Inputs): Update & Rendered {
    const before = this.#before;
    this.#before = inputs;
    const hasJustSettled = !inputs.streaming && Boolean(before?.streaming);
    this.#settled = !inputs.streaming && (this.#settled || hasJustSettled);
    const wasTooLong = this.#tooLong;
    this.#tooLong = false;

    try {
      const content = requireText(inputs.content);
      return inputs.streaming || (before && !this.#settled)
        ? this.#grow(content, inputs.streaming)
        : this.#finish(content, inputs, !before || hasJustSettled);
    } catch (cause) {
      this.#engine = undefined;
      const update = fallBack(inputs.content, cause);
      this.#tooLong = update.errors[0].code === 'limit-length';
      return wasTooLong && this.#tooLong ? { ...update, errors: [] } : update;
    }
  }

  #grow(content: string, streaming?: boolean): Update & Rendered {
    const update = (this.#engine ??= new IncrementalDocument(this.#pipeline)).update(
      content,
      streaming,
    );
    this.#hadErrors ||= update.errors.length > 0;
    return update;
  }

  #finish(content: string, { streaming, cache }: Inputs, mayStore: boolean): Update & Rendered {
    const { hasForeignCode, settings } = this.#pipeline;
    const cached = !this.#engine && readCache(cache, content, settings);
    if (cached) return { tree: cached, errors: [] };

    if (hasForeignCode) {
      const whole = renderDocument(this.#pipeline, content, mayStore ? cache : undefined);
      // Block by block, a plugin that throws costs only the blocks that it throws on.
      if (whole.failed) return this.#grow(content);
      // With no `streaming` to say that the text is finished, more of it is likely.
      if (streaming === undefined && !this.#settled && typeof document !== 'undefined') {
        this.#grow(content);
      }
      return this.#settled && this.#hadErrors ? { ...whole, errors: [] } : whole;
    }

    const update = this.#grow(content);
    if (cache && mayStore && content && !this.#hadErrors) {
      writeCache(cache, content, settings, update.tree);
      // The engine would change the tree, which is now the cache's.
      this.#engine = undefined;
    }
    return update;
  }
}
