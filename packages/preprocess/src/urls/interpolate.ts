import type { Element } from 'hast';
import { Computed } from '../output/values.js';
import { readExpressionTag } from '../syntax/braces.js';
import { inspect, readExpression } from '../syntax/javascript.js';
import type { Context } from '../syntax/piece.js';
import { decode } from './syntax.js';

/** The text in which an element's URL was typed. That of a reference is in some definition. */
function typedText({ position }: Element, text: string): string {
  const own = position ? text.slice(position.start.offset, position.end.offset) : '';
  return own.endsWith(']') ? (text.match(/\]:\s*.*/g)?.join('\n') ?? own) : own;
}

/** A formula for a service that draws it, such as `?\frac{a}{b}` or `?x^{n}`. */
const tex = /\?.*(\\[a-z]+\{|\^\{)/i;

/** Whether braces would assign, as the `{job="api"}` of a query language would. */
function assigns(code: string, { typescript }: Context): boolean {
  const { types } = inspect(readExpression(code, 0, typescript)!.node);
  return types.has('AssignmentExpression') || types.has('UpdateExpression');
}

/**
 * Finds the expressions in a URL from markdown, whose braces the parser has percent-encoded. Only
 * braces that use a name of the file count, and none that the author escaped or encoded.
 */
export function interpolate(url: string, element: Element, text: string, context: Context) {
  if (!context.svelte || url.startsWith('data:') || !/%7B|\{/.test(url)) return undefined;
  if (tex.test(decode(url))) return undefined;
  const typed = typedText(element, text);
  // An autolink must lead where its text says, and a tag's expressions were read with the tag.
  if (typed && !/\][(:]/.test(typed)) return undefined;

  const parts: (string | Computed)[] = [];
  let from = 0;
  for (const { index } of url.matchAll(/%7B|\{/g)) {
    if (index < from || /(%7B|\{)$/.test(url.slice(0, index))) continue;
    const expression = readExpressionTag(decode(url.slice(index)), 0, context);
    if (!expression?.reads.length || assigns(expression.code, context)) continue;

    const { code } = expression;
    const closers = [...url.slice(index).matchAll(/%7D|\}/gi)];
    const closer = closers[code.split('}').length - 2];
    const end = index + closer.index + closer[0].length;
    const isEncoded = url[index] === '%' && typed.includes(url.slice(index, end));
    if (isEncoded || typed.includes(`\\${code.slice(0, -1)}`)) continue;
    parts.push(url.slice(from, index), new Computed(code.slice(1, -1)));
    from = end;
  }
  return from > 0 ? [...parts, url.slice(from)].filter(Boolean) : undefined;
}
