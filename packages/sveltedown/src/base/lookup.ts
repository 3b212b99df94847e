import type { Component, Snippet } from 'svelte';
import { MarkdownError } from './errors.js';
import { isTagName } from './tree.js';
import type { RenderOptions } from './types.js';
import type { FenceArg, RendererArg } from './renderer-types.js';

export type Renderer<Arg extends object> =
  | { snippet: Snippet<[Arg]>; component?: undefined }
  | { component: Component<Arg>; snippet?: undefined };

export interface Match {
  /** The tag after any renaming. */
  tagName: string;
  renderer?: Renderer<RendererArg>;
}

/** Props that can hold a function and yet are no tag's snippet. */
const notTags = /^(urlTransform|allowElement|onerror|cache|pending|children|fence)$/;

/** The renderers among a component's props, as lists of entries: a later entry wins. */
export function rendererTables(props: RenderOptions & { fence?: Snippet<[FenceArg]> }) {
  const owners = [...(props.extensions ?? []), props];
  const entries = <Value>(table?: Record<string, Value | undefined>) =>
    Object.entries(table ?? {}).filter((entry): entry is [string, Value] => Boolean(entry[1]));

  return {
    components: owners.flatMap((owner) =>
      entries(owner?.components as Record<string, Component<RendererArg> | string | undefined>),
    ),
    extensionFences: owners.slice(0, -1).flatMap((owner) => entries(owner?.fences)),
    fences: entries(props.fences),
    fence: props.fence,
    snippets: Object.entries(props).filter(
      ([name, value]) => typeof value === 'function' && !notTags.test(name),
    ) as [string, Snippet<[RendererArg]>][],
  };
}

/** Finds the renderer for a tag or a language. Maps keep `constructor` from being taken for one. */
export class Lookup {
  readonly renderedTags: string[];
  #matches = new Map<string, Match>();
  #fenceSnippet?: Renderer<FenceArg>;
  /** The app's fences, then the extensions'. */
  #fences: Map<string, Renderer<FenceArg>>[];

  constructor(tables: ReturnType<typeof rendererTables>) {
    const targets = new Map<string, string | Renderer<RendererArg>>();
    for (const [tag, component] of tables.components) {
      targets.set(tag, typeof component === 'string' ? component : { component });
    }
    for (const [tag, snippet] of tables.snippets) targets.set(tag, { snippet });
    for (const tag of targets.keys()) this.#matches.set(tag, follow(tag, targets));
    this.renderedTags = [...targets.keys()].sort();

    this.#fenceSnippet = tables.fence && { snippet: tables.fence };
    this.#fences = [tables.fences, tables.extensionFences].map(
      (entries) => new Map(entries.map(([lang, component]) => [lang.toLowerCase(), { component }])),
    );
  }

  find(tagName: string): Match {
    return this.#matches.get(tagName) ?? { tagName };
  }

  /** An entry for the language beats any `'*'`, so that a catch-all leaves diagrams alone. */
  findFence(lang: string): Renderer<FenceArg> | undefined {
    const [own, extensions] = this.#fences;
    const key = lang.toLowerCase();
    const named = this.#fenceSnippet ?? own.get(key) ?? extensions.get(key);
    return named ?? own.get('*') ?? extensions.get('*');
  }
}

function follow(tag: string, targets: Map<string, string | Renderer<RendererArg>>): Match {
  const path = [tag];
  for (;;) {
    const tagName = path[path.length - 1];
    const target = targets.get(tagName);
    if (typeof target !== 'string') return { tagName, renderer: target };
    if (path.includes(target)) {
      const cycle = [...path, target].join(' → ');
      throw new MarkdownError('options', `components has a cycle: ${cycle}.`);
    }
    if (!isTagName(target)) {
      throw new MarkdownError('options', `components.${tagName} is "${target}", not a tag name.`);
    }
    path.push(target);
  }
}
