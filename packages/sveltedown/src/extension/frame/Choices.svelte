<!--
  @component
  A button that unfolds a few choices beside it. They stay in the header, where nothing clips them.
-->
<script lang="ts">
  import type { Action, Choice } from './actions.js';
  import IconButton from './IconButton.svelte';
  import type { Icon } from './icons.js';

  interface Props {
    icon: Icon;
    label: string;
    choices: Choice[];
    onchoose: (action: Action) => void;
  }

  let { icon, label, choices, onchoose }: Props = $props();

  let whole: HTMLElement;
  let open = $state(false);

  const focusFirst = (within: HTMLElement) => within.querySelector('button')!.focus();

  function fold() {
    focusFirst(whole);
    open = false;
  }

  function onkeydown(event: KeyboardEvent) {
    if (!open || event.key !== 'Escape') return;
    // A dialog around it stays open.
    event.preventDefault();
    fold();
  }

  function onfocusout({ relatedTarget }: FocusEvent) {
    // Later, as this also fires while Svelte removes the choices, when state may not change.
    if (!whole.contains(relatedTarget as Node | null)) queueMicrotask(() => (open = false));
  }
</script>

<!-- Safari gives a pressed button no focus, so the choices would fold before the click. -->
<span
  bind:this={whole}
  class="whole"
  role="presentation"
  {onkeydown}
  {onfocusout}
  onmousedown={(event) => event.preventDefault()}
>
  <IconButton {icon} {label} expanded={open} onclick={() => (open ? fold() : (open = true))} />
  {#if open}
    <span class="choices" role="group" aria-label={label} {@attach focusFirst}>
      {#each choices as choice, index (index)}
        <IconButton
          label={choice.label}
          onclick={() => {
            onchoose(choice.action);
            fold();
          }}
        />
      {/each}
    </span>
  {/if}
</span>

<style>
  .whole {
    display: flex;
    flex-direction: row-reverse;
  }

  .choices {
    display: flex;
  }
</style>
