<script lang="ts">
  import { onMount } from 'svelte';
  import Pane from './Pane.svelte';
  import { bench } from './workbench.svelte.js';

  const id = $props.id();
  const draft = $derived(bench.draft);

  // What was typed before the page came alive is reported during hydration, which needs the old text.
  let mounted = false;
  let typedEarly: string | undefined;

  function edit(text: string) {
    if (mounted) bench.edit(text);
    else typedEarly = text;
  }

  onMount(() => {
    mounted = true;
    if (typedEarly !== undefined) bench.edit(typedEarly);
  });
</script>

<Pane>
  {#snippet bar()}
    <label for={id}>Source</label>
    <span>{bench.text.length.toLocaleString('en')} characters</span>
    {#if draft}<button class="button quiet" onclick={() => bench.delete(draft)}>Delete</button>{/if}
  {/snippet}
  <textarea
    {id}
    spellcheck="false"
    autocapitalize="off"
    autocomplete="off"
    placeholder="Type some markdown"
    bind:value={() => bench.text, edit}></textarea>
</Pane>

<style>
  label {
    margin-right: auto;
    color: var(--ink);
  }

  button {
    margin: 0 -0.5rem;
    font-size: inherit;
  }

  textarea {
    padding: 1.25rem var(--gutter);
    border: 0;
    background: none;
    font: 0.82rem/1.7 var(--mono);
    caret-color: var(--spark);
    outline-offset: -2px;
    outline-width: 1px;
    resize: none;
    tab-size: 4;

    /* A phone zooms in on any smaller field. */
    @media (pointer: coarse) {
      font-size: 1rem;
    }
  }
</style>
