import { listOptions } from './feature-options.js';
import type { Feature } from './features.js';

/** Writes the component that renders markdown with these features. */
export function svelteSource(active: Feature[]): string {
  const values = new Map<string, string[]>([['gfm', ['false']]]);
  for (const [name, value] of active.flatMap(({ source }) => Object.entries(source.props))) {
    values.set(name, listOptions.includes(name) ? [...(values.get(name) ?? []), value] : [value]);
  }
  if (values.get('gfm')?.[0] === 'true') values.delete('gfm');

  const constants: string[] = [];
  const props = ['{content}'];
  for (const [name, items] of values) {
    if (listOptions.includes(name)) {
      constants.push(`const ${name} = [${items.join(', ')}];`);
      props.push(`{${name}}`);
    } else props.push(items[0] === 'true' ? name : `${name}={${items[0]}}`);
  }

  const script = [
    "import { Markdown } from 'sveltedown';",
    ...active.flatMap(({ source }) => source.imports ?? []),
    "import 'sveltedown/styles.css';",
    '',
    'let { content } = $props();',
    ...constants,
  ];
  return [
    '<script>',
    ...script.map((line) => line && `  ${line}`),
    '</script>',
    '',
    '<div class="sveltedown">',
    `  <Markdown ${props.join(' ')} />`,
    '</div>',
    '',
  ].join('\n');
}
