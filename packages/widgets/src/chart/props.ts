import type { WidgetOptions } from '../shared/options.js';
import type { ChartType, Unit } from './data.js';

type NameIn<Item> = [keyof Item & string] extends [never] ? string : keyof Item & string;

/** The names of the columns in rows of objects, or in an object of columns. */
type ColumnName<Data> = Data extends readonly (infer Row)[]
  ? [Row] extends [readonly unknown[]]
    ? string
    : Row extends unknown
      ? NameIn<Row>
      : never
  : NameIn<Data>;

/** What stands around the numbers. `y` is that of the amounts, in every type of chart. */
export type ChartUnits = Partial<Record<'x' | 'y' | 'size', Unit>>;

interface Props<Data, Name> extends WidgetOptions {
  /** Rows as objects, rows as arrays with the header first, or columns by name. */
  data: Data;
  type?: ChartType;
  title?: string;
  x?: Name;
  /** A list draws a series for each column. */
  y?: Name | readonly Name[];
  /** The column that names each row's series, or a heatmap's values. */
  color?: Name;
  /** The column that makes bubbles of a scatter's dots. */
  size?: Name;
  /** Where each flow starts. */
  from?: Name;
  /** Where each flow ends. */
  to?: Name;
  /** The amount of each flow. */
  value?: Name;
  /** A race's column of times. */
  time?: Name;
  /** The length of a race's ranking. */
  top?: number;
  units?: ChartUnits;
  /** Whether the numbers in `x` are times, in milliseconds since 1970. */
  timestamps?: boolean;
  /** The decimal mark of numbers that come as text. */
  decimal?: 'point' | 'comma';
  /** Whether dates that come as text have the day or the month first. */
  dates?: 'dmy' | 'mdy';
  /** Whether a row of totals is drawn. */
  totals?: 'keep' | 'skip';
}

export type ChartProps<Data extends object = object> = Props<Data, NoInfer<ColumnName<Data>>>;

/** Props as they are checked when they are read, since plain JavaScript may give anything. */
export type UncheckedProps = Props<unknown, unknown>;
