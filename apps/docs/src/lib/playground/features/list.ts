import type { Options } from 'sveltedown';
import { extensionOptions } from './extension-options.js';
import { extensions } from './extensions.js';
import type { Feature } from './feature.js';
import { plugins } from './plugins.js';

function option<Name extends keyof Options>(
  label: string,
  name: Name,
  value: Options[Name],
  source = String(value),
): Feature {
  return {
    id: name,
    label,
    group: 'Options',
    load: () => ({ options: { [name]: value } }),
    source: { props: { [name]: source } },
  };
}

/** Every switch, in the order in which they show and apply. */
export const features: Feature[] = [
  { ...option('GFM', 'gfm', true), onAtFirst: true },
  option('Line breaks', 'breaks', true),
  option('Heading ids', 'headingIds', true),
  option('Id prefix', 'idPrefix', 'answer-', "'answer-'"),
  option('Text direction', 'dir', true),
  {
    ...option('Direction by script', 'dir', 'script', "'script'"),
    id: 'dir-script',
    replaces: 'dir',
  },
  option('Markup limit: 100', 'limits', { markup: 100 }, '{ markup: 100 }'),
  {
    id: 'copy-tex',
    label: 'Copy math as TeX',
    group: 'Options',
    load: async () => ({ attachment: (await import('sveltedown/copy')).copyTex }),
    source: { imports: ["import { copyTex } from 'sveltedown/copy';"], attachment: 'copyTex' },
  },
  ...plugins,
  ...extensions,
  ...extensionOptions,
];
