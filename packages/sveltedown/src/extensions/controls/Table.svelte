<script lang="ts">
  import {
    ActionButton,
    CopyButton,
    Frame,
    Fullscreen,
    IconButton,
    saveFile,
    type ConfiguredProps,
  } from '../../extension/index.js';
  import type { RendererArg } from '../../index.js';
  import { formats } from './formats.js';
  import type { TableOptions } from './options.js';

  let { arg, options }: ConfiguredProps<TableOptions, RendererArg<'table'>> = $props();

  const { labels } = $derived(options);
  let scroller: HTMLElement;
  let expanded = $state(false);

  // `node` is read only on a click, so that a new row costs nothing here.
  const texts = $derived(
    formats.map(({ name, write }) => ({ label: labels[name], write: () => write(arg.node) })),
  );
  const files = $derived(
    formats.map(({ name, write, file, lead }) => ({
      label: labels[name],
      action: () => saveFile(file, lead + write(arg.node)),
    })),
  );

  /** The table itself moves, so it goes on streaming and its renderers keep their state. */
  function borrowTable(sheet: HTMLElement) {
    const place = scroller.parentElement!;
    place.style.height = `${place.offsetHeight}px`;
    sheet.append(scroller);
    return () => {
      place.append(scroller);
      place.removeAttribute('style');
    };
  }
</script>

{#snippet transfers()}
  {#if options.copy}<CopyButton text={texts} {labels} />{/if}
  {#if options.download}
    <ActionButton
      icon="download"
      label={labels.download}
      failed={labels.downloadFailed}
      action={files}
    />
  {/if}
{/snippet}

{#snippet buttons()}
  {@render transfers()}
  {#if options.expand}
    <IconButton icon="expand" label={labels.expand} onclick={() => (expanded = true)} />
  {/if}
{/snippet}

<Frame kind="table" direction="inherit" {buttons}>
  <div>
    <!-- svelte-ignore a11y_no_noninteractive_tabindex -->
    <div bind:this={scroller} class="scroller" role="group" aria-label={labels.table} tabindex="0">
      <table {...arg.props}>{@render arg.children()}</table>
    </div>
  </div>
  {#if expanded}
    <Fullscreen
      label={labels.table}
      closeLabel={labels.close}
      buttons={transfers}
      onclose={() => (expanded = false)}
    >
      <div class="sheet" {@attach borrowTable}></div>
    </Fullscreen>
  {/if}
</Frame>

<style>
  .scroller {
    max-block-size: 100%;
    overflow: auto;
    border-radius: 0 0 var(--_sd-frame-radius) var(--_sd-frame-radius);
    outline-offset: -2px;
  }

  /* The theme turns such a table round, and it has to scroll from its first column. */
  :global(.sveltedown)
    .scroller:has(> table > :global(thead > tr > [dir]:first-child:nth-child(n of :dir(rtl)))) {
    direction: rtl;
  }

  table {
    display: table;
    inline-size: 100%;
    max-inline-size: none;
    margin: 0;
    border-collapse: collapse;
  }

  /* Weightless, for a page without the theme. */
  :global(:where(.sveltedown-table :is(th, td))) {
    padding: 0.55em 0.9em;
    border-block-end: 1px solid var(--_sd-frame-border);
  }

  :global(:where(.sveltedown-table th:not([align]))) {
    text-align: start;
  }

  table :global(th) {
    border-radius: 0;
  }

  table > :global(:last-child > tr:last-child > *) {
    border-block-end: 0;
  }

  .sheet {
    box-sizing: border-box;
    block-size: 100%;
    padding: 4.25rem 1.25rem 1.25rem;
  }

  .sheet > :global(div) {
    border-radius: 0;
    overscroll-behavior: contain;
  }
</style>
