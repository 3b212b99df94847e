<!--
  @component
  Draws a view with a snippet that never changes. `{@render}` of a constant needs no block, and a
  block for each element would add a third to its memory.
-->
<script lang="ts" generics="View">
  import type { Snippet } from 'svelte';

  const given: { snippet: Snippet<[View]>; view: View } = $props();
  // svelte-ignore state_referenced_locally
  const { snippet, view } = given;
</script>

{@render snippet(view)}
