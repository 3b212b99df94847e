<script lang="ts">
  import type { HTMLAnchorAttributes } from 'svelte/elements';
  import { CopyButton } from '../../extension/index.js';
  import type { Labels } from './options.js';

  interface Props {
    link: HTMLAnchorElement;
    url: URL;
    target: string;
    labels: Labels;
    onclose: () => void;
  }

  let { link, url, target, labels, onclose }: Props = $props();

  const id = $props.id();
  const { colorScheme, fontFamily } = $derived(getComputedStyle(link));
  let dialog: HTMLDialogElement;
  let cancel: HTMLElement;

  $effect(() => {
    dialog.showModal();
    // A key that is still held down must not open the link.
    cancel.focus();
  });
</script>

<dialog
  bind:this={dialog}
  class="sveltedown-confirmation"
  aria-labelledby="{id}-question"
  aria-describedby="{id}-address"
  style:color-scheme={colorScheme}
  style:font-family={fontFamily}
  {onclose}
>
  <h2 id="{id}-question">{labels.confirmLink}</h2>
  <div class="address" dir="ltr">
    <!-- The host stands alone, as an address can start with a user name that looks like one. -->
    <p id="{id}-address"><strong>{url.host || url.protocol}</strong> {url.href}</p>
    <CopyButton text={url.href} labels={{ ...labels, copy: labels.copyLink }} />
  </div>
  <div class="answers">
    <button bind:this={cancel} type="button" onclick={() => dialog.close()}>{labels.cancel}</button>
    <a
      href={url.href}
      target={target || undefined}
      rel="{link.rel} noopener"
      referrerpolicy={(link.referrerPolicy as HTMLAnchorAttributes['referrerpolicy']) || undefined}
      onclick={() => dialog.close()}
    >
      {labels.openLink}
    </a>
  </div>
</dialog>

<style>
  dialog {
    --_sd-line: var(--sveltedown-border, color-mix(in srgb, CanvasText 18%, transparent));

    box-sizing: border-box;
    inline-size: 28rem;
    margin: auto;
    padding: 1.25rem;
    border: 1px solid var(--_sd-line);
    border-radius: var(--sveltedown-radius, 0.625rem);
    background: Canvas;
    color: CanvasText;
    font-size: 0.875rem;
    line-height: 1.5;
  }

  dialog::backdrop {
    background: rgb(0 0 0 / 45%);
  }

  h2 {
    margin: 0;
    font: inherit;
    font-size: 1.0625rem;
    font-weight: 650;
  }

  .address {
    display: flex;
    align-items: center;
    margin-block: 0.75rem 1rem;
    padding: 0.5rem 0.375rem 0.5rem 0.75rem;
    border-radius: 0.375rem;
    background: color-mix(in srgb, CanvasText 6%, Canvas);
  }

  p {
    flex: 1;
    max-block-size: 40vh;
    margin: 0;
    overflow: auto;
    overflow-wrap: anywhere;
  }

  strong {
    display: block;
  }

  .answers {
    display: flex;
    justify-content: end;
    gap: 0.5rem;
  }

  button,
  a {
    padding: 0.4rem 0.9rem;
    border: 1px solid var(--_sd-line);
    border-radius: 0.375rem;
    background: none;
    color: inherit;
    font: inherit;
    text-decoration: none;
    cursor: pointer;
  }

  a {
    background: CanvasText;
    color: Canvas;
  }
</style>
