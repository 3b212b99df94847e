<!--
  @component
  The button follows the image and does not wrap it, as a wrapper would undo `<picture>`, `align`
  and a width in percent.
-->
<script lang="ts">
  import { ActionButton, loadLazilyInTheme, type ConfiguredProps } from '../../extension/index.js';
  import type { RendererArg } from '../../index.js';
  import { pinTo, saveImage, watchLoading } from './image.js';
  import type { ImageOptions } from './options.js';

  let { arg, options }: ConfiguredProps<ImageOptions, RendererArg<'img'>> = $props();

  const { labels } = $derived(options);
  const { src, alt } = $derived(arg.props);
  let last = $state.raw<{ src: typeof src; image: HTMLImageElement; loaded: boolean }>();
  const outcome = $derived(last?.src === src ? last : undefined);
  /** A button may not stand inside a link or another button. */
  const saved = $derived(
    options.download && outcome?.loaded && !outcome.image.closest('a, button')
      ? outcome.image
      : undefined,
  );

  const watch = watchLoading((image, loaded) => (last = { src, image, loaded }));
</script>

<!-- To a plain `<img>`, Svelte's server adds inline handlers that a security policy refuses. -->
<!-- prettier-ignore -->
{#if options.fallback && outcome?.loaded === false}
  <span class="sveltedown-image-fallback">{labels.imageFailed}{#if alt}: <bdi>{alt}</bdi>{/if}</span>
{:else}
  <svelte:element this={arg.tagName} {...arg.props} {@attach loadLazilyInTheme} {@attach watch}
  /><span class="sveltedown-image-controls">{#if saved}<span class="buttons" {@attach pinTo(saved)}>
    <ActionButton
      icon="download"
      label={labels.downloadImage}
      failed={labels.downloadFailed}
      action={() => saveImage(saved)}
    />
  </span>{/if}</span>
{/if}

<style>
  .sveltedown-image-fallback {
    display: inline-block;
    padding: 0.25em 0.75em;
    border: 1px dashed color-mix(in srgb, currentColor 45%, transparent);
    border-radius: calc(var(--sveltedown-radius, 0.625rem) / 2);
    color: var(--sveltedown-muted, color-mix(in srgb, currentColor 72%, transparent));
    font-size: 0.875em;
    overflow-wrap: anywhere;
  }

  .sveltedown-image-controls {
    position: relative;
  }

  .buttons {
    position: absolute;
    display: flex;
    align-items: center;
    margin: 0.375rem;
    border-radius: 0.375rem;
    background: Canvas;
    box-shadow: 0 0 0 1px color-mix(in srgb, CanvasText 14%, transparent);
    color: color-mix(in srgb, CanvasText 72%, Canvas);
    font-size: 0.8125rem;
    direction: ltr;
    -webkit-user-select: none;
    user-select: none;
  }

  @media (hover: hover) {
    .buttons {
      opacity: 0;
    }

    .buttons:hover,
    .buttons:focus-within,
    :global(:hover) + .sveltedown-image-controls > .buttons {
      opacity: 1;
    }
  }
</style>
