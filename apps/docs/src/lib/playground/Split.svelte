<!--
  @component
  Two panes, side by side or stacked on a phone, with a divider for mouse, touch and keyboard.
-->
<script lang="ts">
  import type { Snippet } from 'svelte';
  import { MediaQuery } from 'svelte/reactivity';

  let { initial, first, second }: { initial: number; first: Snippet; second: Snippet } = $props();

  const [min, max] = [15, 85];
  const stacked = new MediaQuery('(width < 52rem)');
  let size = $derived(initial);
  let frame: HTMLElement;

  function resize(percent: number) {
    size = Math.min(max, Math.max(min, percent));
  }

  function drag(event: PointerEvent & { currentTarget: HTMLElement }) {
    if (!event.currentTarget.hasPointerCapture(event.pointerId)) return;
    const { left, top, width, height } = frame.getBoundingClientRect();
    resize(
      100 * (stacked.current ? (event.clientY - top) / height : (event.clientX - left) / width),
    );
  }

  function nudge(event: KeyboardEvent) {
    const steps = { ArrowLeft: -5, ArrowUp: -5, ArrowRight: 5, ArrowDown: 5, Home: -100, End: 100 };
    if (!(event.key in steps)) return;
    event.preventDefault();
    resize(size + steps[event.key as keyof typeof steps]);
  }
</script>

<div class="split" bind:this={frame} style:--size="{size}%">
  {@render first()}
  <!-- A separator that takes focus is a widget in WAI-ARIA. -->
  <!-- svelte-ignore a11y_no_noninteractive_tabindex, a11y_no_noninteractive_element_interactions -->
  <div
    role="separator"
    tabindex="0"
    aria-label="Size of the editor"
    aria-orientation={stacked.current ? 'horizontal' : 'vertical'}
    aria-valuemin={min}
    aria-valuemax={max}
    aria-valuenow={Math.round(size)}
    onpointerdown={(event) => event.currentTarget.setPointerCapture(event.pointerId)}
    onpointermove={drag}
    onkeydown={nudge}
    ondblclick={() => resize(initial)}
  ></div>
  <div class="second">{@render second()}</div>
</div>

<style>
  .split {
    display: grid;
    flex: 1 0 18rem;
    grid-template: minmax(0, 1fr) / var(--size) 1px minmax(0, 1fr);
    contain: size;
  }

  .second {
    display: grid;
    grid-template: minmax(0, 1fr) / minmax(0, 1fr);
    background: var(--sheet);
  }

  [role='separator'] {
    position: relative;
    z-index: 1;
    background: var(--line);
    outline: 0;
    cursor: col-resize;
    touch-action: none;
    user-select: none;

    &::before {
      content: '';
      position: absolute;
      inset: 0 -0.5rem;
    }

    &::after {
      content: '';
      position: absolute;
      top: 50%;
      left: 50%;
      width: 7px;
      height: 2.5rem;
      border: 1px solid var(--muted);
      border-radius: 4px;
      background: var(--sheet);
      translate: -50% -50%;
    }

    &:is(:hover, :active, :focus-visible),
    &:is(:hover, :active, :focus-visible)::after {
      border-color: var(--accent);
      background: var(--accent);
    }
  }

  @media (width < 52rem) {
    .split {
      flex-basis: 44rem;
      grid-template: var(--size) 1px minmax(0, 1fr) / minmax(0, 1fr);
    }

    [role='separator'] {
      cursor: row-resize;

      &::before {
        inset: -0.75rem 35%;
      }

      &::after {
        rotate: 90deg;
      }
    }
  }
</style>
