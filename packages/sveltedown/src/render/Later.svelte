<!--
  @component
  Draws its content in a pass of its own. Svelte draws by recursion, and the stack has an end.
-->
<script lang="ts">
  import { onMount, type Snippet } from 'svelte';
  import { isServer } from './environment.svelte.js';

  let { children }: { children: Snippet } = $props();

  let isDue = $state(isServer);
  onMount(() => {
    isDue = true;
  });
</script>

{#if isDue}{@render children()}{/if}
