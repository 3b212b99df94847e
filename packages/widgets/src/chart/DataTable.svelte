<script lang="ts">
  import { IconButton } from 'sveltedown/extension';
  import type { Labels } from '../shared/options.js';
  import { icons } from '../shared/icons.js';
  import type { Source } from './data.js';

  let { table, labels }: { table: Source; labels: Labels } = $props();

  const pageSize = 100;
  let page = $state(0);
  const pages = $derived(Math.ceil(table.length / pageSize));
  const first = $derived(Math.min(page, pages - 1) * pageSize);
  const count = $derived(Math.min(pageSize, table.length - first));
  const numeric = $derived(table.columns.map((column) => column.numeric));
</script>

<!-- svelte-ignore a11y_no_noninteractive_tabindex -->
<div class="scroller" role="group" aria-label={labels.table} tabindex="0">
  <table>
    <thead>
      <tr>
        {#each table.columns as { name }, at (at)}
          <th scope="col" class:numeric={numeric[at]}>{name}</th>
        {/each}
      </tr>
    </thead>
    <tbody>
      {#each { length: count }, row (row)}
        <tr>
          {#each table.columns as column, at (at)}
            <td class:numeric={numeric[at]}>{column.text(first + row)}</td>
          {/each}
        </tr>
      {/each}
    </tbody>
  </table>
</div>
{#if pages > 1}
  <div class="pager">
    <span>{first + 1}–{first + count} / {table.length}</span>
    <IconButton icon={icons.left} label={labels.back} idle={first === 0} onclick={() => page--} />
    <IconButton
      icon={icons.right}
      label={labels.next}
      idle={page >= pages - 1}
      onclick={() => page++}
    />
  </div>
{/if}

<style>
  .scroller {
    max-block-size: 21rem;
    overflow: auto;
    border-radius: inherit;
  }

  table {
    display: table;
    inline-size: 100%;
    margin: 0;
    overflow: visible;
    border-collapse: separate;
    border-spacing: 0;
    font-size: inherit;
  }

  th,
  td {
    min-inline-size: 0;
    padding: 0.375rem 1rem;
    border: 0;
    border-block-end: 1px solid var(--_border);
    text-align: start;
  }

  tr:last-child td {
    border: 0;
  }

  th {
    position: sticky;
    top: 0;
    background: var(--_paper);
    font-weight: 600;
  }

  .numeric {
    text-align: end;
  }

  .pager {
    display: flex;
    align-items: center;
    padding: 0.25rem 0.375rem 0.25rem 1rem;
    border-block-start: 1px solid var(--_border);
    color: var(--_muted);
    direction: ltr;
  }

  .pager span {
    flex: 1;
  }
</style>
