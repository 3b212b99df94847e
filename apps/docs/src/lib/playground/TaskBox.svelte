<!--
  @component
  GFM gives a task's box no label, so a screen reader could not name it.
-->
<script lang="ts">
  import type { RendererArg } from 'sveltedown';

  let { props }: RendererArg<'input'> = $props();
</script>

<input aria-label="Task" {...props} />
