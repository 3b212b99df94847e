<script lang="ts">
  import { IconButton } from 'sveltedown/extension';
  import type { Labels } from '../shared/options.js';
  import { icons } from '../shared/icons.js';
  import type { Source } from './data.js';

  let { table, labels }: { table: Source; labels: Labels } = $props();

  const pageSize = 100;
  let wanted = $state(0);
  const lastPage = $derived(Math.max(0, Math.ceil(table.length / pageSize) - 1) * pageSize);
  const first = $derived(lastPage === 0 ? 0 : Math.max(0, Math.min(wanted, table.length - 1)));
  const count = $derived(Math.min(pageSize, table.length - first));
  const isAtEnd = $derived(first + count >= table.length);
  const numeric = $derived(table.columns.map((column) => column.numeric));

  function jump({ currentTarget: field }: Event & { currentTarget: HTMLInputElement }) {
    if (field.value) wanted = Math.round(field.valueAsNumber) - 1;
    field.valueAsNumber = first + 1;
  }
</script>

<!-- svelte-ignore a11y_no_noninteractive_tabindex -->
<div class="scroller" role="group" aria-label={labels.table} tabindex="0">
  <table>
    <thead>
      <tr>
        {#each table.columns as { name }, at (at)}
          <th scope="col" class={{ numeric: numeric[at] }}>{name}</th>
        {/each}
      </tr>
    </thead>
    <tbody>
      {#each { length: count }, row (row)}
        <tr>
          {#each table.columns as column, at (at)}
            <td class={{ numeric: numeric[at] }}>{column.text(first + row)}</td>
          {/each}
        </tr>
      {/each}
    </tbody>
  </table>
</div>
{#if lastPage > 0}
  <div class="pager">
    <input
      type="number"
      aria-label={labels.firstRow}
      value={first + 1}
      style:--_digits={String(table.length).length}
      onchange={jump}
    />
    <span>– {first + count} / {table.length}</span>
    <IconButton
      icon={icons.first}
      label={labels.firstPage}
      idle={first === 0}
      onclick={() => (wanted = 0)}
    />
    <IconButton
      icon={icons.left}
      label={labels.back}
      idle={first === 0}
      onclick={() => (wanted = first - pageSize)}
    />
    <IconButton
      icon={icons.right}
      label={labels.next}
      idle={isAtEnd}
      onclick={() => (wanted = first + pageSize)}
    />
    <IconButton
      icon={icons.last}
      label={labels.lastPage}
      idle={isAtEnd}
      onclick={() => (wanted = lastPage)}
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
    flex-wrap: wrap;
    align-items: center;
    padding: 0.25rem 0.375rem 0.25rem 1rem;
    border-block-start: 1px solid var(--_border);
    color: var(--_muted);
    direction: ltr;
  }

  .pager span {
    flex: 1;
  }

  input {
    inline-size: calc(var(--_digits) * 1ch + 1rem);
    margin-inline-end: 0.375rem;
    padding: 0.125rem 0.375rem;
    border: 1px solid var(--_border);
    border-radius: 0.25rem;
    background: none;
    color: var(--_ink);
    font: inherit;
    appearance: textfield;
  }

  input::-webkit-inner-spin-button {
    display: none;
  }
</style>
