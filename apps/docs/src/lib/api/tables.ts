import * as chart from './chart.js';
import type { Entry } from './entry.js';
import * as extensionEntry from './extension-entry.js';
import * as extensions from './extensions.js';
import * as form from './form.js';
import * as gantt from './gantt.js';
import * as options from './options.js';
import * as preprocess from './preprocess.js';
import * as values from './values.js';
import * as widgets from './widgets.js';

const all = {
  ...options,
  ...values,
  ...extensions,
  ...extensionEntry,
  ...chart,
  ...form,
  ...gantt,
  ...widgets,
  ...preprocess,
};

export type TableName = keyof typeof all;

/** What `<ApiTable of="…" />` can show. */
export const tables: Record<TableName, Record<string, Entry>> = all;
