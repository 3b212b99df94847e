import type { Extension } from '../../core.js';
import { badOption, checkOptions, isString, recordOf } from '../../extension/plain.js';
import { defaultKinds, looks, type Look } from './kinds.js';
import { remarkAlerts } from './remark-alerts.js';

export interface AlertsOptions {
  /** The title of each kind, in place of the English one. */
  titles?: Partial<Record<Look | (string & {}), string>>;
  /** More kinds, each with the one of GitHub's five that it looks like. */
  kinds?: Record<string, Look>;
}

/** Turns a quote that starts with `[!NOTE]`, `[!TIP]` and so on into an alert, as GitHub does. */
export function alerts(options: AlertsOptions = {}): Extension {
  checkOptions('alerts', options, {
    titles: [recordOf(isString), 'an object of strings'],
    kinds: [
      recordOf((look) => looks.includes(look as Look)),
      `an object whose values are among ${looks.join(', ')}`,
    ],
  });
  for (const kind in options.kinds) {
    if (/^[a-z][a-z\d-]*$/.test(kind)) continue;
    throw badOption('alerts', `kinds.${kind} must be named in small letters, digits and hyphens.`);
  }
  const kinds = { ...defaultKinds, ...options.kinds };
  for (const kind in options.titles) {
    if (Object.hasOwn(kinds, kind)) continue;
    const known = Object.keys(kinds).join(', ');
    throw badOption('alerts', `titles.${kind} is not a kind of alert. The kinds are ${known}.`);
  }
  return {
    remarkPlugins: [[remarkAlerts, { kinds, titles: { ...options.titles } }]],
    // Its brackets are markdown's own markers, so it need not list them.
    local: true,
  };
}
