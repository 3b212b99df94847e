import type { Feature } from './feature.js';
import { features } from './list.js';
import type { Loaded } from './options.js';

/** Which features are on. Each is fetched when it is first wanted. */
export class Switchboard {
  on = $state.raw(features.filter((feature) => feature.onAtFirst).map(({ id }) => id));
  loaded = $state.raw<Loaded>({});
  #failedIds = $state.raw<string[]>([]);

  #wanted = $derived(features.filter(({ id }) => this.on.includes(id)));
  active = $derived(this.#wanted.filter(({ id }) => id in this.loaded));
  /** Those that are on, but could not be fetched. */
  failed = $derived(
    this.#wanted.filter(({ id }) => this.#failedIds.includes(id) && !(id in this.loaded)),
  );

  /** Turns on these features alone, as far as they exist and go together. */
  set(ids: unknown[]): void {
    const named = features.filter(({ id }) => ids.includes(id));
    this.on = named
      .filter(({ refines }) => !refines || ids.includes(refines))
      .filter(({ id }) => !named.some(({ replaces }) => replaces === id))
      .map(({ id }) => id);
    for (const feature of this.#wanted) if (!(feature.id in this.loaded)) void this.#load(feature);
  }

  turn(feature: Feature, on: boolean): void {
    const rival = features.find(({ replaces }) => replaces === feature.id);
    if (on) this.set([...this.on.filter((id) => id !== rival?.id), feature.id, feature.refines]);
    else this.set(this.on.filter((id) => id !== feature.id));
  }

  async #load(feature: Feature): Promise<void> {
    try {
      const part = await feature.load();
      this.loaded = { [feature.id]: part, ...this.loaded };
    } catch {
      this.#failedIds = [...this.#failedIds, feature.id];
    }
  }
}
