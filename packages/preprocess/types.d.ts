declare module '*.md' {
  // eslint-disable-next-line @typescript-eslint/no-explicit-any -- each file has its own props
  const component: import('svelte').Component<any>;
  export default component;
  export const metadata: import('@sveltedown/preprocess').Metadata;
  export const headings: import('@sveltedown/preprocess').Heading[];
}
