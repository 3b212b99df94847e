import type { Feature } from './feature.js';
import { listOptions } from './options.js';

/** A feature's props, with the call that makes its extension. */
function propsOf({ id, source }: Feature, active: Feature[]): [string, string][] {
  const props = Object.entries(source.props ?? {});
  if (!source.extension) return props;
  const givers = active.filter((feature) => feature.id === id || feature.refines === id);
  const settings = givers.flatMap((feature) => feature.source.settings ?? []).join(', ');
  return [...props, ['extensions', `${source.extension}(${settings && `{ ${settings} }`})`]];
}

function toAttribute(name: string, value: string): string {
  if (value === 'true') return name;
  return value.startsWith("'") ? `${name}="${value.slice(1, -1)}"` : `${name}={${value}}`;
}

/**
 * Writes the component that renders markdown with these features. With `streamProps`, it is an
 * `<AppendOnly>` that has them.
 */
export function svelteSource(active: Feature[], streamProps?: string[]): string {
  const values = new Map<string, string[]>([['gfm', ['false']]]);
  for (const [name, value] of active.flatMap((feature) => propsOf(feature, active))) {
    values.set(name, listOptions.includes(name) ? [...(values.get(name) ?? []), value] : [value]);
  }
  if (values.get('gfm')?.[0] === 'true') values.delete('gfm');

  // These two change while an answer arrives, so they come from the parent.
  const isInput = (name: string) => name === 'streaming' || name === 'incomplete';
  const inputs = ['content', ...(streamProps ?? []).filter(isInput)];
  const props = inputs.map((name) => `{${name}}`);
  props.push(...(streamProps ?? []).filter((name) => !isInput(name)));

  const lists: string[] = [];
  for (const [name, items] of values) {
    if (listOptions.includes(name)) {
      lists.push(`const ${name} = [${items.join(', ')}];`);
      props.push(`{${name}}`);
    } else props.push(toAttribute(name, items[0]));
  }

  const component = streamProps ? 'AppendOnly' : 'Markdown';
  const sources = active.map(({ source }) => source);
  const script = [
    `import { ${component} } from 'sveltedown';`,
    ...sources.flatMap(({ imports }) => imports ?? []),
    "import 'sveltedown/styles.css';",
    '',
    `let { ${inputs.join(', ')} } = $props();`,
    ...sources.flatMap(({ statements }) => statements ?? []),
    ...lists,
  ];
  const attachments = sources.map(({ attachment }) => attachment && ` {@attach ${attachment}}`);
  return [
    '<script>',
    script.join('\n').replace(/^(?=.)/gm, '  '),
    '</script>',
    '',
    ...sources.flatMap(({ snippet }) => (snippet ? [snippet, ''] : [])),
    `<div class="sveltedown"${attachments.join('')}>`,
    `  <${component} ${props.join(' ')} />`,
    '</div>',
    '',
  ].join('\n');
}
