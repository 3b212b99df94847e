import type { ElementContent } from 'hast';
import type { Nodes, Paragraph } from 'mdast';
import type { ContainerDirective } from 'mdast-util-directive';
import type { State } from 'mdast-util-to-hast';
import { directive } from 'micromark-extension-directive';
import type { Construct, Extension } from 'micromark-util-types';
import { escapeAttribute } from '../html.js';
import type { Piece } from '../syntax/piece.js';
import { hold, pieceHeldBy, type Document } from './document.js';

const colon = 58;

/** Of remark-directive's three kinds, only containers: the others would eat the `:30` of `9:30`. */
export function containerSyntax(): Extension {
  const constructs = directive().flow![colon] as Construct[];
  return { flow: { [colon]: constructs.filter(({ concrete }) => concrete) } };
}

/** A label as an attribute's value: its text, and its expressions as expressions. */
function toAttribute(node: Nodes, document: Document): string {
  if (node.type === 'svelte') {
    const piece = pieceHeldBy(document, node.placeholder);
    return piece?.kind === 'expression' ? piece.code : '';
  }
  if ('children' in node)
    return node.children.map((child) => toAttribute(child, document)).join('');
  return 'value' in node && node.type !== 'html' ? escapeAttribute(node.value) : '';
}

const toComponentName = (name: string) =>
  name.replace(/(?:^|[-_]+)(.)/gu, (_, letter: string) => letter.toUpperCase());

function isClosed({ position, children }: ContainerDirective, text: string): boolean {
  const from = children.at(-1)?.position?.end.offset ?? text.indexOf('\n', position?.start.offset);
  return !position || text.slice(from, position.end.offset).includes(':::');
}

/** `:::name[Title]` becomes the component `Name`, a `<details>`, or a `<div class="name">`. */
export function containerToHast(
  state: State,
  node: ContainerDirective,
  document: Document,
): ElementContent | ElementContent[] {
  const { reader } = document;
  const element = (tagName: string, children: ElementContent[], properties = {}) =>
    ({ type: 'element', tagName, properties, children, position: node.position }) as const;
  // A plugin has made something of it already.
  if (node.data?.hName) return state.applyData(node, element('div', state.all(node)));

  const [first] = node.children;
  const label = first?.type === 'paragraph' && first.data?.directiveLabel ? first : undefined;
  const content = state.wrap(
    state.all({ ...node, children: node.children.slice(label ? 1 : 0) }),
    true,
  );
  const title = (paragraph: Paragraph) => state.all(paragraph);
  const attributes = { ...node.attributes };
  const name = toComponentName(node.name);
  const isComponent = reader.globals.has(name);
  const start = node.position?.start.offset ?? 0;

  if ((isComponent || node.name === 'details') && !isClosed(node, reader.source.text)) {
    const advice = 'End it with :::, and give a container around it more colons.';
    reader.source.fail(start, `:::${node.name} is never closed. ${advice}`);
  }

  if (isComponent) {
    const props = Object.entries(attributes)
      .filter(([key]) => !label || key !== 'title')
      .map(([key, value]) => (value ? ` ${key}="${escapeAttribute(value)}"` : ` ${key}`));
    if (label) props.push(` title="${toAttribute(label, document)}"`);
    const tag = (role: Piece['role'], code: string): ElementContent => {
      const piece: Piece = { kind: 'component', role, name, start, end: start, code };
      return hold(document, { piece });
    };
    return [tag('open', `<${name}${props.join('')}>`), ...content, tag('close', `</${name}>`)];
  }

  const { class: classes, ...rest } = attributes;
  const className = classes?.split(' ');
  if (node.name === 'details') {
    const summary = element('summary', label ? title(label) : [{ type: 'text', value: 'Details' }]);
    const open = 'open' in rest && rest.open !== 'false';
    return element('details', [summary, ...content], { ...rest, className, open });
  }
  const heading = label ? [element('p', title(label), { className: ['sveltedown-title'] })] : [];
  return element('div', [...heading, ...content], {
    ...rest,
    className: [node.name, ...(className ?? [])],
  });
}
