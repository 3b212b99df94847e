import type { Extension } from 'sveltedown';
import { check } from './check.js';
import type { FormOptions } from './form/options.js';
import ProgressFence from './progress/ProgressFence.svelte';
import type { WidgetOptions } from './shared/options.js';
import { defineWidget } from './shared/widget.js';
import { markEveryJson, markTrees, treeLanguage } from './tree/mark.js';
import type { JsonTreeOptions } from './tree/options.js';

export interface WidgetsOptions extends WidgetOptions, FormOptions {
  /** Options of the JSON tree. */
  tree?: Omit<JsonTreeOptions, 'labels'>;
}

const treeFor = defineWidget<JsonTreeOptions>({
  kind: 'tree',
  maxLength: 2_000_000,
  load: () => import('./tree/TreeFence.svelte'),
});
const chartFor = defineWidget({
  kind: 'chart',
  maxLength: 4_000_000,
  load: () => import('./chart/ChartFence.svelte'),
});
const ganttFor = defineWidget({
  kind: 'gantt',
  maxLength: 2_000_000,
  load: () => import('./gantt/GanttFence.svelte'),
});
const formFor = defineWidget<FormOptions>({
  kind: 'form',
  maxLength: 20_000,
  load: () => import('./form/FormFence.svelte'),
});
// It needs no library, so the server draws it too.
const progressFor = defineWidget({ kind: 'progress', maxLength: 20_000, view: ProgressFence });

/** Draws `json tree` fences as collapsible trees. */
export function jsonTree(options: JsonTreeOptions = {}): Extension {
  check('jsonTree', options);
  return {
    remarkPlugins: [options.all ? markEveryJson : markTrees],
    local: true,
    fences: { [treeLanguage]: treeFor(options) },
  };
}

/** Draws `chart` fences, which hold CSV or JSON rows, with Observable Plot. */
export function chart(options: WidgetOptions = {}): Extension {
  check('chart', options);
  return { fences: { chart: chartFor(options) } };
}

/** Draws `progress` fences as bars or dials. */
export function progress(options: WidgetOptions = {}): Extension {
  check('progress', options);
  return { fences: { progress: progressFor(options) } };
}

/** Draws `gantt` fences as tasks on a time axis. */
export function gantt(options: WidgetOptions = {}): Extension {
  check('gantt', options);
  return { fences: { gantt: ganttFor(options) } };
}

/** Draws `form` fences as forms, whose values go to `onsubmit` and nowhere else. */
export function form(options: FormOptions = {}): Extension {
  check('form', options);
  return { fences: { form: formFor(options) } };
}

/** Every widget. Each one's library is loaded when its first fence appears. */
export function widgets(options: WidgetsOptions = {}): Extension {
  check('widgets', options);
  const { labels, onsubmit } = options;
  const tree = jsonTree({ ...options.tree, labels });
  const rest = [chart, progress, gantt].map((widget) => widget({ labels }));
  const parts = [tree, ...rest, form({ labels, onsubmit })];
  return { ...tree, fences: Object.assign({}, ...parts.map(({ fences }) => fences)) };
}
