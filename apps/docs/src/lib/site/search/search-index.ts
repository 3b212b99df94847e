import type { Topic } from './topics.js';

export interface Section {
  url: string;
  title: string;
  /** HTML, with the matches in `<mark>`. */
  excerpt: string;
  locations: number[];
}

export interface FoundPage {
  meta: { title: string };
  sub_results: Section[];
}

interface Pagefind {
  search(
    query: string,
    options: { filters?: { path: string } },
  ): Promise<{ results: { data(): Promise<FoundPage> }[] }>;
}

async function fetchOk(url: string): Promise<Response> {
  const response = await fetch(url);
  if (!response.ok) throw new Error(`${url} answered with ${response.status}.`);
  return response;
}

const fetchJson = async <Value>(url: string): Promise<Value> => (await fetchOk(url)).json();

/** What a search needs, all of which the build writes after the bundle is made. */
export class SearchIndex {
  static #attempts = 0;

  private constructor(
    private readonly pagefind: Pagefind,
    private readonly chunks: string[],
    readonly topics: Topic[],
  ) {}

  static async load(): Promise<SearchIndex> {
    // A browser remembers a failed import by its URL.
    const url = `/pagefind/pagefind.js?attempt=${SearchIndex.#attempts++}`;
    const parts = await Promise.all([
      import(/* @vite-ignore */ url),
      fetchJson<string[]>('/pagefind/chunks.json'),
      fetchJson<Topic[]>('/search-topics.json'),
    ]);
    return new SearchIndex(...parts);
  }

  /** The best pages that hold the query, of all or at one `path`. */
  async find(query: string, count: number, path?: string): Promise<FoundPage[]> {
    const { results } = await this.pagefind.search(query, path ? { filters: { path } } : {});
    return Promise.all(results.slice(0, count).map((result) => result.data()));
  }

  /** Pagefind takes a chunk that it could not fetch for one with no matches. This tells them apart. */
  async requireChunks(): Promise<void> {
    await Promise.all(this.chunks.map((chunk) => fetchOk(`/pagefind/${chunk}`)));
  }
}
