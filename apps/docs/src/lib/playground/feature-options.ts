import type { Options } from 'sveltedown';
import { features, type Feature } from './features.js';

export const listOptions = ['extensions', 'remarkPlugins', 'rehypePlugins'];

/** Each feature's options, by id. */
export type Loaded = Record<string, Options>;

export async function loadFeatures(wanted: Feature[]): Promise<Loaded> {
  const entries = wanted.map(async (feature) => [feature.id, await feature.load()] as const);
  return Object.fromEntries(await Promise.all(entries));
}

/** For a page's `load`, so that the first paint already has these features. */
export async function loadFirstFeatures(): Promise<{ loaded: Loaded }> {
  return { loaded: await loadFeatures(features.filter((feature) => feature.onAtFirst)) };
}

export function mergeOptions(parts: Options[]): Options {
  // GFM is the one switch whose option is on unless it is given.
  const merged: Record<string, unknown> = { gfm: false };
  for (const [name, value] of parts.flatMap((part) => Object.entries(part))) {
    merged[name] = listOptions.includes(name) ? [merged[name] ?? [], value].flat() : value;
  }
  return merged;
}
