<script lang="ts">
  import { nameOf, pathOf, type Icon } from './icons.js';
  import { getIcons } from './own-icons.js';

  interface Props {
    /** Without one, the label shows. */
    icon?: Icon;
    label: string;
    pressed?: boolean;
    expanded?: boolean;
    /** It does nothing, but keeps the focus, which a `disabled` button would lose. */
    idle?: boolean;
    onclick: () => void;
  }

  let { icon, label, pressed, expanded, idle = false, onclick }: Props = $props();

  const ownIcons = getIcons();
  const OwnIcon = $derived(icon && ownIcons?.[nameOf(icon)]);
</script>

<button
  type="button"
  class:worded={!icon}
  aria-label={icon && label}
  aria-pressed={pressed}
  aria-expanded={expanded}
  aria-disabled={idle || undefined}
  title={icon && label}
  onclick={idle ? undefined : onclick}
>
  {#if OwnIcon}<span class="own" aria-hidden="true"><OwnIcon /></span>{:else if icon}<svg
      viewBox="0 0 16 16"
      aria-hidden="true"
    >
      <path d={pathOf(icon)} />
    </svg>{:else}{label}{/if}
</button>

<style>
  button {
    display: grid;
    flex: none;
    place-items: center;
    inline-size: 1.875rem;
    block-size: 1.875rem;
    margin: 0;
    padding: 0;
    border: 0;
    border-radius: 0.375rem;
    background: none;
    color: inherit;
    cursor: pointer;
  }

  button.worded {
    inline-size: auto;
    padding-inline: 0.5rem;
    font: inherit;
  }

  button:hover,
  button[aria-expanded='true'],
  button[aria-pressed='true'] {
    background: color-mix(in srgb, currentColor 14%, transparent);
  }

  button[aria-disabled] {
    background: none;
    opacity: 0.35;
    cursor: default;
  }

  button:focus-visible {
    outline-offset: -2px;
  }

  svg {
    inline-size: 1rem;
    block-size: 1rem;
    fill: none;
    stroke: currentColor;
    stroke-width: 1.3;
    stroke-linecap: round;
    stroke-linejoin: round;
  }

  .own {
    display: grid;
    font-size: 1rem;
    line-height: 1;
  }

  .own > :global(:is(svg, img)) {
    inline-size: 1rem;
    block-size: 1rem;
  }

  @media (pointer: coarse) {
    button {
      inline-size: 2.25rem;
      block-size: 2.25rem;
    }
  }

  @media print {
    button {
      display: none;
    }
  }
</style>
