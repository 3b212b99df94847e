// The guard allows a plugin's element more styles than the content's, and a tree does not say which
// is which: rehype-raw builds every node anew, and any plugin may copy the tree or strip positions.
// So the tree is looked at between plugins, and the content's elements get a mark in `data`, which
// no markup can write and no page shows.
//
// - A plugin that takes raw HTML away has parsed it. Every element after it is the content's,
//   unless it is known from before.
// - Those elements lose their unsafe styles at once, so no later plugin can pass them off as its own.
// - If a later plugin loses marks, they are put back on the new elements that look the same.

import { DEV } from 'esm-env';
import type { Element, Nodes } from 'hast';
import type { PluggableList } from 'unified';
import type { VFile } from 'vfile';
import type { Maker } from '../base/tree.js';
import { isActiveTag } from '../guard/elements.js';
import type { FilterSettings } from '../guard/filter.js';
import { warnOfLosses } from '../guard/losses.js';
import { filterStyle } from '../guard/style.js';
import { runs } from './run.js';

/** How many there are of each. */
type Counts = Map<string, number>;

const count = (counts: Counts, key: string) => counts.set(key, (counts.get(key) ?? 0) + 1);

function hasLost(before: Counts, after: Counts, key: string): boolean {
  return (before.get(key) ?? 0) > (after.get(key) ?? 0);
}

/** A parser keeps this of an element, and gives those of the content a place of their own. */
function identityOf({ position, tagName, properties }: Element): string {
  return `${position?.start?.offset} ${tagName.toLowerCase()} ${properties?.style ?? ''}`;
}

/** What a copy has in common with its element. For an active one, the tag alone is enough. */
function lookOf(element: Element): string {
  const tag = element.tagName.toLowerCase();
  const { className = '', style = '' } = element.properties ?? {};
  return (className || style) && !isActiveTag(element.tagName)
    ? `${tag} ${className} ${style}`
    : tag;
}

const isMarkedAuthored = ({ data }: Element) =>
  data?.madeBy === 'content' || data?.madeBy === 'both';

function mark(element: Element, madeBy: Maker): void {
  // A plugin's constant node may be frozen.
  Reflect.set(element, 'data', { ...element.data, madeBy });
}

function unmark(element: Element): void {
  const { madeBy, ...data } = element.data!;
  if (Object.keys(data).length > 0) element.data = data;
  else delete element.data;
}

/** It does not recurse, since nothing has bounded the depth yet. */
function survey(tree: Nodes) {
  const elements: Element[] = [];
  const html: Counts = new Map();
  const waiting = [tree];
  for (let node; (node = waiting.pop());) {
    if (node.type === 'element') elements.push(node);
    else if (node.type === 'raw' && /<[a-z]/i.test(node.value)) count(html, node.value);
    if ('children' in node) for (const child of node.children) waiting.push(child);
  }
  return { elements, html };
}

/** Follows who made each element, through the rehype plugins of one run. */
export class Makers {
  #settings: FilterSettings;
  #seen = new Set<Element>();

  // The tree as the last plugin left it:
  #html: Counts = new Map();
  #authoredLooks: Counts = new Map();
  /** These two are filled only while there is HTML to parse. */
  #identities: Counts = new Map();
  #marks = new Map<string, Maker>();

  /** Takes the tree that remark-rehype made. */
  constructor(tree: Nodes, settings: FilterSettings) {
    this.#settings = settings;
    const { elements, html } = survey(tree);
    for (const element of elements) {
      if (!element.position || element.data?.madeBy) continue;
      // A remark plugin may hand on a tag or attributes that were typed, as a directive's are.
      if (isActiveTag(element.tagName)) mark(element, 'both');
      else if (element.properties?.style) mark(element, 'content');
    }
    this.#remember(elements, html);
  }

  /** Takes the tree that a plugin left, and gives its elements. */
  follow(tree: Nodes): Element[] {
    const { elements, html } = survey(tree);
    const hasParsed = [...this.#html.keys()].some((value) => hasLost(this.#html, html, value));
    if (hasParsed) this.#markParsed(elements);
    else if (this.#authoredLooks.size > 0) this.#markCopies(elements);
    this.#remember(elements, html);
    return elements;
  }

  /** Leaves the marks that the guard needs, here and in `<Hast>`. */
  finish(tree: Nodes, text: string): void {
    const elements = this.follow(tree);
    for (const element of elements) {
      if (!element.data?.madeBy) this.#markPluginWork(element);
    }
    if (DEV && this.#settings.trusted !== true) warnOfLosses(elements, this.#settings, text);
    for (const element of elements) {
      if (element.data?.madeBy === 'content' && element.position) unmark(element);
    }
  }

  #remember(elements: Element[], html: Counts): void {
    this.#html = html;
    this.#authoredLooks = new Map();
    this.#identities = new Map();
    this.#marks = new Map();
    for (const element of elements) {
      this.#seen.add(element);
      if (isMarkedAuthored(element)) count(this.#authoredLooks, lookOf(element));
      if (html.size === 0) continue;
      const identity = identityOf(element);
      count(this.#identities, identity);
      const madeBy = element.data?.madeBy;
      if (madeBy && this.#marks.get(identity) !== 'content') this.#marks.set(identity, madeBy);
    }
  }

  #markParsed(elements: Element[]): void {
    const identities = elements.map(identityOf);
    const counts: Counts = new Map();
    for (const identity of identities) count(counts, identity);

    elements.forEach((element, index) => {
      if (this.#seen.has(element)) return;
      const identity = identities[index];
      // Where there are more than before, nothing tells the first from their imitations.
      if (hasLost(counts, this.#identities, identity)) return this.#markContent(element);
      const madeBy = this.#marks.get(identity);
      if (madeBy) mark(element, madeBy);
    });
  }

  #markCopies(elements: Element[]): void {
    const looks: Counts = new Map();
    for (const element of elements) if (isMarkedAuthored(element)) count(looks, lookOf(element));
    for (const element of elements) {
      if (element.data?.madeBy || this.#seen.has(element)) continue;
      if (hasLost(this.#authoredLooks, looks, lookOf(element))) mark(element, 'content');
    }
  }

  #markContent(element: Element): void {
    mark(element, 'content');
    if (!element.properties?.style || this.#settings.trusted === true) return;
    const { style, ...others } = element.properties;
    const kept = filterStyle(String(style), element);
    element.properties = kept ? { ...element.properties, style: kept } : others;
  }

  #markPluginWork(element: Element): void {
    // With a position it is markdown's, or from markup that may have held the content's words.
    if (element.position && element.properties?.style) mark(element, 'both');
    // `pluginElements` asks for this mark, so that it takes nothing in a tree from elsewhere.
    else if (!element.position && isActiveTag(element.tagName)) mark(element, 'plugin');
  }
}

/** The transformer that goes before all rehype plugins. */
export const startMakers = (settings: FilterSettings) => (tree: Nodes, file: VFile) => {
  runs.get(file)!.makers = new Makers(tree, settings);
};

/** Has the tree looked at after each of these plugins. */
export function followMakers(plugins: PluggableList): PluggableList {
  return plugins.flatMap((entry): PluggableList => {
    if (entry && typeof entry === 'object' && !Array.isArray(entry)) {
      return [{ ...entry, plugins: followMakers(entry.plugins ?? []) }];
    }
    // unified uses a function only once, so each place gets a new one.
    return [entry, () => (tree: Nodes, file: VFile) => void runs.get(file)?.makers?.follow(tree)];
  });
}
