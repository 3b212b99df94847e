<script lang="ts">
  import { tables, type TableName } from '#lib/api/tables.js';
  import { Markdown } from 'sveltedown';

  let { of }: { of: TableName } = $props();
</script>

<table class="wide">
  <thead><tr><th>Name and type</th><th>Meaning</th></tr></thead>
  <tbody>
    {#each Object.entries(tables[of]) as [name, { type, fallback, meaning }] (name)}
      <tr>
        <th scope="row">{name} <span>{type}</span></th>
        <td>
          <Markdown content={meaning + (fallback ? ` Default: \`${fallback}\`.` : '')} inline />
        </td>
      </tr>
    {/each}
  </tbody>
</table>

<style>
  table {
    max-width: 54rem;
    margin: 1.25rem 0;
    table-layout: fixed;
  }

  thead th:first-child {
    width: 38%;
  }

  tbody th {
    color: var(--accent);
    font: 0.85rem/1.6 var(--mono);
  }

  span {
    display: block;
    color: var(--muted);
    font-size: 0.75rem;
  }

  @media (width < 40rem) {
    thead {
      display: none;
    }

    tbody :is(th, td) {
      display: block;
    }

    tbody th {
      padding-bottom: 0;
      border: 0;
    }

    td {
      padding-top: 0.25rem;
    }
  }
</style>
