<script lang="ts">
  import Icon from '#lib/site/Icon.svelte';
  import { followAddress } from './address.svelte.js';
  import { bench } from './workbench.svelte.js';

  const showInAddress = followAddress(bench);
  let outcome = $state<string>();

  async function share() {
    const fragment = await bench.share();
    if (!fragment) return;
    await showInAddress(fragment);
    try {
      await navigator.clipboard.writeText(location.href);
      outcome = 'Link copied';
    } catch {
      outcome = 'Copy the address bar';
    }
    setTimeout(() => (outcome = undefined), 3000);
  }
</script>

<button class="button" onclick={share}>
  <Icon name={outcome ? 'check' : 'link'} />
  <span aria-live="polite">{outcome ?? 'Share'}</span>
</button>
