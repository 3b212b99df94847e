const hues = [
  '#3b7cf5',
  '#f08c1a',
  '#14a88a',
  '#e5526b',
  '#9268ee',
  '#2aaed6',
  '#8fae1b',
  '#db62bd',
  '#a9744f',
  '#7c8798',
];

/** The colour of a series. These middle tones suit light and dark alike. Every second ten are paler. */
export function seriesColor(index: number): string {
  const slot = index % hues.length;
  const color = `var(--sveltedown-series-${slot + 1}, ${hues[slot]})`;
  const isPale = Math.floor(index / hues.length) % 2 === 1;
  return isPale ? `color-mix(in srgb, ${color} 55%, white)` : color;
}
