import type { Icon } from 'sveltedown/extension';

export const icons = {
  zoomIn: {
    name: 'zoomIn',
    path: 'M7 2.5a4.5 4.5 0 1 0 0 9 4.5 4.5 0 0 0 0-9M10.5 10.5 14 14M5 7h4M7 5v4',
  },
  zoomOut: {
    name: 'zoomOut',
    path: 'M7 2.5a4.5 4.5 0 1 0 0 9 4.5 4.5 0 0 0 0-9M10.5 10.5 14 14M5 7h4',
  },
  left: { name: 'left', path: 'M10 3.5 5.5 8l4.5 4.5' },
  right: { name: 'right', path: 'M6 3.5 10.5 8 6 12.5' },
  first: { name: 'first', path: 'M12 3.5 7.5 8l4.5 4.5M4 3.5v9' },
  last: { name: 'last', path: 'M4 3.5 8.5 8 4 12.5M12 3.5v9' },
  table: { name: 'table', path: 'M2 3h12v10H2zM2 6.5h12M2 9.75h12M6.5 3v10' },
  play: { name: 'play', path: 'M4.5 2.5v11L13 8z' },
  pause: { name: 'pause', path: 'M5.5 3v10M10.5 3v10' },
} satisfies Record<string, Icon>;
