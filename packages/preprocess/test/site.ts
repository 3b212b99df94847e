// A small SvelteKit blog, as the manual sets one up.
export const site = {
  'package.json': JSON.stringify({
    name: 'site',
    type: 'module',
    imports: { '#lib/*': './src/lib/*' },
  }),
  'vite.config.js': `
    import adapter from '@sveltejs/adapter-static';
    import { sveltekit } from '@sveltejs/kit/vite';
    import { markdown } from '@sveltedown/preprocess';
    import rehypeShiki from '@shikijs/rehype';
    import { math } from 'sveltedown/math';

    const preprocess = markdown({
      layout: 'src/lib/Post.svelte',
      extensions: [math()],
      rehypePlugins: [[rehypeShiki, { theme: 'nord', langs: ['js', 'svelte'] }]],
    });
    export default {
      plugins: [sveltekit({ adapter: adapter(), extensions: ['.svelte', '.md'], preprocess })],
      cacheDir: '.vite',
      server: { fs: { strict: false } },
    };`,
  'src/app.html':
    '<!doctype html><html lang="en"><head><meta charset="utf-8"><link rel="icon" href="data:,">%sveltekit.head%</head><body><div>%sveltekit.body%</div></body></html>',
  'src/routes/+layout.js':
    "export const prerender = true; export const load = () => ({ city: 'Oslo' });",
  'src/routes/+layout.svelte': `
    <script>
      let { children } = $props();
      $effect(() => void (document.body.dataset.hydrated = ''));
    </script>
    {@render children()}`,
  'src/lib/Post.svelte': `
    <script>let { title, headings, data, children } = $props();</script>
    <nav>{title} in {data?.city}: {#each headings as { id, text }}<a href="#{id}">{text}</a>{/each}</nav>
    <main>{@render children()}</main>`,
  'src/lib/markdown/Callout.svelte':
    '<script>let { title, children } = $props();</script><aside><b>{title}</b>{@render children()}</aside>',
  'src/lib/markdown/prose/Pre.svelte':
    '<script>let { lang, props, children } = $props();</script><pre {...props} data-lang={lang}>{@render children()}</pre>',
  'src/lib/note.md':
    '---\nlayout: false\nauthor: Ada\n---\n\nAn *imported* note for {who}.\n\n<script>let { who } = $props();</script>',
  'src/routes/plain/+page.md': '# Plain\n\n<Later />\n',
  'src/routes/+page.md': `---
title: Weather
---

<script lang="ts">
  import Note, { metadata as note } from '#lib/note.md';
  let { data } = $props();
  let count: number = $state(1);
</script>

<svelte:head><title>{title}</title></svelte:head>

## Rain in {data.city}

Keep it < 5 kg at /users/{id}. [Next](/plain)

<button onclick={() => count++}>Clicked **{count}**</button>

{#each { length: count } as _, index}
1. Item {index}
{/each}

| Row |
| --- |
{#each { length: count } as _, index}
| {index * 2} |
{/each}

{#await Promise.resolve('late') then word}
It came *{word}*.
{/await}

:::callout[Seen {count}]
<Note who={note.author} />
:::

:::details[More]
Hidden
:::

$$
\\frac{1}{k} < 2
$$

\`\`\`js
if (a) {
  b(\`\${count}\`);
}
\`\`\`

\`\`\`svelte exec echo
<script>let name = $state('you');</script>
<input bind:value={name} /> <output>Hi {name}</output>
\`\`\`

<div onclick="this.textContent = 'done'" id="inline">plain handler</div>

<style>
  h2 { color: rgb(1, 2, 3); }
</style>
`,
};
