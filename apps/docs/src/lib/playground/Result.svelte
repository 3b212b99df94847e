<!--
  @component
  A scrolling box for rendered markdown, which nothing inside can paint beyond.
-->
<script lang="ts">
  import 'katex/dist/katex.min.css';
  import type { Snippet } from 'svelte';
  import type { HTMLAttributes } from 'svelte/elements';
  import { bench } from './workbench.svelte.js';

  interface Props extends HTMLAttributes<HTMLElement> {
    /** The element that holds the markdown and nothing else. */
    element?: HTMLElement;
    children: Snippet;
  }

  let { element = $bindable(), children, ...attributes }: Props = $props();

  function attachFeatures(node: HTMLElement) {
    const cleanups = bench.attachments.map((attach) => attach(node));
    return () => cleanups.forEach((cleanup) => cleanup?.());
  }

  // The address keeps its share link, and a footnote opens in this box and not the one beside it.
  function followFragment(event: MouseEvent) {
    const href = (event.target as Element).closest('a')?.getAttribute('href');
    if (!href?.startsWith('#')) return;
    event.preventDefault();
    const names = (id: string) => [id, encodeURIComponent(id)].includes(href.slice(1));
    const target = [...element!.querySelectorAll('[id]')].find(({ id }) => names(id));
    target?.scrollIntoView({ block: 'nearest' });
  }
</script>

<!-- A box that scrolls must take focus, or a keyboard cannot scroll it. -->
<!-- svelte-ignore a11y_no_noninteractive_tabindex -->
<section tabindex="0" onclick={followFragment} {...attributes}>
  <div class="sveltedown" bind:this={element} {@attach attachFeatures}>{@render children()}</div>
</section>

<style>
  section {
    overflow: auto;
    contain: strict;
    outline-offset: -2px;
  }

  div {
    max-width: 50rem;
    padding: 1.25rem var(--gutter);
  }
</style>
