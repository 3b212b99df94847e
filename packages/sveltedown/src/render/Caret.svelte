<script lang="ts">
  // Styled here, so that it shows without the theme.
  function blink(caret: HTMLElement) {
    if (matchMedia('(prefers-reduced-motion: reduce)').matches) return;
    const timing = { duration: 600, iterations: Infinity, direction: 'alternate' } as const;
    const animation = caret.animate({ opacity: [1, 0.25] }, timing);
    return () => animation.cancel();
  }
</script>

<span
  class="sveltedown-caret"
  aria-hidden="true"
  style:border-inline-start="var(--sveltedown-caret, 0.5em solid)"
  style:margin-inline-start="0.15em"
  {@attach blink}
></span>
