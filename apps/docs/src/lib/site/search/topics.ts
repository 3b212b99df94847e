import type { PageInfo } from '../pages.js';

export interface Topic extends PageInfo {
  /** From the page's front matter: the queries for which it is the first hit. */
  keywords: string[];
}

export interface Match {
  topic: Topic;
  /** The query is one of the topic's names, and not merely holds one or starts like one. */
  isExact: boolean;
}

const shortestPrefix = 3;

/** Words of a question that say nothing of its topic. */
const filler = /(?<=^|\s)(?:how|what|do|does|can|i|to|a|an|the|my|it|is|use)(?=\??(?:\s|$))/gi;

export function withoutFiller(query: string): string {
  return query.startsWith('"') ? query : query.replace(filler, '').trim() || query;
}

/** Without case, punctuation or plurals, so that `rawHtml()` and `<Charts>` find their pages. */
function wordsOf(text: string): string[] {
  const words =
    withoutFiller(text)
      .toLowerCase()
      .match(/[\p{L}\p{N}]+/gu) ?? [];
  // The package's name is in every import.
  return words
    .filter((word) => word !== 'sveltedown')
    .map((word) => word.replace(/(?<=...)s$/, ''));
}

/** Spaces do not count either: `raw html` is `rawHtml`. */
export const toName = (text: string) => wordsOf(text).join('');

/** Every run of whole words in a text, as a name. */
export function namesIn(text: string): string[] {
  const words = wordsOf(text);
  return words.flatMap((_, start) =>
    words.slice(start).map((_, index) => words.slice(start, start + index + 1).join('')),
  );
}

/** The page that a query is about: by its keywords, or else by its title or its address. */
export function findTopic(query: string, topics: Topic[]): Match | undefined {
  const names = [
    ...topics.flatMap((topic) => topic.keywords.map((keyword) => ({ topic, name: keyword }))),
    ...topics.map((topic) => ({ topic, name: topic.title })),
    ...topics.map((topic) => ({ topic, name: topic.path.split('/').at(-1)! })),
  ].map(({ topic, name }) => ({ topic, name: toName(name) }));

  // A keyword as it is written tells apart names that are otherwise one: `markdown()`, `<Markdown>`.
  const wanted = toName(query);
  const exact =
    topics.find(({ keywords }) => keywords.includes(query)) ??
    names.find(({ name }) => name === wanted)?.topic;
  if (exact) return { topic: exact, isExact: true };

  // A name that is still being typed, or else the longest name among the query’s words.
  const shortestFirst = names.toSorted((a, b) => a.name.length - b.name.length);
  const begun = shortestFirst.find(
    ({ name }) => wanted.length >= shortestPrefix && name.startsWith(wanted),
  );
  const parts = namesIn(query.slice(0, 200));
  const near = begun ?? shortestFirst.findLast(({ name }) => parts.includes(name));
  return near && { topic: near.topic, isExact: false };
}
