import type { AnyNode, VariableDeclaration, VariableDeclarator } from 'acorn';
import { namesIn } from '../syntax/javascript.js';
import type { Script } from '../syntax/scripts.js';
import { toCode } from './values.js';

const allProps = 'sveltedown_props';

export interface Forwarding {
  /** The attributes that hand the page's props to its layout. */
  attributes: string;
  /** Code for the start of the instance script. */
  declaration?: string;
}

const statementsOf = (script: Script): AnyNode[] => script.program?.body ?? [];
const variablesOf = (script: Script) =>
  statementsOf(script).filter(
    (node): node is VariableDeclaration => node.type === 'VariableDeclaration',
  );

function callsProps({ init }: VariableDeclarator): boolean {
  return (
    init?.type === 'CallExpression' &&
    init.callee.type === 'Identifier' &&
    init.callee.name === '$props'
  );
}

/** Whether the page relies on Svelte 4's rules, which one call of `$props()` would switch off. */
function isLegacy(scripts: Script[], markup: string): boolean {
  const code = [...scripts.map((script) => script.code), markup].join('\n');
  if (/\$(state|derived|effect|props)\b[.(<]/.test(code)) return false;
  if (/\$\$(props|restProps|slots)\b/.test(code)) return true;
  if (/<svelte:options[^>]*\srunes=\{false\}/.test(markup)) return true;

  const hasLegacySyntax = scripts.flatMap(statementsOf).some((node) => {
    if (node.type === 'LabeledStatement') return node.label.name === '$';
    const exported = node.type === 'ExportNamedDeclaration' && node.declaration;
    return exported && exported.type === 'VariableDeclaration' && exported.kind !== 'const';
  });
  const changes = (name: string) => {
    const word = `(?<![\\w$.])${name.replaceAll('$', '\\$')}(?![\\w$])`;
    const written = `(?<!(let|var)\\s+)${word}[\\w$.]*\\s*([-+*/|&?]*=(?![=>{"])|\\+\\+|--)`;
    const pattern = `${written}|(\\+\\+|--|bind:(\\w+=\\{)?)${word}`;
    return new RegExp(word).test(markup) && new RegExp(pattern).test(code);
  };
  const variables = scripts.flatMap(variablesOf).filter(({ kind }) => kind !== 'const');
  const names = variables.flatMap(({ declarations }) =>
    declarations.flatMap(({ id }) => namesIn(id)),
  );
  return hasLegacySyntax || names.some(changes);
}

/**
 * Gets at all of a page's props. A component may call `$props()` only once, so the page's own call
 * is used if it has one, and gains a rest element if it needs one.
 */
export function forwardProps(scripts: Script[], markup: string): Forwarding {
  for (const script of scripts) {
    const id = variablesOf(script)
      .flatMap(({ declarations }) => declarations)
      .find(callsProps)?.id;
    if (id?.type === 'Identifier') return { attributes: `{...${id.name}}` };
    if (id?.type !== 'ObjectPattern') continue;

    const entries = id.properties.map((property) => {
      if (property.type === 'RestElement') return `...${namesIn(property)[0]}`;
      const { key, value } = property;
      const name = key.type === 'Identifier' ? key.name : String('value' in key && key.value);
      return `${toCode(name)}: ${namesIn(value)[0]}`;
    });
    const last = id.properties.at(-1);
    if (last?.type !== 'RestElement') {
      const at = last?.end ?? id.start + 1;
      script.code = `${script.code.slice(0, at)}${last ? ',' : ''} ...${allProps}${script.code
        .slice(at)
        .replace(/^((?:\s|\/\*[^]*?\*\/|\/\/.*)*),/, '$1 ')}`;
      entries.push(`...${allProps}`);
    }
    return { attributes: `{...{ ${entries.join(', ')} }}` };
  }

  if (isLegacy(scripts, markup)) return { attributes: '{...$$props}' };
  return { attributes: `{...${allProps}}`, declaration: `const ${allProps} = $props();` };
}
