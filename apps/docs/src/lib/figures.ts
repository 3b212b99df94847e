export interface Figure {
  /** Short, as it is set large. */
  value: string;
  /** What was measured, and beside what. */
  label: string;
}

/** The front page's headline figures. Their method is on the performance page. */
export const figures: Figure[] = [
  { value: '34×', label: 'as fast as the best peer, for a chunk at 200\u00a0kB' },
  { value: '0.76×', label: 'the cost of a streamed chunk at 200\u00a0kB, beside 2\u00a0kB' },
  { value: '676', label: 'spec examples exact at every character' },
  { value: '92 kB', label: 'gzipped, with the parser' },
];
