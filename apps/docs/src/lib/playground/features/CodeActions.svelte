<script lang="ts" module>
  import { IconButton } from 'sveltedown/extension';

  export { actions };

  const copyAsLine = (code: string) => navigator.clipboard.writeText(code.replace(/\s+/g, ' '));
</script>

{#snippet actions(block: { code: string; open: boolean })}
  <IconButton label="Copy as one line" idle={block.open} onclick={() => copyAsLine(block.code)} />
{/snippet}
