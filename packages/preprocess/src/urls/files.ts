import { statSync } from 'node:fs';
import { dirname, resolve } from 'node:path';
import { Computed, toCode } from '../output/values.js';
import type { Lookups } from '../project/lookups.js';
import { specifierFor } from '../project/paths.js';
import type { Source } from '../source.js';
import { decode, type RelativeUrl } from './syntax.js';

/** What a link may publish. Source code and settings stay out, though a post may mention them. */
export const download =
  /\.(a?png|avif|bmp|gif|ico|jpe?g|jxl|svg|tiff?|webp|aac|flac|m4[av]|mov|mp[34]|og[agv]|opus|wav|webm|pdf|epub|csv|tsv|txt|ics|gpx|docx?|xlsx?|pptx?|od[pst]|zip|gz|tgz|7z)$/i;

/** Vite takes these for assets without `?url`, which keeps its dev server from showing a change. */
const knownAsset = /\.(avif|gif|jpe?g|png|svg|webp|mp[34]|webm)$/i;

/** vite-imagetools, if the app has it, encodes these anew when their import has any query. */
const raster = /\.(avif|gif|jpe?g|png|webp)$/;

/** Vite's default `assetsInlineLimit`. */
const inlineLimit = 4096;

/** Asks Vite for a real URL: links and feed readers refuse the `data:` URL of a small file. */
function queryFor(file: string): string {
  if (!knownAsset.test(file)) return 'url&no-inline';
  if (!raster.test(file)) return 'no-inline';
  // Encoded anew, a GIF would lose its animation.
  return statSync(file).size < inlineLimit && !file.endsWith('.gif') ? 'no-inline' : '';
}

/** The files beside a page, and its imports of them. */
export class Files {
  readonly #source: Source;
  readonly #lookups: Lookups;
  /** Specifier → the name that it is imported as. */
  readonly #names = new Map<string, string>();

  constructor(source: Source, lookups: Lookups) {
    this.#source = source;
    this.#lookups = lookups;
  }

  /** Where a URL's file would be. */
  pathOf({ path }: RelativeUrl): string {
    return resolve(dirname(this.#source.filename), decode(path));
  }

  find(url: RelativeUrl): string | undefined {
    // A `%20` may also be part of the name, as in a file that a browser saved.
    const asTyped = resolve(dirname(this.#source.filename), url.path);
    return this.#lookups.find(this.pathOf(url)) ?? this.#lookups.find(asTyped);
  }

  /** Vite reads `?` and `#` in an import as the start of a query or a hash. */
  canImport(file: string): boolean {
    return !/[?#]/.test(specifierFor(file, this.#source.filename));
  }

  import(file: string, query = queryFor(file)): Computed {
    const specifier = specifierFor(file, this.#source.filename) + (query && `?${query}`);
    const name = this.#names.get(specifier) ?? `sveltedown_file${this.#names.size}`;
    this.#names.set(specifier, name);
    return new Computed(name);
  }

  get statements(): string[] {
    return [...this.#names].map(([specifier, name]) => `import ${name} from ${toCode(specifier)}`);
  }
}
