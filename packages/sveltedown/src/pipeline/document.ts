import type { Root } from 'hast';
import { readCache, writeCache } from './cache.js';
import { overLimit, thrownBy, type MarkdownError } from './errors.js';
import { toFault } from './limits/refuse.js';
import type { Pipeline } from './pipeline.js';
import { wholeRun, type Run } from './run.js';
import { normalize, requireText } from './source.js';
import { plainText } from './tree.js';
import type { Cache } from './types.js';

/** A tree that can always be shown, and whatever went wrong on the way to it. */
export interface Rendered {
  tree: Root;
  errors: MarkdownError[];
  /** Whether the whole document had to be shown as plain text. */
  failed?: boolean;
}

/** What is shown for a document that could not be processed. */
export function fallBack(content: unknown, cause: unknown): Rendered {
  const children = typeof content === 'string' && content ? [plainText(normalize(content))] : [];
  const errors = [thrownBy('plugin', 'A plugin', cause)];
  return { tree: { type: 'root', children }, errors, failed: true };
}

function begin(pipeline: Pipeline, content: string) {
  const run = wholeRun(normalize(content));
  const { limits } = pipeline.settings;
  if (run.text.length > limits.length) throw overLimit('length', limits.length);
  const { tree, refusals } = pipeline.parse(run.text);
  run.faults = refusals.map((refusal) => toFault(refusal, limits));
  return [tree, run] as const;
}

function end(tree: Root, run: Run, store: () => void): Rendered {
  // A hit would not report the refusals again, so such a tree is not kept.
  if (run.faults.length === 0) store();
  return { tree, errors: run.faults.map((fault) => fault.error) };
}

/** Processes a whole document. It never throws. */
export function renderDocument(pipeline: Pipeline, content: unknown, cache?: Cache): Rendered {
  try {
    const text = requireText(content);
    const cached = readCache(cache, text, pipeline.settings);
    if (cached) return { tree: cached, errors: [] };

    const [mdast, run] = begin(pipeline, text);
    const tree = pipeline.transform(mdast, run);
    return end(tree, run, () => writeCache(cache, text, pipeline.settings, tree));
  } catch (cause) {
    return fallBack(content, cause);
  }
}

/** The same, for plugins that may be asynchronous. It never rejects. */
export async function renderDocumentAsync(
  pipeline: Pipeline,
  content: unknown,
  cache?: Cache,
): Promise<Rendered> {
  try {
    const text = requireText(content);
    const cached = readCache(cache, text, pipeline.settings);
    if (cached) return { tree: cached, errors: [] };

    const [mdast, run] = begin(pipeline, text);
    const tree = await pipeline.transformAsync(mdast, run);
    return end(tree, run, () => writeCache(cache, text, pipeline.settings, tree));
  } catch (cause) {
    return fallBack(content, cause);
  }
}
