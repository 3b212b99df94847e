<script lang="ts">
  import type { Snippet } from 'svelte';
  import { pathOf, type JsonNode } from './nodes.js';
  import type { JsonTreeOptions } from './options.js';

  let { node, snippets }: { node: JsonNode; snippets: JsonTreeOptions['snippets'] } = $props();

  const { type, key, value, text, size } = $derived(node);
  const snippet = $derived(snippets?.[type] as Snippet<[object]> | undefined);
  const isGroup = $derived(type === 'object' || type === 'array');
  const shown = $derived.by(() => {
    if (!isGroup) return type === 'string' ? JSON.stringify(text) : text;
    return type === 'array' ? `[${size || ''}]` : `{${size || ''}}`;
  });
</script>

<span>
  {#if key !== undefined}<bdi class={[typeof key === 'number' && 'index']}>{key}:</bdi>{/if}
  {#if snippet}
    {@render snippet({ key, path: pathOf(node), ...(isGroup ? { size } : { value, text }) })}
  {:else}
    <bdi data-type={type}>{shown}</bdi>
  {/if}
</span>

<style>
  .index,
  [data-type] {
    color: var(--_muted);
  }

  [data-type='string'] {
    color: var(--sveltedown-tip, color-mix(in srgb, #1a9e4b 66%, CanvasText));
  }

  [data-type='number'] {
    color: var(--_accent);
  }

  [data-type='boolean'] {
    color: var(--sveltedown-important, color-mix(in srgb, #9254ff 70%, CanvasText));
  }
</style>
