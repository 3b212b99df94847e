import { isRecord, type Rule } from 'sveltedown/extension';
import { formRules } from './form/options.js';
import { checkWidgetOptions } from './shared/options.js';
import { treeRules } from './tree/options.js';

const rules = {
  jsonTree: treeRules,
  chart: {},
  progress: {},
  gantt: {},
  form: formRules,
  widgets: { ...formRules, tree: [isRecord, 'an object'] },
} satisfies Record<string, Record<string, Rule>>;

export type ExtensionName = keyof typeof rules;

/** Throws for an option that the extension does not take. */
export function check(name: ExtensionName, options: unknown): void {
  checkWidgetOptions(name, options, rules[name]);
}
