/** Each rule is on unless it is `false`. */
export interface RepairOptions {
  /** Makes list items of lines that start with `•` and the like, or are indented by wide spaces. */
  bullets?: boolean;
  /** Keeps in its item a child that is indented too little. */
  indents?: boolean;
  /** Keeps in its item a table, or a code block's body, that stands at the margin. */
  margins?: boolean;
  /** Makes a thematic break of a line drawn with `─`, `═` and the like. */
  rules?: boolean;
  /** Pairs emphasis markers that have a space or punctuation on the wrong side. */
  emphasis?: boolean;
  /** Reads a table whose delimiter row has too few or too many cells. */
  delimiterRows?: boolean;
  /** Keeps a `|` inside code in its cell. */
  codeBars?: boolean;
  /** Keeps the cells past a table's last column, as text of that column. */
  extraCells?: boolean;
  /** Reads a link or an image whose address has spaces. */
  linkSpaces?: boolean;
  /** Lets `mermaid()` try a flowchart that fails again, with its labels in quotes. */
  diagramLabels?: boolean;
}

export type Switches = Required<RepairOptions>;

export const allOn: Switches = {
  bullets: true,
  indents: true,
  margins: true,
  rules: true,
  emphasis: true,
  delimiterRows: true,
  codeBars: true,
  extraCells: true,
  linkSpaces: true,
  diagramLabels: true,
};
