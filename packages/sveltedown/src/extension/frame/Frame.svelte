<!--
  @component
  The box and the header around a block, such as code or a table. It needs no theme.
-->
<script lang="ts">
  import type { Snippet } from 'svelte';
  import type { HTMLAttributes } from 'svelte/elements';

  interface Props extends HTMLAttributes<HTMLDivElement> {
    /** Gives the class `sveltedown-{kind}`. */
    kind: string;
    /** The block's language, which the header shows. */
    lang?: string;
    title?: string;
    /** Source code runs left to right on any page. Prose inherits the page's direction. */
    direction?: 'ltr' | 'inherit';
    /** The colours of a Shiki theme, in place of the default ones. */
    colors?: { background: string; text: string };
    buttons?: Snippet;
    children: Snippet;
  }

  let {
    kind,
    lang,
    title,
    direction = 'ltr',
    colors,
    buttons,
    children,
    ...attributes
  }: Props = $props();
</script>

<div
  {...attributes}
  class={['sveltedown-frame', `sveltedown-${kind}`, attributes.class]}
  class:left-to-right={direction === 'ltr'}
  data-language={lang || undefined}
  style:--_sd-theme-background={colors?.background}
  style:--_sd-theme-text={colors?.text}
>
  {#if title || lang || buttons}
    <div class="sveltedown-frame-header">
      {#if title}<bdi class="sveltedown-frame-title">{title}</bdi>{/if}
      <bdi class="sveltedown-frame-language">{lang}</bdi>
      {@render buttons?.()}
    </div>
  {/if}
  {@render children()}
</div>

<style>
  :global(:where(.light, [data-theme='light'])) {
    --sveltedown-color-scheme: light;
  }

  :global(:where(.dark, [data-theme='dark'])) {
    --sveltedown-color-scheme: dark;
  }

  /* Global and weightless, so that the theme can take the margin from a first or last block. */
  :global(:where(.sveltedown-frame)) {
    margin-block: var(--sveltedown-gap, 1em);
  }

  .sveltedown-frame {
    --_sd-paper: color-mix(in srgb, Canvas 97%, CanvasText);
    --_sd-ink: color-mix(in srgb, CanvasText 88%, Canvas);
    --_sd-frame-border: var(--sveltedown-border, color-mix(in srgb, currentColor 14%, transparent));
    --_sd-frame-radius: var(--sveltedown-radius, 0.625rem);

    min-inline-size: 0;
    border: 1px solid var(--_sd-frame-border);
    border-radius: var(--_sd-frame-radius);
    background: var(--sveltedown-code-background, var(--_sd-theme-background, var(--_sd-paper)));
    color: var(--sveltedown-code-text, var(--_sd-theme-text, var(--_sd-ink)));
    color-scheme: var(--sveltedown-color-scheme);
    /* The header's z-index must not lift it above the page's own bars. */
    isolation: isolate;
  }

  .left-to-right {
    direction: ltr;
  }

  /* Sticky, so that the buttons of a long block stay in reach. */
  .sveltedown-frame-header {
    position: sticky;
    inset-block-start: var(--sveltedown-sticky-top, 0);
    z-index: 1;
    display: flex;
    align-items: center;
    min-block-size: 1.875rem;
    padding-block: 0.1875rem;
    padding-inline: 1rem 0.375rem;
    box-sizing: content-box;
    border-radius: calc(var(--_sd-frame-radius) - 1px) calc(var(--_sd-frame-radius) - 1px) 0 0;
    border-block-end: 1px solid var(--_sd-frame-border);
    background: inherit;
    color: color-mix(in srgb, currentColor 72%, transparent);
    font-size: 0.8125rem;
    line-height: 1.4;
    -webkit-user-select: none;
    user-select: none;
  }

  bdi {
    overflow: hidden;
    text-overflow: ellipsis;
    white-space: nowrap;
  }

  .sveltedown-frame-title {
    font-weight: 600;
  }

  .sveltedown-frame-title + bdi {
    margin-left: 0.75em;
  }

  .sveltedown-frame-language {
    flex: 1;
    text-align: left;
  }

  .sveltedown-frame > :global(pre) {
    margin: 0;
    padding: 0.75rem 0;
    overflow: auto;
    border: 0;
    border-radius: 0 0 var(--_sd-frame-radius) var(--_sd-frame-radius);
    background: none;
    color: inherit;
    font: 0.85em / 1.6 var(--sveltedown-font-mono, ui-monospace, Menlo, Consolas, monospace);
    outline-offset: -2px;
    text-align: left;
    white-space: pre;
    tab-size: 4;
  }

  .sveltedown-frame > :global(pre > code) {
    display: block;
    padding: 0;
    background: none;
    font: inherit;
  }
</style>
