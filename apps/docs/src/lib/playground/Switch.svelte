<script lang="ts">
  interface Props {
    label: string;
    checked: boolean;
  }

  let { label, checked = $bindable() }: Props = $props();
</script>

<label><input type="checkbox" role="switch" autocomplete="off" bind:checked />{label}</label>

<style>
  label {
    display: inline-flex;
    align-items: center;
    gap: 0.4rem;
    min-height: 1.75rem;
    font-size: 0.85rem;
    white-space: nowrap;
    cursor: pointer;
  }

  input {
    --knob: var(--muted);
    width: 1.6rem;
    height: 1rem;
    margin: 0;
    border: 1px solid var(--muted);
    border-radius: 1rem;
    background: radial-gradient(circle, var(--knob) 0.27rem, transparent 0.31rem) 0 / 0.9rem
      no-repeat;
    appearance: none;
    cursor: inherit;

    &:checked {
      --knob: var(--paper);
      border-color: var(--accent);
      background-color: var(--accent);
      background-position: 100%;
    }

    @media (prefers-reduced-motion: no-preference) {
      transition: background-position 0.12s;
    }

    @media (forced-colors: active) {
      appearance: auto;
    }
  }
</style>
