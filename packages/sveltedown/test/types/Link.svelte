<script lang="ts">
  import type { RendererArg } from '../../src/index.js';

  let { props, children }: RendererArg<'a'> = $props();
</script>

<a {...props}>{@render children()}</a>
