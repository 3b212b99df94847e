<script lang="ts">
  import { goto } from '$app/navigation';
  import Icon from '#lib/site/Icon.svelte';
  import { onMount } from 'svelte';
  import { isShareFragment } from './share.js';
  import type { Workbench } from './workbench.svelte.js';

  let { bench }: { bench: Workbench } = $props();

  let outcome = $state<string>();

  function openLink() {
    if (isShareFragment(location.hash)) void bench.openLink(location.hash);
  }

  async function share() {
    const fragment = await bench.share();
    if (!fragment) return;
    await goto(fragment, { shallow: true, replace: true });
    try {
      await navigator.clipboard.writeText(location.href);
      outcome = 'Link copied';
    } catch {
      outcome = 'Copy the address bar';
    }
    setTimeout(() => (outcome = undefined), 3000);
  }

  onMount(openLink);
</script>

<svelte:window onhashchange={openLink} />

<button class="button" onclick={share}>
  <Icon name={outcome ? 'check' : 'link'} />
  <span aria-live="polite">{outcome ?? 'Share'}</span>
</button>
