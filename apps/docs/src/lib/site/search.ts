export interface Hit {
  href: string;
  page: string;
  /** The heading above the match, when that is not the page's title. */
  section?: string;
  excerpt: { text: string; matches: boolean }[];
}

interface PagefindSection {
  url: string;
  title: string;
  excerpt: string;
  locations: number[];
}

interface Pagefind {
  search(query: string): Promise<{
    results: { data(): Promise<{ meta: { title: string }; sub_results: PagefindSection[] }> }[];
  }>;
}

// Pagefind writes this module after the bundle is made.
const pagefindUrl = '/pagefind/pagefind.js';

function readExcerpt(html: string): Hit['excerpt'] {
  const { childNodes } = new DOMParser().parseFromString(html, 'text/html').body;
  return Array.from(childNodes, (node) => ({
    text: node.textContent ?? '',
    matches: node.nodeName === 'MARK',
  }));
}

/** The best pages, each with the two sections that match most often. */
export async function search(query: string): Promise<Hit[]> {
  const pagefind: Pagefind = await import(/* @vite-ignore */ pagefindUrl);
  const { results } = await pagefind.search(query);
  const pages = await Promise.all(results.slice(0, 6).map((result) => result.data()));

  return pages.flatMap(({ meta, sub_results: sections }) =>
    sections
      .toSorted((a, b) => b.locations.length - a.locations.length)
      .slice(0, 2)
      .map(({ url, title, excerpt }) => ({
        href: url.replace(/\.html(?=#|$)/, ''),
        page: meta.title,
        section: title === meta.title ? undefined : title,
        excerpt: readExcerpt(excerpt),
      })),
  );
}
