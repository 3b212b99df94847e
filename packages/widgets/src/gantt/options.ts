import type { WidgetOptions } from '../shared/options.js';
import type { DateOrder } from '../table/dates.js';

/** One task of a plan. Its keys are the columns of a `gantt` fence. */
export interface GanttTask {
  /** Its name. */
  task: string;
  /** A day, a time, or a period such as `Mar 2025`, `Q1 2025` or `2025`. */
  start: string | Date;
  /** A day or a period, included to its end, or a duration such as `5d`. A milestone has none. */
  end?: string | Date | null;
  /** Groups within groups are a list, or a text such as `Build > API`. */
  group?: string | readonly string[] | null;
  /** The names or ids of the tasks that it waits for. */
  after?: string | number | readonly (string | number)[] | null;
  /** What `after` may call it, in place of its name. */
  id?: string | number;
}

export interface GanttProps extends WidgetOptions {
  tasks: readonly GanttTask[];
  title?: string;
  /** Whether the day or the month is first in `01/02/2025`, if no other date tells. */
  dates?: DateOrder;
}
