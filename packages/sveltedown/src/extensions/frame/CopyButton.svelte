<script lang="ts">
  import IconButton from './IconButton.svelte';
  import { copyText } from './transfer.js';

  interface Props {
    text: string;
    labels: Record<'copy' | 'copied' | 'copyFailed', string>;
  }

  let { text, labels }: Props = $props();

  const icons = { copy: 'copy', copied: 'check', copyFailed: 'cross' } as const;
  let outcome = $state<keyof typeof icons>('copy');
  let timer: ReturnType<typeof setTimeout>;

  async function onclick() {
    outcome = (await copyText(text)) ? 'copied' : 'copyFailed';
    clearTimeout(timer);
    timer = setTimeout(() => (outcome = 'copy'), 2000);
  }
</script>

<span role="status">{outcome === 'copy' ? '' : labels[outcome]}</span>
<IconButton icon={icons[outcome]} label={labels.copy} {onclick} />

<style>
  span {
    padding-inline: 0.25rem;
    white-space: nowrap;
  }
</style>
