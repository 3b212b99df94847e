<script lang="ts">
  import Header from '#lib/site/Header.svelte';
  import '#lib/styles/base.css';
  import 'sveltedown/styles.css';

  let { children } = $props();
</script>

<Header />
{@render children()}
