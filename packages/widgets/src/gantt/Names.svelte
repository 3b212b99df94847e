<!--
  @component
  The names of the rows that are drawn. They are one stop for Tab, and the arrow keys reach every row.
-->
<script lang="ts">
  import { tick } from 'svelte';
  import { placeAfterKey, rowHeight, widest, type Row } from './rows.js';
  import type { PlanView } from './view.svelte.js';

  interface Props {
    view: PlanView;
    /** The places of the first row to draw, and of the one after the last. */
    drawn: [number, number];
    /** How many rows are in view. */
    page: number;
    describe: (row: Row) => string;
    /** Called with the row whose dates the reader asks for, or with none. */
    onpoint: (row?: Row) => void;
  }

  let { view, drawn, page, describe, onpoint }: Props = $props();

  const { rows, currentPlace, closed } = $derived(view);
  // The current row is always drawn, so that scrolling never takes the focus from it.
  const places = $derived.by(() => {
    const [first, last] = drawn;
    const inView = Array.from({ length: last - first }, (_, at) => first + at);
    if (currentPlace < first) return [currentPlace, ...inView];
    return currentPlace < last ? inView : [...inView, currentPlace];
  });
  let list: HTMLElement;

  async function goTo(row: Row) {
    view.current = row.key;
    view.panTo(row);
    await tick();
    const button = list.querySelector<HTMLElement>('[tabindex="0"]');
    button?.focus({ preventScroll: true });
    button?.scrollIntoView({ block: 'nearest' });
  }

  function onfocus(row: Row) {
    view.current = row.key;
    onpoint(row);
  }

  function onclick(row: Row) {
    if (row.members) view.toggle(row);
    else view.panTo(row);
    onfocus(row);
  }

  function onkeydown(event: KeyboardEvent, at: number) {
    const to = placeAfterKey(event.key, rows, at, page);
    if (to === undefined || event.altKey || event.metaKey) return;
    event.preventDefault();
    const row = rows[at];
    const toggleKey = closed.has(row.key) ? 'ArrowRight' : 'ArrowLeft';
    if (row.members && event.key === toggleKey) view.toggle(row);
    else goTo(rows[to]);
  }
</script>

<div class="names" style:height="{rows.length * rowHeight}px">
  <!-- These give the column its width, which then does not depend on the rows in view. -->
  {#each widest(view.allRows) as { name, depth, members }, at (at)}
    <div class={['room', { group: members }]} style:--_depth={depth} data-name={name}></div>
  {/each}
  <div role="list" bind:this={list}>
    {#each places.map((at) => ({ at, row: rows[at] })) as { at, row } (row.key)}
      <div
        role="listitem"
        aria-level={row.depth + 1}
        aria-posinset={at + 1}
        aria-setsize={rows.length}
        style:top="{at * rowHeight}px"
        style:--_depth={row.depth}
      >
        <button
          type="button"
          class={{ group: row.members }}
          tabindex={at === currentPlace ? 0 : -1}
          aria-expanded={row.members && !closed.has(row.key)}
          onclick={() => onclick(row)}
          onfocus={() => onfocus(row)}
          onblur={() => onpoint()}
          onkeydown={(event) => onkeydown(event, at)}
        >
          <bdi>{row.name}</bdi>
          {#if row.task}<span class="sveltedown-widget-unseen">{describe(row)}</span>{/if}
        </button>
      </div>
    {/each}
  </div>
</div>

<style>
  .names {
    position: relative;
    min-inline-size: 0;
  }

  .room,
  button {
    padding: 0 0.75rem 0 calc(min(var(--_depth), 6) * 1rem + 0.25rem);
  }

  .room {
    block-size: 0;
    overflow: hidden;
    visibility: hidden;
    white-space: nowrap;
  }

  .room::before {
    content: attr(data-name);
    margin-inline-end: 1px;
  }

  .room.group::before {
    margin-inline-start: 1rem;
  }

  [role='listitem'] {
    position: absolute;
    inset-inline: 0;
  }

  button {
    display: flex;
    align-items: center;
    inline-size: 100%;
    block-size: var(--_row);
    margin: 0;
    border: 0;
    border-radius: 0.25rem;
    background: none;
    color: inherit;
    font: inherit;
    text-align: start;
  }

  button:focus-visible {
    outline-offset: -2px;
  }

  .group {
    font-weight: 600;
    cursor: pointer;
  }

  bdi {
    display: -webkit-box;
    overflow: hidden;
    -webkit-box-orient: vertical;
    -webkit-line-clamp: 2;
    line-clamp: 2;
    line-height: calc(var(--_row) / 2 - 1px);
    overflow-wrap: anywhere;
    padding-block-end: 1px;
  }

  button.group::before {
    content: '';
    flex: none;
    inline-size: 5px;
    block-size: 5px;
    margin: -2px 8px 0 2px;
    border: solid var(--_muted);
    border-width: 0 1.5px 1.5px 0;
    rotate: -45deg;
  }

  button[aria-expanded='true']::before {
    rotate: 45deg;
  }
</style>
