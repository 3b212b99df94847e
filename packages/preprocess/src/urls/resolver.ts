import { basename, resolve } from 'node:path';
import { Computed, joinToCode } from '../output/values.js';
import type { Lookups } from '../project/lookups.js';
import { isMarkdownFile, withSlashes } from '../project/paths.js';
import type { Source } from '../source.js';
import type { MarkdownOptions } from '../types.js';
import { download, Files } from './files.js';
import { Routes } from './routes.js';
import { decode, readRelativeUrl, startsWithDots, type RelativeUrl } from './syntax.js';

/** Says what each relative URL of a page stands for. `start` is the offset of its element. */
export class Resolver {
  readonly files: Files;
  readonly routes: Routes;
  readonly #source: Source;
  readonly #options: MarkdownOptions;

  constructor(source: Source, options: MarkdownOptions, lookups: Lookups) {
    this.files = new Files(source, lookups);
    this.routes = new Routes(resolve(source.filename));
    this.#source = source;
    this.#options = options;
  }

  /** For `src` and the like: the URL of the file in the build. */
  media(text: string, start: number): Computed | undefined {
    const url = readRelativeUrl(text);
    const file = url && this.#find(url, start, startsWithDots(text) && /\.\w+$/.test(url.path));
    if (!file) return undefined;
    if (this.files.canImport(file)) return joinToCode([this.files.import(file), url.hash]);
    const problem = `Vite cannot import "${decode(url.path)}". Take the ? or # out of its name.`;
    this.#source.warn(this.#offsetOf(url, start), 'file-name', problem);
    return undefined;
  }

  /** For `href`: the URL of another page, or of a file to download. */
  link(text: string, start: number): Computed | undefined {
    const url = readRelativeUrl(text);
    if (!url) return undefined;
    if (download.test(url.path)) return this.media(text, start);
    const isPage =
      isMarkdownFile(url.path, this.#options) ||
      /^\+page.*\.svelte$/.test(basename(decode(url.path)));
    const file = isPage && this.#find(url, start, true);
    if (!file) return undefined;

    const page = this.#askApp(file, url, start) ?? this.routes.urlOf(file);
    if (page !== undefined) return joinToCode([page, url.query + url.hash]);
    const problem = `The URL of "${decode(url.path)}" is not known, so the link stays as typed. Give it with the option resolveLink.`;
    this.#source.warn(this.#offsetOf(url, start), 'unresolved-link', problem);
    return undefined;
  }

  #askApp(file: string, url: RelativeUrl, start: number): string | undefined {
    const fail = (problem: string, cause?: unknown) =>
      this.#source.fail(this.#offsetOf(url, start), `resolveLink ${problem}`, cause);
    const from = withSlashes(resolve(this.#source.filename));
    let answer: unknown;
    try {
      answer = this.#options.resolveLink?.(withSlashes(file), from) ?? undefined;
    } catch (cause) {
      fail(`failed for "${decode(url.path)}": ${(cause as Error).message}`, cause);
    }
    if (answer === undefined || typeof answer === 'string') return answer;
    return fail(`must return a string or undefined, not ${String(answer)}.`);
  }

  #find(url: RelativeUrl, start: number, mustExist: boolean): string | undefined {
    const file = this.files.find(url);
    if (file || !mustExist) return file;
    const problem = `"${decode(url.path)}" does not exist: there is no file ${this.files.pathOf(url)}.`;
    this.#source.warn(this.#offsetOf(url, start), 'missing-file', problem);
    return undefined;
  }

  /** Where a URL is typed: in a block of HTML or in a definition, it is below its element's start. */
  #offsetOf({ path }: RelativeUrl, start: number): number {
    const offsets = [path, decode(path)].map((typed) => this.#source.text.indexOf(typed, start));
    return offsets.find((offset) => offset !== -1) ?? start;
  }
}
