export { chart, form, gantt, jsonTree, progress, widgets } from './extensions.js';
export { default as Chart } from './chart/Chart.svelte';
export type { ChartType, Unit } from './chart/data.js';
export type { ChartProps, ChartUnits } from './chart/props.js';
export { default as Form } from './form/Form.svelte';
export type {
  FormField,
  FormInfo,
  FormOptions,
  FormProps,
  FormStep,
  FormValues,
} from './form/options.js';
export { default as Progress } from './progress/Progress.svelte';
export type { ProgressItem, ProgressPart, ProgressProps } from './progress/options.js';
export { default as JsonTree } from './tree/JsonTree.svelte';
export type { WidgetsOptions } from './extensions.js';
export type { Labels, WidgetOptions } from './shared/options.js';
export { default as Gantt } from './gantt/Gantt.svelte';
export type { GanttProps, GanttTask } from './gantt/options.js';
export type { JsonGroupArg, JsonTreeOptions, JsonTreeProps, JsonValueArg } from './tree/options.js';
