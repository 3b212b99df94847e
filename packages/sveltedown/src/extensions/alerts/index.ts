import type { Extension } from '../../core.js';
import { badOption, checkOptions, isString, recordOf } from '../../extension/plain.js';
import { remarkAlerts, type AlertKind } from './remark-alerts.js';

export interface AlertsOptions {
  /** The title of each kind, in place of the English one. */
  titles?: Partial<Record<AlertKind, string>>;
}

const defaultTitles: Record<AlertKind, string> = {
  note: 'Note',
  tip: 'Tip',
  important: 'Important',
  warning: 'Warning',
  caution: 'Caution',
};

/** Turns a quote that starts with `[!NOTE]`, `[!TIP]` and so on into an alert, as GitHub does. */
export function alerts(options: AlertsOptions = {}): Extension {
  checkOptions('alerts', options, { titles: [recordOf(isString), 'an object of strings'] });
  for (const kind in options.titles) {
    if (Object.hasOwn(defaultTitles, kind)) continue;
    const known = Object.keys(defaultTitles).join(', ');
    throw badOption('alerts', `titles.${kind} is not a kind of alert. The kinds are ${known}.`);
  }
  return {
    remarkPlugins: [[remarkAlerts, { ...defaultTitles, ...options.titles }]],
    // Its brackets are markdown's own markers, so it need not list them.
    local: true,
  };
}
