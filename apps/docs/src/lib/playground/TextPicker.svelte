<script lang="ts">
  import { distinctTitles } from './drafts.svelte.js';
  import { samples } from './samples.js';
  import { bench } from './workbench.svelte.js';

  const titles = $derived(distinctTitles(bench.drafts.all));
</script>

<select
  class="button"
  aria-label="Text"
  autocomplete="off"
  bind:value={() => bench.shown, (choice) => choice !== bench.shown && bench.show(choice)}
>
  {#if titles.length > 0}
    <optgroup label="Your texts">
      {#each bench.drafts.all as draft, index (draft)}
        <option value={draft}>{titles[index]}</option>
      {/each}
    </optgroup>
  {/if}
  <optgroup label="Samples">
    {#each Object.keys(samples) as name (name)}<option>{name}</option>{/each}
  </optgroup>
</select>

<style>
  /* A width of its own, or the tools would move as the first line is typed. */
  select {
    width: 12rem;
    min-width: 0;
    text-overflow: ellipsis;
  }
</style>
