import type { Root } from 'hast';
import { readCache, writeCache } from './cache.js';
import { overLimit, thrownBy } from '../base/errors.js';
import { MarkupMeter } from '../parse/limits/markup.js';
import { toFault } from '../parse/limits/refuse.js';
import { Window } from '../parse/window.js';
import type { Parsed } from '../parse/single-pass.js';
import type { Pipeline } from './pipeline.js';
import { wholeRun, type Run } from './run.js';
import { normalize, requireText } from '../base/source.js';
import { plainText } from '../base/tree.js';
import type { Rendered } from '../base/update.js';
import type { Cache } from '../base/types.js';

/** What is shown for a document that could not be processed. */
export function fallBack(content: unknown, cause: unknown): Rendered {
  const children = typeof content === 'string' && content ? [plainText(normalize(content))] : [];
  const errors = [thrownBy('plugin', 'A plugin', cause)];
  return { tree: { type: 'root', children }, errors, failed: true };
}

/** Parses the text of a run. It may note in the run how the text ends. */
export type ReadDocument = (pipeline: Pipeline, run: Run) => Parsed;

const readAsItIs: ReadDocument = (pipeline, { text }) => {
  const window = new Window(pipeline.start, text);
  const parsed = pipeline.parse(window.text);
  return { tree: parsed.tree, refusals: window.place(parsed) };
};

/** Parses the text, and gives what makes the result once the plugins have run. */
function begin(pipeline: Pipeline, content: string, cache?: Cache, read = readAsItIs) {
  const text = normalize(content);
  const { settings } = pipeline;
  const { limits } = settings;
  if (text.length > limits.length) throw overLimit('length', limits.length);
  const meter = new MarkupMeter(limits);
  meter.read(text);
  const run = wholeRun(text.slice(0, meter.cut));
  const { tree: mdast, refusals } = read(pipeline, run);
  run.faults = refusals.map((refusal) => toFault(refusal, limits));

  function end(markdown: Root): Rendered {
    const rest = meter.refuse(text);
    const tree = { ...markdown, children: markdown.children.concat(rest.nodes) };
    const errors = [...run.faults, ...rest.faults].map((fault) => fault.error);
    // A hit would not report the refusals again, so such a tree is not kept.
    if (errors.length === 0) writeCache(cache, content, settings, tree);
    return { tree, errors };
  }
  return { mdast, run, end };
}

/** Processes a whole document. It never throws. */
export function renderDocument(
  pipeline: Pipeline,
  content: unknown,
  cache?: Cache,
  read?: ReadDocument,
): Rendered {
  try {
    const text = requireText(content);
    const cached = readCache(cache, text, pipeline.settings);
    if (cached) return { tree: cached, errors: [] };

    const { mdast, run, end } = begin(pipeline, text, cache, read);
    return end(pipeline.transform(mdast, run));
  } catch (cause) {
    return fallBack(content, cause);
  }
}

/** The same, for plugins that may be asynchronous. It never rejects. */
export async function renderDocumentAsync(
  pipeline: Pipeline,
  content: unknown,
  cache?: Cache,
  read?: ReadDocument,
): Promise<Rendered> {
  try {
    const text = requireText(content);
    const cached = readCache(cache, text, pipeline.settings);
    if (cached) return { tree: cached, errors: [] };

    const { mdast, run, end } = begin(pipeline, text, cache, read);
    return end(await pipeline.transformAsync(mdast, run));
  } catch (cause) {
    return fallBack(content, cause);
  }
}
