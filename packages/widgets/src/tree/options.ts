import type { Snippet } from 'svelte';
import { booleanRule, type Rule } from 'sveltedown/extension';
import { recordRule, type WidgetOptions } from '../shared/options.js';

interface Place {
  /** The key or index in the parent. The root has none. */
  key: string | number | undefined;
  /** The keys and indices from the root. */
  path: (string | number)[];
}

export interface JsonValueArg<Value> extends Place {
  value: Value;
  /** The value as text. A number keeps its digits, however long it is. */
  text: string;
}

export interface JsonGroupArg extends Place {
  /** The number of entries so far. */
  size: number;
}

export interface JsonTreeOptions extends WidgetOptions {
  /** Draw every `json` fence as a tree, unless it says `tree=false`. Default: `false`. */
  all?: boolean;
  /** Levels that start open, unless the fence says `depth=`. Default: 2. */
  depth?: number;
  /** What to draw after the key, by the value's type. */
  snippets?: {
    string?: Snippet<[JsonValueArg<string>]>;
    number?: Snippet<[JsonValueArg<number>]>;
    boolean?: Snippet<[JsonValueArg<boolean>]>;
    null?: Snippet<[JsonValueArg<null>]>;
    object?: Snippet<[JsonGroupArg]>;
    array?: Snippet<[JsonGroupArg]>;
  };
}

export interface JsonTreeProps extends Omit<JsonTreeOptions, 'all'> {
  /** Any value. Dates, maps, sets and big integers are shown too. */
  data: unknown;
  title?: string;
}

export const treeRules: Record<string, Rule> = {
  all: booleanRule,
  depth: [(value) => typeof value === 'number' && value >= 0, 'a number, 0 or more'],
  snippets: recordRule(['string', 'number', 'boolean', 'null', 'object', 'array'], 'function'),
};
