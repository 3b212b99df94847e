// Nothing tells whether a plugin is asynchronous until it runs. So each foreign transformer is
// watched, and a run that cannot wait leaves out those that have once been seen to be.

import type { Transformer } from 'unified';
import { runs } from './run.js';

/** Ends a run that cannot wait. Its tree is lost, as the plugin may go on changing it. */
class FoundAsync extends Error {}

type Direct = (...parameters: [Parameters<Transformer>[0], Parameters<Transformer>[1]]) => unknown;

/** Gives a transformer that takes a callback the form of one that returns its result. */
function withoutCallback(transformer: Transformer): Direct {
  if (transformer.length < 3) return transformer as Direct;
  return (tree, file) => {
    let outcome: { result: unknown } | undefined;
    let resolve: ((result: unknown) => void) | undefined;
    transformer(tree, file, (error, node) => {
      outcome = { result: error ?? node };
      resolve?.(error ? Promise.reject(error) : node);
    });
    return outcome ? outcome.result : new Promise((settle) => (resolve = settle));
  };
}

export function watchForAsync(transformer: Transformer, onAsync: () => void): Transformer {
  const transform = withoutCallback(transformer);
  let isAsync = false;

  const watched: Direct = (tree, file) => {
    const skipsAsync = runs.get(file)?.skipsAsync;
    if (isAsync && skipsAsync) return undefined;
    const result = transform(tree, file);
    if (typeof (result as PromiseLike<unknown> | undefined)?.then !== 'function') return result;
    isAsync = true;
    onAsync();
    if (!skipsAsync) return result;
    // The run that waits for it will meet the same error.
    Promise.resolve(result).catch(() => {});
    throw new FoundAsync();
  };
  return watched as Transformer;
}

/** Calls `attempt`, which starts a run that `skipsAsync`, until that finds no new such plugin. */
export function retryWithoutAsync<Result>(attempt: () => Result): Result {
  try {
    return attempt();
  } catch (error) {
    if (error instanceof FoundAsync) return retryWithoutAsync(attempt);
    throw error;
  }
}
