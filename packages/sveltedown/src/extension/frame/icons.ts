const icons = {
  copy: 'M7 5.5h5.5A1.5 1.5 0 0 1 14 7v5.5a1.5 1.5 0 0 1-1.5 1.5H7a1.5 1.5 0 0 1-1.5-1.5V7A1.5 1.5 0 0 1 7 5.5M10.5 3.2A1.5 1.5 0 0 0 9 2H3.5A1.5 1.5 0 0 0 2 3.5V9a1.5 1.5 0 0 0 1.2 1.5',
  check: 'm3 8.5 3.5 3.5L13 4.5',
  cross: 'm4 4 8 8m0-8-8 8',
  download: 'M8 2v8M4.5 7 8 10.5 11.5 7M2.5 13.5h11',
  source: 'M5.5 4 1.5 8l4 4m5-8 4 4-4 4',
  expand: 'M9.5 2.5h4v4m-7 7h-4v-4m11-7-4 4m-7 7 4-4',
  plus: 'M3 8h10M8 3v10',
  minus: 'M3 8h10',
  fit: 'M2.5 6V2.5H6m4 0h3.5V6m0 4v3.5H10m-4 0H2.5V10',
};

export type IconName = keyof typeof icons;

/**
 * A built-in icon's name, or an SVG path that is stroked on a grid of 16 by 16. With a `name`, an app
 * can replace that too.
 */
export type Icon = IconName | { path: string; name?: string };

export const nameOf = (icon: Icon): string => (typeof icon === 'string' ? icon : (icon.name ?? ''));

export const pathOf = (icon: Icon): string => (typeof icon === 'string' ? icons[icon] : icon.path);
