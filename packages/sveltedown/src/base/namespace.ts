import type { Element } from 'hast';

export type Namespace = 'html' | 'svg' | 'mathml';

/** The namespace of an element, given the one that its parent gives to children. */
export function namespaceOf(tagName: string, inherited: Namespace): Namespace {
  if (inherited !== 'html') return inherited;
  return tagName === 'svg' ? 'svg' : tagName === 'math' ? 'mathml' : 'html';
}

/** The namespace that an element gives to its children, as an HTML parser has it. */
export function namespaceInside({ tagName, properties }: Element, own: Namespace): Namespace {
  if (own === 'svg') return /^(foreignObject|desc|title)$/.test(tagName) ? 'html' : own;
  if (own === 'html' || /^(mi|mo|mn|ms|mtext)$/.test(tagName)) return 'html';
  if (tagName !== 'annotation-xml') return own;
  return /html|svg/i.test(String(properties.encoding)) ? 'html' : own;
}
