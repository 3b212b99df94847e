<script lang="ts">
  import { untrack } from 'svelte';
  import type { ConfiguredProps } from '../../extension/index.js';
  import { Hast } from '../../index.js';
  import CodeFrame from './CodeFrame.svelte';
  import { highlight } from './highlight.svelte.js';
  import { isListed, readInfo } from './info.js';
  import type { CodeOptions } from './options.js';
  import { maxTransformed, transform } from './transform.js';

  let { arg: fence, options }: ConfiguredProps<CodeOptions> = $props();

  const info = $derived(readInfo(fence.lang, fence.meta, options));
  const { grammar, isDiff, marked, firstNumber } = $derived(info);
  const { transformers } = $derived(options);
  const open = $derived(fence.open);
  const highlighted = highlight(
    {
      code: () => fence.code,
      lang: () => grammar,
      form: () => ({ open: open || Boolean(fence.incomplete), isDiff }),
    },
    untrack(() => options),
  );
  const { listing } = highlighted;

  const transformed = $derived.by(() => {
    if (!transformers?.length || open || !highlighted.grammar) return;
    if (fence.code.length > maxTransformed) return;
    void highlighted.embedded;
    const block = { meta: fence.meta, isMarked: isListed(marked), firstNumber };
    try {
      return transform(highlighted.grammar, transformers, { ...block, lines: listing.shownLines });
    } catch (error) {
      console.warn(`[sveltedown] A code block is shown without its transformers: ${error}`, error);
    }
  });
</script>

{#snippet transformedLines()}<Hast node={transformed?.content} trusted />{/snippet}

<CodeFrame
  {fence}
  {info}
  {options}
  {listing}
  colors={highlighted.colors}
  transformed={transformed && transformedLines}
  className={transformed?.className}
/>
