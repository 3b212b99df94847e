import type { Root } from 'hast';
import { Lookup, rendererTables } from '../base/lookup.js';
import { entitiesLoading } from '../micromark/worker-entities.js';
import { decode, type Content } from './decode.js';
import { renderDocumentAsync, type ReadDocument } from './document.js';
import { memoize } from '../base/equal.js';
import { Pipeline } from './pipeline.js';
import { toSettings, type Settings } from './settings.js';
import type { Options, OrUndefined } from '../base/types.js';

export type CoreOptions = OrUndefined<Omit<Options, 'content'>>;

// Calls in a row mostly share their options, and some plugins are slow to set up.
const pipelineFor = memoize((settings: Settings) => new Pipeline(settings));

export async function treeOrThrow(
  content: Content,
  options: CoreOptions,
  renderedTags: string[],
  read?: ReadDocument,
) {
  if (entitiesLoading) await entitiesLoading;
  const pipeline = pipelineFor(toSettings(options, renderedTags));
  const { tree, errors } = await renderDocumentAsync(
    pipeline,
    decode(content),
    options.cache,
    read,
  );
  for (const error of errors) options.onerror?.(error);
  if (errors.length > 0) throw errors[0];
  return tree;
}

/**
 * Turns markdown into a filtered HTML tree, for `<Hast>` or for your own use. It takes text, or
 * bytes in UTF-8 or marked UTF-16, and rejects where a component would call `onerror`.
 */
export async function toHast(content: Content, options: CoreOptions = {}): Promise<Root> {
  return treeOrThrow(content, options, new Lookup(rendererTables(options)).renderedTags);
}
