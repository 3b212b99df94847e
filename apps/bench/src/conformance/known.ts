import type { Example } from './examples.ts';

export interface Known {
  spec: Example['spec'];
  examples: number[];
  /** Which outputs differ. Any other must still match. */
  where: ('DOM' | 'toHtml')[];
  reason: string;
}

/** Examples with raw HTML that differ from the spec. One that starts to pass must leave the list. */
export const known: Known[] = [
  {
    spec: 'CommonMark',
    examples: [177, 179, 180, 182, 183, 308, 309, 625, 627, 628, 629],
    where: ['DOM'],
    reason: 'Comments, and what HTML parses as comments, are not put in the page.',
  },
  {
    spec: 'CommonMark',
    examples: [154],
    where: ['DOM', 'toHtml'],
    reason: 'hast keeps `class` as a list, so a line break between two names becomes a space.',
  },
  {
    spec: 'GFM',
    examples: [653],
    where: ['DOM', 'toHtml'],
    reason: "GFM's tag filter is not applied: `trusted` lets every tag through.",
  },
];
