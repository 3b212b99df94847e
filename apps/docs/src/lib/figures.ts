export interface Figure {
  /** Short, as it is set large. */
  value: string;
  /** What was measured, and beside what. */
  label: string;
}

/** The front page's headline figures. Their method is on the performance page. */
export const figures: Figure[] = [];
