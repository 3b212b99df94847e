import type { Options } from 'sveltedown';
import type { Feature, Host, Part } from './feature.js';
import { features } from './list.js';

export const listOptions = ['extensions', 'remarkPlugins', 'rehypePlugins'];

/** Each feature's part, by id. */
export type Loaded = Record<string, Part>;

/** For a page's `load`, so that the first paint already has these features. */
export async function loadFirstFeatures(): Promise<{ loaded: Loaded }> {
  const first = features.filter((feature) => feature.onAtFirst);
  const entries = first.map(async (feature) => [feature.id, await feature.load()] as const);
  return { loaded: Object.fromEntries(await Promise.all(entries)) };
}

export function toOptions(active: Feature[], loaded: Loaded, host: Host): Options {
  // GFM is the one switch whose option is on unless it is given.
  const merged: Record<string, unknown> = { gfm: false };
  const add = (name: string, value: unknown) => {
    merged[name] = listOptions.includes(name) ? [merged[name] ?? [], value].flat() : value;
  };

  for (const { id } of active) {
    const { options = {}, extension } = loaded[id];
    for (const [name, value] of Object.entries(options)) add(name, value);
    if (!extension) continue;
    const refinements = active.filter(({ refines }) => refines === id);
    const settings = refinements.map((refinement) => loaded[refinement.id].settings);
    add('extensions', [extension(Object.assign({}, ...settings), host)]);
  }
  return merged;
}
