import { arrange } from '#lib/manual/outline.js';
import type { PageInfo } from '#lib/site/pages.js';
import { parse } from 'yaml';

export interface ManualPage extends PageInfo {
  topic: string;
  /** The queries for which the search puts this page first. */
  keywords: string[];
  /** The markdown after the front matter. */
  body: string;
}

const sources = import.meta.glob<string>('/src/routes/docs/*/+page.md', {
  query: '?raw',
  import: 'default',
  eager: true,
});

function readPage([file, source]: [string, string]): ManualPage {
  const [, frontMatter = '', body] = /^---\r?\n(.*?)\r?\n---\s*(.*)$/s.exec(source) ?? [];
  const { title, description, keywords = [] } = parse(frontMatter) ?? {};
  if (typeof title !== 'string' || typeof description !== 'string') {
    throw new Error(`${file} needs a title and a description in its front matter.`);
  }
  if (!Array.isArray(keywords) || keywords.some((keyword) => typeof keyword !== 'string')) {
    throw new Error(`The keywords of ${file} need to be a list of texts, such as [math, LaTeX].`);
  }
  const topic = file.split('/').at(-2)!;
  return { topic, path: `/docs/${topic}`, title, description, keywords, body };
}

export const sections = arrange(Object.entries(sources).map(readPage));

/** In reading order. */
export const manualPages = sections.flatMap((section) => section.pages);
