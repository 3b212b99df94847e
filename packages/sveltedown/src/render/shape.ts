import type { Element } from 'hast';
import { codeOf, isVoid, textOf } from '../base/tree.js';
import { isServer } from './environment.svelte.js';
import { languageOf } from './fence.js';
import type { Lookup } from '../base/lookup.js';
import { namespaceOf, type Namespace } from '../base/namespace.js';
import type { Shape } from './views.svelte.js';

// A comment inside these is text, so Svelte's hydration marks cannot go there.
const rawTextTag = /^(textarea|script|style|title)$/;

/** The text to write into an element of that kind. */
export function rawTextOf(node: Element): string {
  // A browser skips one newline at the start of a `textarea` in the server's HTML.
  const isSkipped = isServer && node.tagName === 'textarea';
  return isSkipped ? textOf(node).replace(/^\n/, '\n\n') : textOf(node);
}

/** Decides what draws an element. */
export function shapeOf(node: Element, inherited: Namespace, lookup: Lookup): Shape {
  const code = codeOf(node);
  const fence = code && lookup.findFence(languageOf(code));
  if (fence) return { kind: 'fence', tagName: 'pre', namespace: 'html', renderer: fence };

  // SVG has these tags too, and a renderer written for HTML's would make the wrong element.
  const sharesName = inherited === 'svg' && (node.tagName === 'a' || node.tagName === 'title');
  const { tagName, renderer } = sharesName ? { tagName: node.tagName } : lookup.find(node.tagName);
  const namespace = namespaceOf(tagName, inherited);
  const kind = renderer ? 'rendered' : kindOf(tagName, namespace);
  return { kind, tagName, namespace, renderer };
}

function kindOf(tagName: string, namespace: Namespace): Shape['kind'] {
  if (namespace !== 'html') return namespace;
  if (isVoid(tagName)) return 'void';
  return rawTextTag.test(tagName) ? 'rawText' : 'html';
}

export function sameShape(a: Shape, b: Shape): boolean {
  return (
    a.tagName === b.tagName &&
    a.namespace === b.namespace &&
    a.kind === b.kind &&
    a.renderer?.snippet === b.renderer?.snippet &&
    a.renderer?.component === b.renderer?.component
  );
}
