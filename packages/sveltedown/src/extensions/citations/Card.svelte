<script lang="ts">
  import type { Snippet } from 'svelte';
  import { floatAtParent } from './place.js';

  interface Props {
    title?: string;
    excerpt?: string;
    href?: string;
    link: Snippet;
    isOpen: boolean;
    onclose: () => void;
  }

  let { title, excerpt, href, link, isOpen, onclose }: Props = $props();

  const id = $props.id();
  const host = $derived(href && URL.canParse(href) ? new URL(href).host.replace(/^www\./, '') : '');
  let card: HTMLElement;

  function describeChip(card: HTMLElement) {
    const chip = card.parentElement!.querySelector('a, [role=button]');
    chip?.setAttribute('aria-describedby', id);
    return () => chip?.removeAttribute('aria-describedby');
  }

  /** The chip is the same link, so the keyboard need not stop at this one too. */
  function skipLink(heading: HTMLElement) {
    heading.querySelector('a')?.setAttribute('tabindex', '-1');
  }

  function closeOnEscape(event: KeyboardEvent) {
    if (!isOpen || event.key !== 'Escape') return;
    // A dialog around the chip stays open.
    event.preventDefault();
    onclose();
  }

  function closeOutside(event: PointerEvent) {
    if (!event.composedPath().includes(card.parentElement!)) onclose();
  }
</script>

<svelte:document onkeydowncapture={closeOnEscape} onpointerdowncapture={closeOutside} />

<!-- Spans, since it stands in a paragraph. It can take the focus, so that a press keeps it open. -->
<span
  bind:this={card}
  {id}
  class="sveltedown-citation-card"
  role="tooltip"
  popover="manual"
  tabindex="-1"
  {@attach isOpen && floatAtParent}
  {@attach isOpen && describeChip}
>
  <span class="heading">
    {#if href}<span {@attach skipLink}>{@render link()}</span>{/if}
    <span class="names">
      {#if title || href}<span class="title" dir="auto">{title ?? (host || href)}</span>{/if}
      {#if title && host}<span class="host">{host}</span>{/if}
    </span>
  </span>
  {#if excerpt}<span class="excerpt" dir="auto">{excerpt}</span>{/if}
</span>

<style>
  .sveltedown-citation-card {
    position: fixed;
    inset: auto;
    box-sizing: border-box;
    inline-size: max-content;
    max-inline-size: min(21rem, 100% - 16px);
    margin: 0;
    padding: 0.7rem 0.85rem;
    overflow: auto;
    border: 1px solid var(--sveltedown-border, color-mix(in srgb, CanvasText 18%, transparent));
    border-radius: var(--sveltedown-radius, 0.625rem);
    outline: 0;
    background: var(--sveltedown-citation-background, color-mix(in srgb, Canvas 96%, #999));
    box-shadow: 0 0.4rem 1.4rem rgb(0 0 0 / 16%);
    color: var(--sveltedown-citation-text, CanvasText);
    font-size: 0.875rem;
    font-style: normal;
    font-weight: 400;
    letter-spacing: normal;
    line-height: 1.45;
    text-align: start;
    text-transform: none;
    white-space: normal;
    overflow-wrap: anywhere;
  }

  .heading {
    position: relative;
    display: flex;
    gap: 0.45rem;
  }

  /* The whole heading is the link. */
  .heading :global(a)::after {
    content: '';
    position: absolute;
    inset: 0;
  }

  .heading:has(:global(a:hover)) .title {
    text-decoration: underline;
  }

  .names {
    display: grid;
  }

  .title {
    font-weight: 600;
  }

  .host,
  .excerpt {
    color: color-mix(in srgb, currentColor 75%, transparent);
    font-size: 0.8125rem;
  }

  .excerpt {
    display: -webkit-box;
    overflow: hidden;
    -webkit-box-orient: vertical;
    -webkit-line-clamp: 6;
    line-clamp: 6;
  }

  .heading:has(.title) + .excerpt {
    margin-block-start: 0.45rem;
  }
</style>
