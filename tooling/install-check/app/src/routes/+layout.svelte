<script lang="ts">
  let { children } = $props();

  $effect(() => void document.body.toggleAttribute('data-hydrated', true));
</script>

{@render children()}
