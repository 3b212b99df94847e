import { tick } from 'svelte';
import { allowUrls, type UrlTransform } from 'sveltedown';

const localImages = allowUrls({ images: ['/'] });
const anyImages = allowUrls();

interface Found {
  error?: string;
  remoteImage?: boolean;
}

/** What came up while the text was rendered. */
export class Findings {
  shown = $state.raw<Found>({});
  /** No state may change during a render, so findings wait here until it is over. */
  #found: Found = {};

  /** Call it before another text or other options are rendered. */
  reset(): void {
    this.#found = {};
    void tick().then(this.#show);
  }

  onerror = (error: Error) => this.#note({ error: error.message });

  refuseRemoteImages: UrlTransform = (...url) => {
    const allowed = localImages(...url);
    if (!allowed && anyImages(...url)) this.#note({ remoteImage: true });
    return allowed;
  };

  #note(found: Found): void {
    this.#found = { ...this.#found, ...found };
    queueMicrotask(this.#show);
  }

  #show = () => void (this.shown = this.#found);
}
