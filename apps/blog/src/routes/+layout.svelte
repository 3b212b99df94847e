<script lang="ts">
  import { site } from '#lib/site.js';
  import 'katex/dist/katex.min.css';
  import 'sveltedown/styles.css';
  import '../app.css';

  let { children } = $props();
</script>

<svelte:head>
  <link
    rel="alternate"
    type="application/atom+xml"
    title={site.title}
    href="/feed.xml"
  />
</svelte:head>

<header class="masthead">
  <a href="/">{site.title}</a>
  <a href="/feed.xml">Feed</a>
</header>
<main>{@render children()}</main>
<footer>An example blog, made of markdown files with sveltedown.</footer>
