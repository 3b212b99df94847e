<script lang="ts">
  import {
    ActionButton,
    CopyButton,
    Frame,
    IconButton,
    saveFile,
    withDefaults,
    type ConfiguredProps,
  } from '../../extension/index.js';
  import { draw, loadMermaid, showDrawing, type Drawing } from './draw.js';
  import { toPngFile, toSvgFile } from './files.js';
  import { defaultLabels, type MermaidOptions } from './options.js';
  import { watchScheme } from './scheme.js';
  import Viewer from './Viewer.svelte';

  let { arg: fence, options }: ConfiguredProps<MermaidOptions> = $props();

  const labels = $derived(withDefaults(defaultLabels, options.labels));
  const {
    copy = true,
    download = true,
    source: canShowSource = true,
    expand = true,
  } = $derived(options);
  const title = $derived(typeof fence.meta.title === 'string' ? fence.meta.title : undefined);
  const repairs = $derived(fence.meta.repair === true);
  const source = $derived(fence.open ? '' : fence.code);

  let probe: HTMLElement;
  let dark = $state<boolean>();
  let drawing = $state.raw<Drawing>();
  let failure = $state.raw<{ source: string; error: Error }>();
  let showsSource = $state(false);
  let expanded = $state(false);
  const error = $derived(failure?.source === source ? failure.error : undefined);

  // Loading starts while the source still arrives. A failure shows when it is drawn.
  $effect(() => void loadMermaid().catch(() => {}));

  // The last drawing stays until the next is ready, so that the page does not jump.
  $effect(() => {
    if (!source.trim() || error) drawing = undefined;
    if (!source.trim() || error || dark === undefined) return;
    const controller = new AbortController();
    const { signal } = controller;
    const { fontFamily } = getComputedStyle(probe);
    draw({ source, repairs, dark, fontFamily, options, signal }).then(
      (result) => signal.aborted || (drawing = result),
      (thrown: unknown) => signal.aborted || fail(thrown),
    );
    return () => controller.abort();
  });

  function fail(thrown: unknown) {
    const message = String((thrown as Partial<Error> | undefined)?.message ?? thrown);
    failure = { source, error: thrown instanceof Error ? thrown : new Error(message) };
    if (!fence.incomplete) options.onerror?.(failure.error, source);
  }

  const files = $derived([
    { label: labels.svg, action: async () => saveFile('diagram.svg', await toSvgFile(drawing!)) },
    { label: labels.png, action: async () => saveFile('diagram.png', await toPngFile(drawing!)) },
    { label: labels.mmd, action: () => saveFile('diagram.mmd', `${fence.code}\n`) },
  ]);
</script>

{#snippet buttons()}
  {#if copy}<CopyButton text={fence.code} {labels} />{/if}
  {#if drawing && download}
    <ActionButton
      icon="download"
      label={labels.download}
      failed={labels.downloadFailed}
      action={files}
    />
  {/if}
  {#if drawing && canShowSource}
    <IconButton
      icon="source"
      label={labels.source}
      pressed={showsSource}
      onclick={() => (showsSource = !showsSource)}
    />
  {/if}
  {#if drawing && expand}
    <IconButton icon="expand" label={labels.expand} onclick={() => (expanded = true)} />
  {/if}
{/snippet}

<Frame kind="mermaid" lang={fence.lang} {title} {buttons}>
  <span hidden bind:this={probe} {@attach watchScheme((isDark) => (dark = isDark))}></span>
  {#if drawing && !showsSource}
    <!-- Safari lets the keyboard scroll only what can take focus. -->
    <!-- svelte-ignore a11y_no_noninteractive_tabindex -->
    <div class="sveltedown-diagram" tabindex="0">
      <div style:--_sd-width="{drawing.width}px" {@attach showDrawing(drawing)}></div>
    </div>
  {:else}
    <!-- svelte-ignore a11y_no_noninteractive_tabindex -->
    <pre tabindex="0"><code><span>{fence.code}</span></code></pre>
  {/if}
  {#if error && !fence.incomplete}
    <details class="sveltedown-diagram-error">
      <summary>{labels.error}</summary>
      <samp>{error.message}</samp>
    </details>
  {/if}
  {#if drawing && expanded}<Viewer {drawing} {labels} onclose={() => (expanded = false)} />{/if}
</Frame>

<style>
  code > span {
    display: block;
    inline-size: max-content;
    min-block-size: 1lh;
    padding-inline: 1rem;
  }

  .sveltedown-diagram {
    padding: 1rem;
    overflow-x: auto;
    outline-offset: -2px;
  }

  /* A wide diagram shrinks while its text can be read, and scrolls after that. */
  .sveltedown-diagram > div {
    inline-size: clamp(var(--_sd-width) * 0.6, 100%, var(--_sd-width));
    margin-inline: auto;
    contain: paint;
  }

  details {
    margin: 0;
    padding: 0.5rem 1rem;
    border: 0;
    border-block-start: 1px solid var(--_sd-frame-border);
    border-radius: 0;
    font-size: 0.8125rem;
  }

  summary {
    color: var(--_sd-caution);
    font-weight: 500;
    cursor: pointer;
  }

  samp {
    display: block;
    margin-block-start: 0.5rem;
    overflow-wrap: anywhere;
    white-space: pre-wrap;
  }
</style>
