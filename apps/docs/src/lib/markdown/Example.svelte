<!--
  @component
  Shows a folder of src/examples running beside its source. The manual's layout loads both.
-->
<script lang="ts">
  import { page } from '$app/state';
  import Listing from '#lib/manual/Listing.svelte';
  import type { Example } from '#lib/server/examples.js';
  import CopyButton from '#lib/site/CopyButton.svelte';
  import Tabs from '#lib/site/Tabs.svelte';
  import { untrack, type Component } from 'svelte';
  import { Hast } from 'sveltedown';

  let { name }: { name: string } = $props();

  // Read once: the next page's data arrives while this one is still shown.
  const { files, data, App }: Example & { App: Component<{ data: unknown }> } = untrack(
    () => page.data.examples[name],
  );
  const panel = $props.id();
  let selected = $state(files[0].name);
  const file = $derived(files.find(({ name }) => name === selected)!);
</script>

<div class="wide" data-example={name} data-pagefind-ignore>
  <div class="example">
    <div class="source">
      <div class="bar">
        <Tabs tabs={files.map(({ name }) => name)} bind:selected label="Files" {panel} />
        <CopyButton text={file.code} />
      </div>
      <div id={panel} role="tabpanel" aria-label={selected}>
        <Listing><Hast node={file.highlighted} trusted /></Listing>
      </div>
    </div>
    <div class="result">
      <div class="bar"><span class="eyebrow">Live</span></div>
      <div class="live"><div class="sveltedown"><App {data} /></div></div>
    </div>
  </div>
</div>

<style>
  .wide {
    container-type: inline-size;
    margin: 1.5rem 0;
  }

  .example {
    display: grid;
    grid-template-columns: minmax(0, 1fr);
    gap: 1px;
    overflow: hidden;
    border: 1px solid var(--line);
    border-radius: 0.6rem;
    background: var(--line);

    @container (width >= 54rem) {
      grid-template-columns: minmax(0, 3fr) minmax(0, 2fr);
    }
  }

  .source {
    background: var(--sheet);
  }

  .result {
    background: var(--paper);
  }

  .bar {
    display: flex;
    align-items: center;
    justify-content: space-between;
    height: 2.6rem;
    padding: 0 0.3rem 0 1.1rem;
    border-bottom: 1px solid var(--line);
  }

  .live {
    --sveltedown-content-visibility: visible;
    padding: 1.1rem;
    font-size: 0.95rem;

    /* The examples' own bare controls, and not those of an extension. */
    :global(:is(button, textarea, input:not([type])):not([class])) {
      margin-bottom: 0.75rem;
      padding: 0.3rem 0.75rem;
      border: 1px solid var(--line);
      border-radius: 0.45rem;
      background: var(--sheet);
      font-size: 0.875rem;
    }

    :global(button:not([class], :disabled)) {
      border-color: var(--accent);
      color: var(--accent);
      cursor: pointer;
    }

    :global(button:not([class]):disabled) {
      opacity: 0.5;
    }

    :global(textarea:not([class])) {
      width: 100%;
      font-family: var(--mono);
      font-size: 0.8rem;
      field-sizing: content;
      resize: vertical;
    }
  }
</style>
