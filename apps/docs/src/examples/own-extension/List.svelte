<script lang="ts">
  import {
    CopyButton,
    Frame,
    type ConfiguredProps,
  } from 'sveltedown/extension';

  let { arg, options }: ConfiguredProps<{ numbered?: boolean }> =
    $props();

  const labels = {
    copy: 'Copy list',
    copied: 'Copied',
    copyFailed: 'Could not copy',
  };
</script>

<Frame
  kind="shopping"
  title={String(arg.meta.title ?? '')}
  direction="inherit"
>
  {#snippet buttons()}
    <CopyButton text={arg.code} {labels} />
  {/snippet}
  <svelte:element
    this={options.numbered ? 'ol' : 'ul'}
    style:margin="1em"
  >
    {#each arg.code.split('\n') as item, index (index)}
      <li>{item}</li>
    {/each}
  </svelte:element>
</Frame>
