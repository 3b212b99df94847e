<script lang="ts">
  let { input }: { input: string } = $props();
</script>

<main>{input}</main>
