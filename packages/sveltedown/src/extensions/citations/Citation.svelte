<script lang="ts">
  import type { RendererArg } from '../../index.js';
  import Card from './Card.svelte';
  import { Disclosure } from './disclosure.svelte.js';

  let { props, node, children }: RendererArg = $props();

  const disclosure = new Disclosure();
  const href = $derived.by(() => {
    const [link] = node.children;
    return link?.type === 'element' ? (link.properties.href as string | undefined) : undefined;
  });

  $effect(() => disclosure.close);
</script>

{#snippet label()}
  <span class="sveltedown-citation-bracket">[</span>{props.number}<span
    class="sveltedown-citation-bracket"
  >
    ]
  </span>
{/snippet}

<!--
  The link is drawn by `children`, so that the app's renderer for links applies to it. A chip with no
  link is no <button>, which the app's styles would enlarge.
-->
<span class="sveltedown-citation" {...disclosure.handlers}>
  {#if href}{@render children()}{:else}<span
      role="button"
      tabindex="0"
      aria-label={props.title && `[${props.number}] ${props.title}`}
    >
      {@render label()}
    </span>{/if}{#if (disclosure.isOpen || disclosure.wasFollowed) && (href || props.title || props.excerpt)}<Card
      title={props.title}
      excerpt={props.excerpt}
      {href}
      link={children}
      isOpen={disclosure.isOpen}
      onclose={disclosure.close}
    />{/if}
</span>

<style>
  .sveltedown-citation {
    --_sd-chip: var(--sveltedown-accent, color-mix(in srgb, #1f6fff 72%, CanvasText));

    white-space: nowrap;
  }

  /* A word joiner keeps a full stop on its chip's line. */
  .sveltedown-citation::after {
    content: '\2060';
  }

  .sveltedown-citation :global(:is(a, [role='button'])) {
    display: inline-block;
    box-sizing: border-box;
    min-inline-size: 1.55em;
    margin: 0 0.1em;
    padding: 0 0.4em;
    border: 0;
    border-radius: 1em;
    background: color-mix(in srgb, var(--_sd-chip) 13%, transparent);
    color: var(--_sd-chip);
    font: inherit;
    font-size: 0.75em;
    font-style: normal;
    font-weight: 600;
    line-height: 1.55;
    text-align: center;
    text-decoration: none;
    vertical-align: 0.12em;
    white-space: nowrap;
    cursor: pointer;
  }

  .sveltedown-citation:is(:hover, :focus-within) > :global(:is(a, [role='button'])) {
    background: var(--_sd-chip);
    color: Canvas;
  }

  .sveltedown-citation :global(.sveltedown-citation-bracket) {
    font-size: 0;
  }

  /* A finger gets more to hit than the chip shows. */
  @media (pointer: coarse) {
    .sveltedown-citation > :global(:is(a, [role='button'])) {
      position: relative;
    }

    .sveltedown-citation > :global(:is(a, [role='button']))::before {
      content: '';
      position: absolute;
      inset: -0.4em -0.1em;
    }
  }

  /* These leave backgrounds out, so the brackets tell the numbers apart. */
  @media print, (forced-colors: active) {
    .sveltedown-citation :global(.sveltedown-citation-bracket) {
      font-size: inherit;
    }
  }
</style>
