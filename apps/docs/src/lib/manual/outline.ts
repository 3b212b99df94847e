/**
 * The order of the manual. Pages are found by their files and named by their front matter, so one
 * that is missing here still shows, under "More".
 */
export const outline: Record<string, string[]> = {
  Guide: [
    'getting-started',
    'renderers',
    'plugins',
    'theme',
    'accessibility',
    'security',
    'server-rendering',
  ],
  Streams: ['streaming', 'append-only', 'text-stream', 'copy'],
  Extensions: [
    'code',
    'math',
    'mermaid',
    'controls',
    'alerts',
    'tags',
    'citations',
    'patterns',
    'raw-html',
    'cjk',
    'repair',
    'extensions',
  ],
  Widgets: ['widgets', 'charts', 'gantt', 'forms', 'widget-data'],
  Files: ['markdown-files', 'svelte-in-markdown', 'components-folder'],
  Reference: ['api', 'platforms', 'performance', 'architecture'],
  Migration: ['from-react-markdown', 'from-svelte-exmarkdown', 'from-humanspeak', 'from-mdsvex'],
};

export interface Section<Page> {
  name: string;
  pages: Page[];
}

export function arrange<Page extends { topic: string }>(pages: Page[]): Section<Page>[] {
  const placed = Object.values(outline).flat();
  const sections = Object.entries(outline).map(([name, topics]) => ({
    name,
    pages: topics.flatMap((topic) => pages.filter((page) => page.topic === topic)),
  }));
  sections.push({ name: 'More', pages: pages.filter(({ topic }) => !placed.includes(topic)) });
  return sections.filter((section) => section.pages.length > 0);
}
