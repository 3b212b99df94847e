<!--
  @component
  The box around a widget. With a problem, or with no content, it shows the source.
-->
<script lang="ts">
  import type { Snippet } from 'svelte';
  import type { FenceArg } from 'sveltedown';
  import { textSetting } from './fence.js';
  import type { Labels } from './options.js';
  import { shorten } from './problem.js';
  import type { Kind } from './widget.js';

  interface Props {
    kind: Kind;
    fence: FenceArg;
    labels: Labels;
    title?: string;
    problem?: string;
    buttons?: Snippet;
    children?: Snippet;
  }

  let { kind, fence, labels, title: ownTitle, problem, buttons, children }: Props = $props();

  /** Laying out a long source would cost more than the widget that it stands in for. */
  const maxStandIn = 10_000;

  const title = $derived(textSetting(fence.meta, 'title') ?? ownTitle);
  const tools = $derived(problem ? undefined : buttons);
</script>

<div
  class="sveltedown-widget sveltedown-{kind}"
  role="group"
  aria-label={title ?? labels[kind]}
  aria-busy={fence.open}
>
  {#if title || tools}
    <div class="header">
      <bdi class="sveltedown-widget-title">{title}</bdi>
      {#if tools}<div class="tools">{@render tools()}</div>{/if}
    </div>
  {/if}
  {#if children && !problem}
    {@render children()}
  {:else}
    <!-- svelte-ignore a11y_no_noninteractive_tabindex -->
    <pre tabindex="0"><code>{problem ? fence.code : shorten(fence.code, maxStandIn)}</code></pre>
  {/if}
  {#if problem}<div class="sveltedown-widget-problem" role="note">{problem}</div>{/if}
</div>

<style>
  :global(:where(.light, [data-theme='light'])) {
    --sveltedown-color-scheme: light;
  }

  :global(:where(.dark, [data-theme='dark'])) {
    --sveltedown-color-scheme: dark;
  }

  /* Weightless, so that the theme can take the margin from a first or last block. */
  :global(:where(.sveltedown-widget)) {
    margin-block: var(--sveltedown-gap, 1em);
  }

  /* Canvas and CanvasText follow the scheme, and unlike light-dark() they survive minifiers. */
  .sveltedown-widget {
    --_paper: var(--sveltedown-widget-background, color-mix(in srgb, Canvas 98%, CanvasText));
    --_ink: var(--sveltedown-text, color-mix(in srgb, CanvasText 90%, Canvas));
    --_muted: var(--sveltedown-muted, color-mix(in srgb, var(--_ink) 72%, var(--_paper)));
    --_border: var(--sveltedown-border, color-mix(in srgb, var(--_ink) 15%, transparent));
    --_surface: var(--sveltedown-surface, color-mix(in srgb, var(--_ink) 8%, transparent));
    --_accent: var(--sveltedown-accent, color-mix(in srgb, #1f6fff 72%, CanvasText));
    --_caution: var(--sveltedown-caution, color-mix(in srgb, #f5333f 72%, CanvasText));
    --_mono: var(--sveltedown-font-mono, ui-monospace, Menlo, Consolas, monospace);

    min-inline-size: 0;
    min-block-size: 2.5rem;
    border: 1px solid var(--_border);
    border-radius: var(--sveltedown-radius, 0.625rem);
    background: var(--_paper);
    color: var(--_ink);
    color-scheme: var(--sveltedown-color-scheme);
    font-size: 0.875rem;
    font-variant-numeric: tabular-nums;
    line-height: 1.4;
    isolation: isolate;
  }

  .sveltedown-widget :global(*) {
    box-sizing: border-box;
  }

  .sveltedown-widget :global(:focus-visible) {
    outline: 2px solid var(--_accent);
    outline-offset: 1px;
  }

  .sveltedown-widget :global(.sveltedown-widget-unseen) {
    position: absolute;
    inline-size: 1px;
    block-size: 1px;
    overflow: hidden;
    clip-path: inset(50%);
    white-space: nowrap;
  }

  @media (prefers-reduced-motion: reduce) {
    .sveltedown-widget :global(*) {
      animation: none !important;
      transition: none !important;
    }
  }

  .header {
    display: flex;
    align-items: center;
    justify-content: space-between;
    gap: 0.5rem;
    min-block-size: 2.375rem;
    padding-block: 0.25rem;
    padding-inline: 1rem 0.375rem;
    border-block-end: 1px solid var(--_border);
  }

  .sveltedown-widget-title {
    font-weight: 600;
    overflow-wrap: anywhere;
  }

  .tools {
    display: flex;
    flex: none;
    direction: ltr;
  }

  pre {
    max-block-size: 24rem;
    margin: 0;
    padding: 0.75rem 1rem;
    overflow: auto;
    border: 0;
    background: none;
    color: inherit;
    font: 0.8125rem / 1.6 var(--_mono);
    direction: ltr;
  }

  code {
    padding: 0;
    background: none;
    font: inherit;
  }

  .sveltedown-widget-problem {
    padding: 0.5rem 1rem;
    border-block-start: 1px solid var(--_border);
    color: var(--_caution);
    overflow-wrap: anywhere;
  }
</style>
