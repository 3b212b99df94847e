import { site } from './site.ts';

const config = (options, plugins = '') => `
  import adapter from '@sveltejs/adapter-static';
  import { enhancedImages } from '@sveltejs/enhanced-img';
  import { sveltekit } from '@sveltejs/kit/vite';
  import { markdown } from '@sveltedown/preprocess';
  import { code } from 'sveltedown/code';
  import { math } from 'sveltedown/math';

  const preprocess = markdown({ layout: 'src/lib/Post.svelte', extensions: [math(), code()], ${options} });
  const kit = { adapter: adapter(), extensions: ['.svelte', '.md'], preprocess, paths: { base: '/app' } };
  export default {
    plugins: [${plugins}sveltekit({ ...kit, prerender: { handleHttpError: 'warn' } })],
    cacheDir: '.vite',
    server: { fs: { strict: false } },
  };`;

export const enhancedConfig = config('enhancedImages: true', 'enhancedImages(), ');
export const configWithoutPlugin = config('enhancedImages: true');

/** A site under a base path, whose posts have pictures, links to each other and a feed. */
export const postsSite = (png, jpeg) => ({
  'package.json': site['package.json'],
  'src/app.html': site['src/app.html'],
  'src/routes/+layout.js': site['src/routes/+layout.js'],
  'src/routes/+layout.svelte': site['src/routes/+layout.svelte'],
  'vite.config.js': config(''),
  'src/lib/Post.svelte': `
    <script>let { data, children } = $props();</script>
    <nav>{data.city}</nav><main>{@render children()}</main>`,
  'src/routes/+page.md': '# Home',
  'src/routes/(notes)/über uns/+page.md': '## Part\n\n[Home](../../+page.md)',
  'src/routes/(blog)/posts/shared.JPG': jpeg,
  'src/routes/(blog)/posts/first/my cät.png': png,
  'src/routes/(blog)/posts/first/photo.jpg': jpeg,
  'src/routes/(blog)/posts/first/paper.pdf': '%PDF',
  'src/routes/(blog)/posts/first/dot.svg':
    '<svg xmlns="http://www.w3.org/2000/svg" width="40" height="20"/>',
  'src/routes/(blog)/posts/first/+page.md': `---
title: First
---

<script>const word = 'braces';</script>

![Cat](<my cät.png>) ![Again](./my%20c%C3%A4t.png?v=2) ![Up](../shared.JPG) ![Dot](dot.svg#top)

<img src="photo.jpg" alt="Pond" width="20" sizes="50vw">

[About](<../../../(notes)/über uns/+page.md#part>) [Paper](paper.pdf#page=2) [Typed](./first#a) $x^2$

\`\`\`js title="a.js"
if (a) { b({ c: 1 }); }
\`\`\`

<p class="own" id="a">No {word} <button onclick={() => 1}>Press</button></p>

<style>.own { color: red; }</style>
`,
  'src/routes/feeds/all.xml/+server.js': `
    import { toFeedHtml } from '@sveltedown/preprocess/feed';
    import Post from '../../(blog)/posts/first/+page.md';

    export const prerender = true;
    const url = 'https://a.test/app/posts/first';
    export const GET = async () =>
      new Response(await toFeedHtml(Post, { url, feedUrl: 'https://a.test/app/feeds/all.xml' }));`,
});
