<!--
  @component
  Draws your data as a collapsible tree.
-->
<script lang="ts">
  import { labelsOf } from '../shared/options.js';
  import { attempt } from '../shared/problem.js';
  import WidgetFrame from '../shared/WidgetFrame.svelte';
  import { nodesOf } from './given.js';
  import type { JsonTreeProps } from './options.js';
  import TreeView from './TreeView.svelte';

  let { data, depth, snippets, title, labels: ownLabels }: JsonTreeProps = $props();

  const labels = $derived(labelsOf({ labels: ownLabels }));
  const { value: nodes, problem } = $derived(attempt(undefined, () => nodesOf(data)));
</script>

<WidgetFrame kind="tree" {title} {labels} {problem}>
  <TreeView tree={nodes && { nodes, depth }} {snippets} {labels} />
</WidgetFrame>
