import type { Element, ElementContent, Properties } from 'hast';
import { find, html, svg } from 'property-information';

/** Well below the depth at which the pipeline refuses a whole block. */
const maxDepth = 150;

const entities: Record<string, string> = { amp: '&', lt: '<', gt: '>', quot: '"', '#x27': "'" };

const decode = (text: string) => text.replace(/&(#?\w+);/g, (all, name) => entities[name] ?? all);

export function toProperties(
  tagName: string,
  attributes: (readonly [string, string])[],
): Properties {
  const schema = /^(svg|path|line)$/.test(tagName) ? svg : html;
  const properties: Properties = {};
  for (const [name, value] of attributes) {
    properties[find(schema, name).property] = name === 'class' ? value.split(' ') : value;
  }
  return properties;
}

function readAttributes(source: string) {
  const found = [...source.matchAll(/([\w:-]+)\s*=\s*(["'])(.*?)\2/gs)];
  return found.map(([, name, , text]) => [name, decode(text)] as const);
}

/**
 * Reads what KaTeX writes, which is well formed and has five escapes, and so needs no HTML parser in
 * the bundle. It gives nothing for markup that is nested too deeply.
 */
export function fromMarkup(markup: string): ElementContent[] | undefined {
  const top: ElementContent[] = [];
  const open = [top];
  for (const [text, slash, tagName, attributes] of markup.matchAll(
    /<(\/?)([\w-]+)([^>]*)>|[^<]+/g,
  )) {
    const siblings = open[open.length - 1];
    if (!tagName) siblings.push({ type: 'text', value: decode(text) });
    else if (slash) open.pop();
    else {
      const properties = toProperties(tagName, readAttributes(attributes));
      const element: Element = { type: 'element', tagName, properties, children: [] };
      siblings.push(element);
      if (!attributes.endsWith('/') && open.push(element.children) > maxDepth) return;
    }
  }
  return top;
}
