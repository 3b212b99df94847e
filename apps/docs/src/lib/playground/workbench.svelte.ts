import { allowUrls, type Options, type UrlTransform } from 'sveltedown';
import { loadFeatures, mergeOptions, type Loaded } from './feature-options.js';
import { features, type Feature } from './features.js';
import { readFile } from './read-file.js';
import { samples } from './samples.js';
import { fromFragment, toFragment } from './share.js';

const localImages = allowUrls({ images: ['/'] });
const anyImages = allowUrls();

/** What both playgrounds share: the text, the switches, and the options that they come to. */
export class Workbench {
  text = $state('');
  /** The sample that is shown, or `''` for the reader's own text. */
  sample = $state('');
  /** The reader's own text, kept while they look at a sample. */
  draft = $state<string>();
  on = $state.raw(features.filter((feature) => feature.onAtFirst).map(({ id }) => id));
  problem = $state<string>();
  /** The reader's consent to remote images. It is for one text, and no link can give it. */
  remoteImages = $state(false);

  #loaded = $state.raw<Loaded>({});
  #refusedImage = $state(false);

  active = $derived(features.filter(({ id }) => this.on.includes(id) && id in this.#loaded));

  options: Options = $derived.by(() => ({
    ...mergeOptions(this.active.map(({ id }) => this.#loaded[id])),
    urlTransform: this.remoteImages ? undefined : this.#refuseRemoteImages,
    onerror: this.#report,
  }));

  constructor(sample: string, loaded: Loaded) {
    this.#loaded = loaded;
    this.showSample(sample);
  }

  get needsConsent(): boolean {
    return !this.remoteImages && this.#refusedImage;
  }

  edit(text: string): void {
    this.text = this.draft = text;
    this.sample = '';
    this.problem = undefined;
  }

  showSample(name: string): void {
    this.#replace(samples[name] ?? this.draft ?? '');
    this.sample = name;
  }

  async toggle({ id }: Feature): Promise<void> {
    await this.#switchOn(
      this.on.includes(id) ? this.on.filter((on) => on !== id) : [...this.on, id],
    );
  }

  async openFile(file: File): Promise<void> {
    await this.#attempt(async () => this.#open(await readFile(file)));
  }

  async openLink(hash: string): Promise<void> {
    await this.#attempt(async () => {
      const { text, on } = await fromFragment(hash);
      this.#open(text);
      const known = on.filter((id) => features.some((feature) => feature.id === id));
      if (known.length < on.length) {
        this.problem = 'The link turns on a switch that this playground lacks. The rest is shown.';
      }
      await this.#switchOn(known);
    });
  }

  /** The fragment of a link to the text and the switches, or nothing if they do not fit in one. */
  share(): Promise<string | undefined> {
    return this.#attempt(() => toFragment({ text: this.text, on: this.on }));
  }

  #open(text: string): void {
    this.#replace(text);
    this.edit(text);
  }

  #replace(text: string): void {
    this.text = text;
    this.problem = undefined;
    this.remoteImages = this.#refusedImage = false;
  }

  async #switchOn(ids: string[]): Promise<void> {
    this.on = ids;
    const missing = features.filter(({ id }) => ids.includes(id) && !(id in this.#loaded));
    const loaded = await this.#attempt(() => loadFeatures(missing));
    if (missing.length > 0) this.#loaded = { ...loaded, ...this.#loaded };
  }

  async #attempt<Result>(work: () => Promise<Result>): Promise<Result | undefined> {
    try {
      return await work();
    } catch (error) {
      this.problem = (error as Error).message;
    }
  }

  // These two are called while markdown renders, when no state may change.
  #report = (error: Error) => queueMicrotask(() => (this.problem = error.message));

  #refuseRemoteImages: UrlTransform = (...url) => {
    const allowed = localImages(...url);
    if (!allowed && anyImages(...url)) queueMicrotask(() => (this.#refusedImage = true));
    return allowed;
  };
}
