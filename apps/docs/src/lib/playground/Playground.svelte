<!--
  @component
  The frame of a playground with an editor: the tools, the switches, and the editor beside `children`.
-->
<script lang="ts">
  import Head from '#lib/site/Head.svelte';
  import Icon from '#lib/site/Icon.svelte';
  import type { PageInfo } from '#lib/site/pages.js';
  import { onMount, type Snippet } from 'svelte';
  import Editor from './Editor.svelte';
  import { remember } from './memory.svelte.js';
  import Navigation from './Navigation.svelte';
  import Notices from './Notices.svelte';
  import ShareButton from './ShareButton.svelte';
  import Split from './Split.svelte';
  import Switches from './Switches.svelte';
  import TextPicker from './TextPicker.svelte';
  import { bench } from './workbench.svelte.js';

  interface Props {
    page: PageInfo;
    /** The editor's share of the room at first, in percent. */
    editorSize: number;
    action: Snippet;
    children: Snippet;
    footer?: Snippet;
  }

  let { page, editorSize, action, children, footer }: Props = $props();

  let picker: HTMLInputElement;

  async function openFile() {
    if (picker.files?.[0]) await bench.openFile(picker.files[0]);
    // Or the same file could not be picked twice in a row.
    picker.value = '';
  }

  $effect.pre(() => {
    void [bench.text, bench.options];
    bench.findings.reset();
  });

  onMount(() => remember(bench));
</script>

<Head {...page} />

<main id="content">
  <h1 class="visually-hidden">{page.title}</h1>
  <div class="tools">
    <Navigation current={page} />
    {@render action()}
    <TextPicker />
    <button class="button" onclick={() => picker.click()}><Icon name="file" /> Open a file</button>
    <input bind:this={picker} type="file" hidden onchange={openFile} />
    <ShareButton />
    <Switches />
  </div>
  <Notices />
  <Split initial={editorSize} second={children}>
    {#snippet first()}<Editor />{/snippet}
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
