/**
 * The order of the manual. Pages are found by their files and named by their front matter, so one
 * that is missing here still shows, under "More".
 */
export const outline: Record<string, string[]> = {
  Guide: ['getting-started', 'syntax', 'renderers', 'plugins', 'theme', 'security'],
  Streaming: ['streaming', 'append-only', 'text-stream', 'copy', 'chat'],
  Extensions: [
    'code',
    'math',
    'mermaid',
    'controls',
    'alerts',
    'raw-html',
    'tags',
    'citations',
    'patterns',
    'repair',
    'cjk',
    'extensions',
  ],
  Widgets: ['widgets', 'charts', 'gantt', 'forms', 'widget-data'],
  Files: [
    'markdown-files',
    'blog',
    'front-matter',
    'pictures-and-links',
    'svelte-in-markdown',
    'components-folder',
    'build-extensions',
    'build-plugins',
    'feeds',
  ],
  Shipping: ['server-rendering', 'accessibility', 'testing', 'platforms'],
  Reference: ['api', 'performance', 'architecture'],
  Migration: [
    'from-streamdown',
    'from-svelte-streamdown',
    'from-react-markdown',
    'from-svelte-exmarkdown',
    'from-humanspeak',
    'from-mdsvex',
  ],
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
