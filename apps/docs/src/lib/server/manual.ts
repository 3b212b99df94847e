import { arrange } from '#lib/manual/outline.js';
import type { PageInfo } from '#lib/site/pages.js';
import { parse } from 'yaml';

export interface ManualPage extends PageInfo {
  topic: string;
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
  const { title, description } = parse(frontMatter) ?? {};
  if (typeof title !== 'string' || typeof description !== 'string') {
    throw new Error(`${file} needs a title and a description in its front matter.`);
  }
  const topic = file.split('/').at(-2)!;
  return { topic, path: `/docs/${topic}`, title, description, body };
}

export const sections = arrange(Object.entries(sources).map(readPage));

/** In reading order. */
export const manualPages = sections.flatMap((section) => section.pages);
