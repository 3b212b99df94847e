<!--
  @component
  The frame of a playground with an editor: the tools, the switches, and the editor beside `children`.
-->
<script lang="ts">
  import Head from '#lib/site/Head.svelte';
  import Icon from '#lib/site/Icon.svelte';
  import type { PageInfo } from '#lib/site/pages.js';
  import type { Snippet } from 'svelte';
  import Editor from './Editor.svelte';
  import Navigation from './Navigation.svelte';
  import Notices from './Notices.svelte';
  import { samples } from './samples.js';
  import ShareButton from './ShareButton.svelte';
  import Split from './Split.svelte';
  import Switches from './Switches.svelte';
  import type { Workbench } from './workbench.svelte.js';

  interface Props {
    page: PageInfo;
    bench: Workbench;
    /** The editor's share of the room at first, in percent. */
    editorSize: number;
    action: Snippet;
    children: Snippet;
    footer?: Snippet;
  }

  let { page, bench, editorSize, action, children, footer }: Props = $props();

  let picker: HTMLInputElement;

  async function openFile() {
    if (picker.files?.[0]) await bench.openFile(picker.files[0]);
    // Or the same file could not be picked twice in a row.
    picker.value = '';
  }
</script>

<Head {...page} />

<main id="content">
  <h1 class="visually-hidden">{page.title}</h1>
  <div class="tools">
    <Navigation current={page} />
    {@render action()}
    <select
      class="button"
      aria-label="Sample"
      bind:value={() => bench.sample, (name) => bench.showSample(name)}
    >
      {#if bench.draft !== undefined}<option value="">Your text</option>{/if}
      {#each Object.keys(samples) as name (name)}<option>{name}</option>{/each}
    </select>
    <button class="button" onclick={() => picker.click()}><Icon name="file" /> Open a file</button>
    <input bind:this={picker} type="file" hidden onchange={openFile} />
    <ShareButton {bench} />
    <Switches {bench} />
  </div>
  <Notices {bench} />
  <Split initial={editorSize} second={children}>
    {#snippet first()}<Editor {bench} />{/snippet}
  </Split>
  {@render footer?.()}
</main>

<style>
  main {
    display: flex;
    flex-direction: column;
    min-height: calc(100dvh - var(--header));
  }

  .tools {
    display: flex;
    flex-wrap: wrap;
    align-items: center;
    gap: 0.5rem;
    padding: 0.65rem var(--gutter);
    border-bottom: 1px solid var(--line);
  }

  @media (width < 30rem) {
    .tools > :global(.button:not(.primary)) {
      flex: 40%;
    }
  }
</style>
