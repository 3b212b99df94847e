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
      <span class="eyebrow" aria-hidden="true">{group}</span>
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
    align-items: center;
    gap: 0.15rem 0.9rem;
  }

  .switches {
    flex-basis: 100%;
  }

  @media (width >= 52rem) {
    button {
      display: none;
    }

    /* The groups run on like text, with a rule for a name, to leave the panes more room. */
    [role='group'] {
      display: contents;

      &:not(:first-child) span {
        display: block;
      }
    }

    span {
      display: none;
      height: 1.1rem;
      border-left: 1px solid var(--muted);
      font-size: 0;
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

    span {
      grid-column: 1 / -1;
    }
  }
</style>
