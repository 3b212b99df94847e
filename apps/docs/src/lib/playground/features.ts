import type { Options } from 'sveltedown';

/** One switch of both playgrounds. To add a plugin or an extension to them, add it to the list. */
export interface Feature {
  /** Share links hold it, so it never changes. */
  id: string;
  label: string;
  group: 'Options' | 'Plugins' | 'Extensions';
  onAtFirst?: boolean;
  /** The options that it adds. Lists are joined with those of other features. */
  load(): Options | Promise<Options>;
  /** The same as source text: import lines, and each prop's value or list item. */
  source: { imports?: string[]; props: Partial<Record<keyof Options, string>> };
  /** It reads the whole document, so `<AppendOnly>` matches only once `streaming` has ended. */
  wholeDocument?: boolean;
  /** Matches text with which it could load an image without asking `urlTransform`. */
  loadsImages?: RegExp;
  /** Selects what it draws in its own time or with ids of its own, which cannot be compared. */
  uncompared?: string;
}

function option(id: 'gfm' | 'breaks' | 'headingIds' | 'dir', label: string): Feature {
  return {
    id,
    label,
    group: 'Options',
    load: () => ({ [id]: true }),
    source: { props: { [id]: 'true' } },
  };
}

export const features: Feature[] = [
  { ...option('gfm', 'GFM'), onAtFirst: true },
  option('breaks', 'Line breaks'),
  option('headingIds', 'Heading ids'),
  option('dir', 'Text direction'),
  {
    id: 'toc',
    label: 'Table of contents',
    group: 'Plugins',
    wholeDocument: true,
    load: async () => ({ remarkPlugins: [(await import('remark-toc')).default], headingIds: true }),
    source: {
      imports: ["import remarkToc from 'remark-toc';"],
      props: { remarkPlugins: 'remarkToc', headingIds: 'true' },
    },
  },
  {
    id: 'emoji',
    label: 'Emoji',
    group: 'Plugins',
    load: async () => ({ remarkPlugins: [(await import('remark-gemoji')).default] }),
    source: {
      imports: ["import remarkGemoji from 'remark-gemoji';"],
      props: { remarkPlugins: 'remarkGemoji' },
    },
  },
];
