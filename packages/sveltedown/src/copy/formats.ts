import type { ElementContent, Root, RootContent } from 'hast';
import { texOf } from '../pipeline/formula-text.js';
import { contentText, isUnseen } from '../pipeline/plain-text.js';
import { serialize } from '../pipeline/to-html.js';

export type Formats = Record<'text/plain' | 'text/html', string>;

function absolute(url: string): string {
  try {
    return url.startsWith('#') ? url : new URL(url, document.baseURI).href;
  } catch {
    return url;
  }
}

/** A mail or a document has neither this page's address nor its style sheets, and takes no inputs. */
function toPortable(node: RootContent): ElementContent[] {
  if (node.type === 'text') return [node];
  if (node.type !== 'element' || isUnseen(node)) return [];
  const properties = { ...node.properties };
  if (node.tagName === 'input' && properties.type === 'checkbox') {
    return [{ type: 'text', value: properties.checked ? '☑' : '☐' }];
  }
  const tex = texOf(node);
  if (tex) {
    const text = { type: 'text', value: tex } as const;
    if (node.tagName !== 'div') return [text];
    return [{ type: 'element', tagName: 'p', properties: {}, children: [text] }];
  }
  for (const name of ['href', 'src']) {
    if (properties[name]) properties[name] = absolute(String(properties[name]));
  }
  return [{ ...node, properties, children: node.children.flatMap(toPortable) }];
}

export function formatsOf(tree: Root): Formats {
  const portable: Root = { type: 'root', children: tree.children.flatMap(toPortable) };
  return { 'text/plain': contentText(tree), 'text/html': serialize(portable) };
}
