<script lang="ts">
  import { tick } from 'svelte';
  import type { Labels } from '../shared/options.js';
  import type { JsonNode } from './nodes.js';
  import type { JsonTreeOptions } from './options.js';
  import { Outline } from './outline.js';
  import Value from './Value.svelte';

  interface Props {
    /** A new object whenever the nodes have changed, which they may do in place. */
    tree?: { nodes: JsonNode[]; depth?: number };
    snippets: JsonTreeOptions['snippets'];
    labels: Labels;
  }

  let { tree, snippets, labels }: Props = $props();

  /** Up to this many rows are all drawn, and may wrap. More have one height, and a window. */
  const maxWrappedRows = 150;
  const rowHeight = 24;
  const page = 16;
  const typingPause = 700;

  const id = $props.id();
  const outline = new Outline();
  let toggles = $state(0);
  let scrollTop = $state(0);
  let typed = { text: '', time: 0 };

  const view = $derived.by(() => {
    void toggles;
    if (!tree) return undefined;
    outline.update(tree.nodes, tree.depth ?? 2);
    return { rows: outline.rows, count: outline.rows.length, activeRow: outline.activeRow };
  });
  const count = $derived(view?.count ?? 0);
  const windowed = $derived(count > maxWrappedRows);
  const activeRow = $derived(view?.activeRow ?? 0);

  const drawn = $derived.by(() => {
    if (!view?.count) return [];
    const top = Math.min(Math.floor(scrollTop / rowHeight), count - page);
    const first = windowed ? Math.max(0, top - page) : 0;
    const end = windowed ? Math.min(count, top + 2 * page) : count;
    const rows = Array.from({ length: end - first }, (_, step) => first + step);
    // A screen reader needs the active row, wherever the reader has scrolled to.
    if (activeRow < first) rows.unshift(activeRow);
    if (activeRow >= end) rows.push(activeRow);
    // Copies, since a node changes in place as it grows.
    return rows.map((row) => {
      const node = { ...view.rows[row] };
      return { row, node, siblings: node.parent?.size ?? 1, open: outline.isOpen(node) };
    });
  });

  function typeAhead({ key, timeStamp }: KeyboardEvent): number | undefined {
    if (key.length > 1) return undefined;
    const before = timeStamp - typed.time < typingPause ? typed.text : '';
    typed = { text: before + key.toLowerCase(), time: timeStamp };
    return outline.search(typed.text, activeRow + (before ? 0 : 1));
  }

  async function onkeydown(event: KeyboardEvent) {
    const element = event.currentTarget as HTMLElement;
    if (event.target !== element || event.ctrlKey || event.metaKey || event.altKey) return;
    const row = outline.press(event.key, activeRow, page) ?? typeAhead(event);
    if (row === undefined) return;
    event.preventDefault();
    outline.active = outline.rows[row];
    toggles++;
    await tick();
    element.querySelector('[aria-selected="true"]')?.scrollIntoView({ block: 'nearest' });
  }

  function click(event: MouseEvent, node: JsonNode) {
    outline.active = node;
    const isControl = (event.target as Element).closest('a, button, input, select, label');
    if (node.size > 0 && !isControl) outline.setOpen(node, !outline.isOpen(node));
    toggles++;
  }
</script>

{#if drawn.length > 0}
  <div
    class={['tree', { windowed }]}
    role="tree"
    tabindex="0"
    aria-label={labels.tree}
    aria-activedescendant="{id}-{view!.rows[activeRow].id}"
    style:--_row="{rowHeight}px"
    style:max-block-size="{(page + 0.5) * rowHeight}px"
    onscroll={(event) => (scrollTop = event.currentTarget.scrollTop)}
    {onkeydown}
    {@attach (element) => void (scrollTop = element.scrollTop)}
  >
    <div class="rows" role="none" style:height={windowed ? `${count * rowHeight}px` : undefined}>
      {#each drawn as { row, node, siblings, open } (node.id)}
        <!-- The tree keeps the focus and takes the keys. -->
        <!-- svelte-ignore a11y_click_events_have_key_events, a11y_interactive_supports_focus -->
        <div
          id="{id}-{node.id}"
          role="treeitem"
          aria-level={node.depth + 1}
          aria-posinset={node.index + 1}
          aria-setsize={siblings}
          aria-expanded={node.size > 0 ? open : undefined}
          aria-selected={row === activeRow}
          style:--_depth={node.depth}
          style:top={windowed ? `${row * rowHeight}px` : undefined}
          onclick={(event) => click(event, node)}
        >
          <Value {node} {snippets} />
        </div>
      {/each}
    </div>
  </div>
{/if}

<style>
  .tree {
    padding: 0.5rem;
    overflow: auto;
    border-radius: inherit;
    font: 0.8125rem / var(--_row) var(--_mono);
    direction: ltr;
  }

  .tree.tree:focus-visible {
    outline: none;
  }

  .rows {
    position: relative;
  }

  [role='treeitem'] {
    --_indent: calc(var(--_depth) * 1rem);

    position: relative;
    padding-inline: calc(var(--_indent) + 1.375rem) 0.5rem;
    border-radius: 0.25rem;
    background: repeating-linear-gradient(90deg, var(--_border) 0 1px, transparent 1px 1rem)
      0.625rem 0 / var(--_indent) 100% no-repeat;
    overflow-wrap: anywhere;
  }

  .windowed [role='treeitem'] {
    position: absolute;
    min-inline-size: 100%;
    block-size: var(--_row);
    white-space: nowrap;
  }

  [role='treeitem']:hover {
    background-color: var(--_surface);
  }

  .tree:focus-visible [aria-selected='true'] {
    outline: 2px solid var(--_accent);
    outline-offset: -2px;
  }

  [aria-expanded] {
    cursor: pointer;
  }

  [aria-expanded]::before {
    content: '';
    position: absolute;
    top: calc(var(--_row) / 2 - 4px);
    left: calc(var(--_indent) + 0.4375rem);
    inline-size: 5px;
    block-size: 5px;
    border: solid var(--_muted);
    border-width: 0 1.5px 1.5px 0;
    rotate: -45deg;
  }

  [aria-expanded='true']::before {
    rotate: 45deg;
  }
</style>
