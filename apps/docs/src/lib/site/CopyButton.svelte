<script lang="ts">
  import Icon from './Icon.svelte';

  let { text, label = 'Copy code' }: { text: string; label?: string } = $props();

  let outcome = $state<'Copied' | 'Copying is blocked'>();

  async function copy() {
    try {
      await navigator.clipboard.writeText(text);
      outcome = 'Copied';
    } catch {
      outcome = 'Copying is blocked';
    }
    setTimeout(() => (outcome = undefined), 2000);
  }
</script>

<button class="button quiet copy" aria-label={label} title={outcome ?? label} onclick={copy}>
  <Icon name={outcome === 'Copied' ? 'check' : outcome ? 'close' : 'copy'} />
  <span class="visually-hidden" role="status">{outcome}</span>
</button>

<style>
  button {
    position: relative;
  }
</style>
