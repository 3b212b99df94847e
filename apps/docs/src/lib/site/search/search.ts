import { SearchIndex, type FoundPage } from './search-index.js';
import { findTopic, namesIn, toName, withoutFiller, type Topic } from './topics.js';

export interface Hit {
  href: string;
  page: string;
  /** The heading above the match, when that is not the page's title. */
  section?: string;
  excerpt: { text: string; matches: boolean }[];
}

const mostPages = 6;
const hitsPerPage = 2;

function readExcerpt(html: string): Hit['excerpt'] {
  const { childNodes } = new DOMParser().parseFromString(html, 'text/html').body;
  return Array.from(childNodes, (node) => ({
    text: node.textContent ?? '',
    matches: node.nodeName === 'MARK',
  }));
}

/** A page's sections: first those that have the query in their heading, then by their matches. */
function hitsOf({ meta, sub_results: sections }: FoundPage, query: string): Hit[] {
  const heads = (title: string) => Number(namesIn(title).includes(toName(query)));
  return sections
    .toSorted((a, b) => heads(b.title) - heads(a.title) || b.locations.length - a.locations.length)
    .map(({ url, title, excerpt }) => ({
      href: url.replace(/\.html(?=#|$)/, ''),
      page: meta.title,
      section: title === meta.title ? undefined : title,
      excerpt: readExcerpt(excerpt),
    }));
}

/** The topic's page. A query for the page itself leads to its top, and any other to its section. */
function topicHits({ path, title, description }: Topic, sections: Hit[], query: string): Hit[] {
  const top = { href: path, page: title, excerpt: [{ text: description, matches: false }] };
  const namesPage = [title, path].some((name) => namesIn(name).includes(toName(query)));
  if (!namesPage && sections.length > 0) return sections;
  return [top, ...sections.filter(({ href }) => href !== path)];
}

async function searchIn(index: SearchIndex, query: string): Promise<Hit[]> {
  const match = findTopic(query, index.topics);
  const [pages, [topicPage]] = await Promise.all([
    index.find(query, mostPages),
    match ? index.find(query, 1, match.topic.path) : [],
  ]);
  if (pages.length === 0) await index.requireChunks();

  let byPage = pages.map((page) => hitsOf(page, query));
  // A page that lacks the rest of the query gives way to those that have all of it.
  if (match && (match.isExact || topicPage || pages.length === 0)) {
    const first = topicHits(match.topic, topicPage ? hitsOf(topicPage, query) : [], query);
    const others = byPage.filter(([hit]) => hit?.href.split('#')[0] !== match.topic.path);
    byPage = [first, ...others];
  }
  return byPage.flatMap((hits) => hits.slice(0, hitsPerPage));
}

let loading: Promise<SearchIndex> | undefined;

/** Rejects if the index cannot be loaded. The next search then tries again. */
export async function search(query: string): Promise<Hit[]> {
  try {
    loading ??= SearchIndex.load();
    return await searchIn(await loading, withoutFiller(query));
  } catch (error) {
    loading = undefined;
    throw error;
  }
}
