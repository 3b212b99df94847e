<script lang="ts" module>
  const icons = {
    zoomIn: 'M7 2.5a4.5 4.5 0 1 0 0 9 4.5 4.5 0 0 0 0-9M10.5 10.5 14 14M5 7h4M7 5v4',
    zoomOut: 'M7 2.5a4.5 4.5 0 1 0 0 9 4.5 4.5 0 0 0 0-9M10.5 10.5 14 14M5 7h4',
    fit: 'M2.5 6V2.5H6M10 2.5h3.5V6M13.5 10v3.5H10M6 13.5H2.5V10',
    left: 'M10 3.5 5.5 8l4.5 4.5',
    right: 'M6 3.5 10.5 8 6 12.5',
    table: 'M2 3h12v10H2zM2 6.5h12M2 9.75h12M6.5 3v10',
    play: 'M4.5 2.5v11L13 8z',
    pause: 'M5.5 3v10M10.5 3v10',
  };
</script>

<script lang="ts">
  interface Props {
    icon: keyof typeof icons;
    label: string;
    pressed?: boolean;
    /** It keeps the focus, which a `disabled` button would lose. */
    idle?: boolean;
    onclick: () => void;
  }

  let { icon, label, pressed, idle = false, onclick }: Props = $props();
</script>

<button
  type="button"
  title={label}
  aria-label={label}
  aria-pressed={pressed}
  aria-disabled={idle || undefined}
  onclick={() => idle || onclick()}
>
  <svg viewBox="0 0 16 16" width="16" height="16" aria-hidden="true"><path d={icons[icon]} /></svg>
</button>

<style>
  button {
    display: grid;
    flex: none;
    place-items: center;
    inline-size: 1.875rem;
    block-size: 1.875rem;
    padding: 0;
    border: 0;
    border-radius: 0.375rem;
    background: none;
    color: var(--_muted);
    cursor: pointer;
  }

  button:hover,
  button[aria-pressed='true'] {
    background: var(--_surface);
    color: inherit;
  }

  button[aria-disabled] {
    background: none;
    opacity: 0.35;
    cursor: default;
  }

  path {
    fill: none;
    stroke: currentColor;
    stroke-width: 1.4;
    stroke-linecap: round;
    stroke-linejoin: round;
  }
</style>
