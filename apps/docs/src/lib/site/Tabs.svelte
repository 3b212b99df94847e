<!--
  @component
  A row of tabs for the panel whose id is `panel`.
-->
<script lang="ts" generics="Tab extends string">
  interface Props {
    tabs: readonly Tab[];
    selected: Tab;
    label: string;
    panel: string;
  }

  let { tabs, selected = $bindable(), label, panel }: Props = $props();

  function move(event: KeyboardEvent & { currentTarget: HTMLElement }) {
    const index = tabs.indexOf(selected);
    const wanted = { ArrowLeft: index - 1, ArrowRight: index + 1, Home: 0, End: -1 }[event.key];
    if (wanted === undefined) return;
    event.preventDefault();
    const next = (wanted + tabs.length) % tabs.length;
    selected = tabs[next];
    event.currentTarget.parentElement?.querySelectorAll('button')[next].focus();
  }
</script>

<div role="tablist" aria-label={label}>
  {#each tabs as tab (tab)}
    <button
      role="tab"
      aria-selected={tab === selected}
      aria-controls={panel}
      tabindex={tab === selected ? 0 : -1}
      onclick={() => (selected = tab)}
      onkeydown={move}
    >
      {tab}
    </button>
  {/each}
</div>

<style>
  div {
    display: flex;
    align-self: stretch;
    gap: clamp(0.7rem, 3vw, 1.1rem);
    overflow-x: auto;
    scrollbar-width: none;
  }

  button {
    min-width: 1.5rem;
    min-height: 2.4rem;
    padding: 0;
    border: 0;
    background: none;
    color: var(--muted);
    font: 0.78rem var(--mono);
    white-space: nowrap;
    outline-offset: -2px;
    cursor: pointer;

    &[aria-selected='true'] {
      box-shadow: inset 0 -2px var(--spark);
      color: var(--ink);
    }
  }
</style>
