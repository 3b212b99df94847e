<script lang="ts">
  import { Hast } from 'sveltedown';

  let { input }: { input: string } = $props();
</script>

<main><Hast node={JSON.parse(input)} /></main>
