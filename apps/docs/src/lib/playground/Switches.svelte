<script lang="ts">
  import { features } from './features/list.js';
  import Switch from './Switch.svelte';
  import { bench } from './workbench.svelte.js';

  const { switches } = bench;
  const groups = [...new Set(features.map(({ group }) => group))];
  const id = $props.id();
  let open = $state(false);
</script>

<button class="button" aria-expanded={open} aria-controls={id} onclick={() => (open = !open)}>
  Switches: {switches.on.length} on
</button>

<div {id} class="switches" class:open>
  {#each groups as group (group)}
    <div role="group" aria-label={group}>
      {#each features.filter((feature) => feature.group === group) as feature (feature.id)}
        <Switch
          label={feature.label}
          bind:checked={() => switches.on.includes(feature.id), (on) => switches.turn(feature, on)}
        />
      {/each}
    </div>
  {/each}
</div>

<style>
  .switches,
  [role='group'] {
    display: flex;
    flex-wrap: wrap;
    gap: 0.15rem 0.9rem;
  }

  .switches {
    flex-basis: 100%;
  }

  @media (width >= 52rem) {
    button {
      display: none;
    }

    [role='group']:not(:last-child) {
      padding-right: 0.9rem;
      border-right: 1px solid var(--line);
    }
  }

  @media (width < 52rem) {
    .switches:not(.open) {
      display: none;
    }

    [role='group'] {
      display: grid;
      flex-basis: 100%;
      grid-template-columns: 1fr 1fr;
      padding: 0.4rem 0;
      border-top: 1px solid var(--line);
    }
  }
</style>
