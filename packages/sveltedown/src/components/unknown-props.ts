import type { AppendOnlyOptions, HastOptions, MarkdownAsyncOptions } from './props.js';

type Name = keyof AppendOnlyOptions | keyof MarkdownAsyncOptions | keyof HastOptions;

const drawing: Name[] = [
  'allowedElements',
  'disallowedElements',
  'pluginElements',
  'allowElement',
  'unwrapDisallowed',
  'skipHtml',
  'urlTransform',
  'trusted',
  'limits',
  'extensions',
  'components',
  'fences',
  'onerror',
];
const parsing: Name[] = [
  ...drawing,
  'content',
  'remarkPlugins',
  'rehypePlugins',
  'remarkRehypeOptions',
  'gfm',
  'breaks',
  'inline',
  'dir',
  'headingIds',
  'idPrefix',
  'cache',
];
type Component = 'Markdown' | 'MarkdownAsync' | 'AppendOnly' | 'Hast';

const propsOf: Record<Component, string[]> = {
  Markdown: parsing,
  MarkdownAsync: [...parsing, 'pending'],
  AppendOnly: [...parsing, 'streaming', 'incomplete', 'caret', 'fade', 'smooth'],
  Hast: [...drawing, 'node'],
};

/** What other renderers call our props. */
const ourNames = new Map([
  ...['md', 'source', 'markdown', 'text', 'value', 'children'].map(
    (name) => [name, 'content'] as const,
  ),
  ...['isAnimating', 'isStreaming', 'parseIncompleteMarkdown'].map(
    (name) => [name, 'streaming'] as const,
  ),
  ['plugins', 'remarkPlugins, rehypePlugins or extensions'],
  ['renderers', 'components'],
  ['animated', 'fade'],
  ['isInline', 'inline'],
]);

/** How many letters of `a` are not in `b`, and the other way round. */
function difference(a: string, b: string): number {
  const unmatched = [...b.toLowerCase()];
  let missing = 0;
  for (const letter of a.toLowerCase()) {
    const index = unmatched.indexOf(letter);
    if (index === -1) missing++;
    else unmatched.splice(index, 1);
  }
  return missing + unmatched.length;
}

function advice(name: string, component: Component): string {
  const owner = Object.entries(propsOf).find(([, names]) => names.includes(name))?.[0];
  if (owner) return ` It is a prop of <${owner}>.`;
  const meant = ourNames.get(name) ?? propsOf[component].find((own) => difference(name, own) <= 2);
  return meant ? ` Did you mean ${meant}?` : '';
}

const warned = new Set<string>();

/** In development: warns once of each prop that is neither ours nor a tag's snippet. */
export function warnOfUnknownProps(component: Component, props: object): void {
  for (const [name, value] of Object.entries(props)) {
    if (propsOf[component].includes(name) || value === undefined || value === null) continue;
    const mayBeSnippet = typeof value === 'function' && name !== 'children';
    const isMisspelt = /[A-Z]/.test(name) && advice(name, component) !== '';
    const message = `[sveltedown] <${component}> has no prop "${name}".${advice(name, component)}`;
    if ((mayBeSnippet && !isMisspelt) || warned.has(message)) continue;
    warned.add(message);
    console.warn(message);
  }
}
