<!--
  @component
  The frame around a widget, with the widgets' colours. With a problem, or with no content, it shows a fence's source.
-->
<script lang="ts">
  import type { Snippet } from 'svelte';
  import type { FenceArg } from 'sveltedown';
  import { Frame } from 'sveltedown/extension';
  import { textSetting } from './fence.js';
  import type { Labels } from './options.js';
  import { shorten } from './problem.js';
  import type { Kind } from './widget.js';

  interface Props {
    kind: Kind;
    /** Absent where a component was given its data. */
    fence?: FenceArg;
    labels: Labels;
    title?: string;
    problem?: string;
    buttons?: Snippet;
    children?: Snippet;
  }

  let { kind, fence, labels, title: ownTitle, problem, buttons, children }: Props = $props();

  /** Laying out a long source would cost more than the widget that it stands in for. */
  const maxStandIn = 10_000;

  const title = $derived(textSetting(fence?.meta ?? {}, 'title') ?? ownTitle);
</script>

{#snippet tools()}
  <div class="tools">{@render buttons?.()}</div>
{/snippet}

<Frame
  {kind}
  {title}
  direction="inherit"
  buttons={buttons && !problem ? tools : undefined}
  class="sveltedown-widget"
  role="group"
  aria-label={title ?? labels[kind]}
  aria-busy={Boolean(fence?.open && !fence.incomplete)}
>
  {#if children && !problem}
    {@render children()}
  {:else if fence}
    <!-- svelte-ignore a11y_no_noninteractive_tabindex -->
    <pre tabindex="0"><code>{problem ? fence.code : shorten(fence.code, maxStandIn)}</code></pre>
  {/if}
  {#if problem}<div class="sveltedown-widget-problem" role="note">{problem}</div>{/if}
</Frame>

<style>
  /* Canvas and CanvasText follow the scheme, and unlike light-dark() they survive minifiers. */
  :global(.sveltedown-widget) {
    --_paper: var(--sveltedown-widget-background, color-mix(in srgb, Canvas 98%, CanvasText));
    --_ink: var(--sveltedown-text, color-mix(in srgb, CanvasText 90%, Canvas));
    --_muted: var(--sveltedown-muted, color-mix(in srgb, var(--_ink) 72%, var(--_paper)));
    --_border: var(--sveltedown-border, color-mix(in srgb, var(--_ink) 15%, transparent));
    --_surface: var(--sveltedown-surface, color-mix(in srgb, var(--_ink) 8%, transparent));
    --_accent: var(--sveltedown-accent, color-mix(in srgb, #1f6fff 72%, CanvasText));
    --_caution: var(--sveltedown-caution, color-mix(in srgb, #f5333f 72%, CanvasText));
    --_mono: var(--sveltedown-font-mono, ui-monospace, Menlo, Consolas, monospace);

    /* The frame's own settings. A header that sticks could cover the field that has the focus. */
    --sveltedown-code-background: var(--_paper);
    --sveltedown-code-text: var(--_ink);
    --sveltedown-sticky-top: auto;
    --sveltedown-content-visibility: visible;

    min-block-size: 2.5rem;
    font-size: 0.875rem;
    font-variant-numeric: tabular-nums;
    line-height: 1.4;
  }

  :global(.sveltedown-widget *) {
    box-sizing: border-box;
  }

  :global(.sveltedown-widget :focus-visible) {
    outline: 2px solid var(--_accent);
    outline-offset: 1px;
  }

  :global(.sveltedown-widget .sveltedown-widget-unseen) {
    position: absolute;
    inline-size: 1px;
    block-size: 1px;
    overflow: hidden;
    clip-path: inset(50%);
    white-space: nowrap;
  }

  @media (prefers-reduced-motion: reduce) {
    :global(.sveltedown-widget *) {
      animation: none !important;
      transition: none !important;
    }
  }

  :global(.sveltedown-widget .sveltedown-frame-title) {
    color: var(--_ink);
    font-size: 0.875rem;
    overflow-wrap: anywhere;
    white-space: normal;
  }

  .tools {
    display: flex;
    flex: none;
    direction: ltr;
  }

  :global(.sveltedown-frame.sveltedown-widget) > pre {
    max-block-size: 24rem;
    font-size: 0.8125rem;
    direction: ltr;
  }

  code {
    margin-inline: 1rem;
  }

  .sveltedown-widget-problem:first-child {
    border: 0;
  }

  .sveltedown-widget-problem {
    padding: 0.5rem 1rem;
    border-block-start: 1px solid var(--_border);
    color: var(--_caution);
    overflow-wrap: anywhere;
  }
</style>
