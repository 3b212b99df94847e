import { memoize } from '../base/equal.js';
import { thrownBy, type MarkdownError } from '../base/errors.js';
import type { RenderOptions } from '../base/types.js';
import { Lookup, rendererTables } from '../base/lookup.js';

/** What a component's props come to: `value`, or the `error` that makes them unusable. */
export type Setup<Value> = { lookup: Lookup } & (
  { value: Value; error?: undefined } | { value?: undefined; error: MarkdownError }
);

/**
 * Makes the function that turns one component's props into its set-up. It gives the same result
 * for props that are equal, so that `rehypePlugins={[x]}` written inline rebuilds nothing.
 */
export function createSetup<Props extends RenderOptions, Settings, Value>(
  toSettings: (props: Props, renderedTags: string[]) => Settings,
  create: (settings: Settings) => Value,
): (props: Props) => Setup<Value> {
  const lookupFor = memoize((tables: ReturnType<typeof rendererTables>) => new Lookup(tables));
  const valueFor = memoize(create);
  let last: Setup<Value> | undefined;

  return (props) => {
    try {
      const lookup = lookupFor(rendererTables(props));
      const value = valueFor(toSettings(props, lookup.renderedTags));
      if (last?.lookup !== lookup || last.value !== value) last = { lookup, value };
      return last;
    } catch (cause) {
      const lookup = lookupFor(rendererTables({}));
      return { lookup, error: thrownBy('plugin', 'Setting up a plugin', cause) };
    }
  };
}
