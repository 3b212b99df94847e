import { requireText } from '../base/source.js';
import type { Cache } from '../base/types.js';
import type { Rendered, Update } from '../base/update.js';
import { readCache, writeCache } from '../pipeline/cache.js';
import { fallBack, renderDocument, renderDocumentAsync } from '../pipeline/document.js';
import type { Pipeline } from '../pipeline/pipeline.js';
import { readCutOff } from './cut-off.js';
import { IncrementalDocument } from './incremental-document.js';

export interface Inputs {
  content: unknown;
  streaming: boolean | undefined;
  incomplete?: boolean;
  cache: Cache | undefined;
}

/** A whole pass with asynchronous plugins. It has no result while it runs. */
interface WholePass extends Pick<Inputs, 'content' | 'incomplete'> {
  result?: Rendered;
}

/** Text that is arriving is not cut off. The cache has the trees of finished texts only. */
function resolve(inputs: Inputs): Inputs {
  const incomplete = Boolean(inputs.incomplete) && !inputs.streaming;
  return { ...inputs, incomplete, cache: incomplete ? undefined : inputs.cache };
}

const readerFor = ({ incomplete }: Inputs) => (incomplete ? readCutOff : undefined);

/**
 * Decides for `<AppendOnly>` between the incremental engine, the cache and a whole pass. A plugin
 * that we do not know may need the whole document, so it gets that whenever the text is finished.
 */
export class AppendOnlySource {
  #pipeline: Pipeline;
  #engine?: IncrementalDocument;
  #inputs?: Inputs;
  /** Whether `streaming` has turned false since it was last true. */
  #isSettled = false;
  /** Whether the last update took the text for one that goes on. */
  #isGrowing = false;
  #hadErrors = false;
  #isTooLong = false;
  #whole?: WholePass;

  constructor(pipeline: Pipeline) {
    this.#pipeline = pipeline;
  }

  update(given: Inputs): Update & Rendered {
    const inputs = resolve(given);
    const { content, streaming } = inputs;
    const before = this.#inputs;
    const hasJustSettled = !streaming && Boolean(before?.streaming);
    const wasTooLong = this.#isTooLong;
    this.#inputs = inputs;
    this.#isSettled = !streaming && (this.#isSettled || hasJustSettled);
    this.#isGrowing = Boolean(streaming) || (before !== undefined && !this.#isSettled);
    this.#isTooLong = false;

    const awaited = !streaming && this.#isWholeCurrent() ? this.#whole?.result : undefined;
    if (awaited && !awaited.failed) return awaited;
    try {
      const text = requireText(content);
      // If a plugin has failed, the blocks stay as they are shown without it.
      if (awaited) return { ...this.#grow(text), errors: awaited.errors.splice(0) };
      if (this.#isGrowing) return this.#grow(text, streaming);
      return this.#finish(text, inputs, !before || hasJustSettled);
    } catch (cause) {
      this.#engine = undefined;
      const update = fallBack(content, cause);
      this.#isTooLong = update.errors[0].code === 'limit-length';
      return wasTooLong && this.#isTooLong ? { ...update, errors: [] } : update;
    }
  }

  /** Starts the asynchronous plugins on what the last update left out. After `onResult`, update again. */
  runAsyncPlugins(onResult: () => void): void {
    if (!this.#pipeline.hasAsyncPlugin || !this.#inputs) return;
    const { content, streaming, incomplete, cache } = this.#inputs;
    if (this.#isGrowing) this.#engine?.completeDrafts(onResult);

    // One whole pass runs at a time, so text that changes quickly does not pile them up.
    const isCovered = this.#whole && (!this.#whole.result || this.#isWholeCurrent());
    if (streaming || isCovered) return;
    const whole: WholePass = { content, incomplete };
    this.#whole = whole;
    const store = this.#isGrowing ? undefined : cache;
    void renderDocumentAsync(this.#pipeline, content, store, readerFor(this.#inputs)).then(
      (result) => {
        whole.result = this.#hadErrors ? { ...result, errors: [] } : result;
        onResult();
      },
    );
  }

  #isWholeCurrent(): boolean {
    const { content, incomplete } = this.#inputs!;
    return this.#whole?.incomplete === incomplete && this.#whole?.content === content;
  }

  #grow(content: string, streaming?: boolean): Update & Rendered {
    this.#engine ??= new IncrementalDocument(this.#pipeline);
    const update = this.#engine.update(content, streaming, this.#inputs!.incomplete);
    this.#hadErrors ||= update.errors.length > 0;
    return update;
  }

  #finish(content: string, inputs: Inputs, mayStore: boolean): Update & Rendered {
    const { streaming, cache } = inputs;
    const { hasForeignCode, hasAsyncPlugin, settings } = this.#pipeline;
    const cached = !this.#engine && readCache(cache, content, settings);
    if (cached) return { tree: cached, errors: [] };
    if (hasAsyncPlugin) return this.#grow(content);

    if (hasForeignCode) {
      const whole = renderDocument(
        this.#pipeline,
        content,
        mayStore ? cache : undefined,
        readerFor(inputs),
      );
      // Block by block, a plugin that throws costs only the blocks that it throws on.
      if (whole.failed) return this.#grow(content);
      // With no `streaming` to say that the text is finished, more of it is likely in a page.
      const mayGrow = streaming === undefined && typeof document !== 'undefined';
      if (mayGrow && !this.#isSettled) this.#grow(content);
      return this.#isSettled && this.#hadErrors ? { ...whole, errors: [] } : whole;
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
