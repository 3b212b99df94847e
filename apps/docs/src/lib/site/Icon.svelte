<script lang="ts" module>
  const paths = {
    check: 'M4 10.5l4 4 8-9',
    close: 'M5 5l10 10M15 5L5 15',
    copy: 'M7.5 7.5h9v9h-9zM12.5 4.5v-1h-9v9h1',
    file: 'M11 2.5H4.5v15h11V7zM11 2.5V7h4.5',
    link: 'M8 12l4-4M9 5.5l1-1a3.9 3.9 0 015.5 5.5l-1 1M11 14.5l-1 1A3.9 3.9 0 014.5 10l1-1',
    menu: 'M3 5.5h14M3 10h14M3 14.5h8',
    minus: 'M4.5 10h11',
    pause: 'M7 4.5v11M13 4.5v11',
    play: 'M6 4l10 6-10 6z',
    plus: 'M4.5 10h11M10 4.5v11',
    restart: 'M3.5 3.5v4h4M3.8 7.5A6.7 6.7 0 113.5 11.5',
    search: 'M14.5 9a5.5 5.5 0 11-11 0 5.5 5.5 0 0111 0zM13 13l4 4',
    step: 'M4.5 4.5l8 5.5-8 5.5zM15.5 4.5v11',
    theme: 'M17 10a7 7 0 11-14 0 7 7 0 0114 0zM10 3v14M10 7l3.5-3M10 11l6-5M10 15l7-5.5',
  };
</script>

<script lang="ts">
  let { name }: { name: keyof typeof paths } = $props();
</script>

<svg viewBox="0 0 20 20" aria-hidden="true"><path d={paths[name]} /></svg>

<style>
  svg {
    flex: none;
    width: 1.15em;
    height: 1.15em;
    fill: none;
    stroke: currentColor;
    stroke-width: 1.6;
    stroke-linecap: round;
    stroke-linejoin: round;
  }
</style>
