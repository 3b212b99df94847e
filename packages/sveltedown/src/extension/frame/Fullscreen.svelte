<!--
  @component
  A frame's content over the whole screen, with its buttons and one that closes it.
-->
<script lang="ts">
  import type { Snippet } from 'svelte';
  import IconButton from './IconButton.svelte';

  interface Props {
    label: string;
    closeLabel: string;
    onclose: () => void;
    buttons: Snippet;
    children: Snippet;
  }

  let { label, closeLabel, onclose, buttons, children }: Props = $props();

  let dialog: HTMLDialogElement;
</script>

<dialog bind:this={dialog} aria-label={label} {onclose} {@attach (it) => it.showModal()}>
  <div class="buttons">
    {@render buttons()}
    <IconButton icon="cross" label={closeLabel} onclick={() => dialog.close()} />
  </div>
  {@render children()}
</dialog>

<style>
  dialog {
    inline-size: 100%;
    max-inline-size: none;
    block-size: 100%;
    max-block-size: none;
    margin: 0;
    padding: 0;
    border: 0;
    background: inherit;
    color: inherit;
  }

  .buttons {
    position: absolute;
    inset: 0.75rem 1.25rem auto auto;
    z-index: 1;
    display: flex;
    align-items: center;
    font-size: 0.8125rem;
    padding: 0.25rem;
    border: 1px solid var(--_sd-frame-border);
    border-radius: var(--_sd-frame-radius);
    background: inherit;
  }
</style>
