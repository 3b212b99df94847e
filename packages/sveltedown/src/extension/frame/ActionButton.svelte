<!--
  @component
  A button that tells how its action went.
-->
<script lang="ts">
  import { succeeds, type Action, type Choice } from './actions.js';
  import { announce } from './announce.js';
  import Choices from './Choices.svelte';
  import IconButton from './IconButton.svelte';
  import type { Icon } from './icons.js';

  interface Props {
    icon: Icon;
    label: string;
    action: Action | Choice[];
    done?: string;
    failed: string;
  }

  let { icon, label, action, done, failed }: Props = $props();

  let outcome = $state<'check' | 'cross'>();
  const message = $derived(outcome && (outcome === 'check' ? done : failed));
  let note = $state<HTMLElement>();
  let timer: ReturnType<typeof setTimeout>;

  async function run(chosen: Action) {
    if (await succeeds(chosen)) outcome = done ? 'check' : undefined;
    else outcome = 'cross';
    if (message) announce(message, note);
    clearTimeout(timer);
    timer = setTimeout(() => (outcome = undefined), 2000);
  }
</script>

<span bind:this={note}>{message}</span>
{#if Array.isArray(action)}
  <Choices icon={outcome ?? icon} {label} choices={action} onchoose={run} />
{:else}
  <IconButton icon={outcome ?? icon} {label} onclick={() => run(action)} />
{/if}

<style>
  span:not(:empty) {
    padding-inline: 0.25rem;
    white-space: nowrap;
  }
</style>
