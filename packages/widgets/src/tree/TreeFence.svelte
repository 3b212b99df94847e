<script lang="ts">
  import { countSetting, Feed, withoutCloser } from '../shared/fence.js';
  import { attempt, Undecided } from '../shared/problem.js';
  import type { ViewProps } from '../shared/widget.js';
  import WidgetFrame from '../shared/WidgetFrame.svelte';
  import { maxDepth } from './nodes.js';
  import type { JsonTreeOptions } from './options.js';
  import { JsonNodes } from './read.js';
  import TreeView from './TreeView.svelte';

  let { fence, options, labels }: ViewProps<JsonTreeOptions> = $props();

  const feed = new Feed(() => new JsonNodes());

  const { value: tree, problem } = $derived(
    attempt(fence, () => {
      if (!fence.code.trim()) throw new Undecided('There is no JSON.');
      const { nodes } = feed.update(withoutCloser(fence.code, fence.open), fence.open);
      return { nodes, depth: countSetting(fence.meta, 'depth', 0, maxDepth) ?? options.depth };
    }),
  );
</script>

<WidgetFrame kind="tree" {fence} {labels} {problem}>
  <TreeView {tree} snippets={options.snippets} {labels} />
</WidgetFrame>
