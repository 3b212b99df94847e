<script lang="ts">
  import { AppendOnly } from 'sveltedown';

  let { input }: { input: string } = $props();
</script>

<main><AppendOnly content={input} streaming /></main>
