import { escapeMarkup } from '../html.js';
import { readExpressionTag } from './braces.js';
import { findClosingBrace } from './javascript.js';
import type { Context } from './piece.js';

export interface Attribute {
  /** The white space before it. */
  lead: string;
  /** Empty for `{...spread}`, `{shorthand}` and `{@attach}`. */
  name: string;
  /** From the end of the name on, with the braces that are no expression escaped. */
  rest: string;
  /** The value as typed, without its quotes. */
  value: string;
  /** Whether it holds Svelte syntax. */
  dynamic: boolean;
}

const directive = /^(on|bind|use|class|style|transition|in|out|animate|let):./;

function match(pattern: RegExp, text: string, at: number): string {
  pattern.lastIndex = at;
  return pattern.exec(text)?.[0] ?? '';
}

function readValue(text: string, start: number, context: Context) {
  const quote = match(/["']/y, text, start);
  const stretch = quote === '"' ? /[^"{]*/y : quote ? /[^'{]*/y : /(?:(?!\/>)[^\s"'<>`{])*/y;
  let at = start + quote.length;
  let code = '';
  let dynamic = false;

  for (;;) {
    const literal = match(stretch, text, at);
    code += escapeMarkup(literal);
    at += literal.length;
    if (text[at] !== '{') break;

    // Without quotes, braces can only be Svelte's. Within them, they follow the rule for prose.
    let end: number | undefined;
    if (context.svelte) {
      end = quote ? readExpressionTag(text, at, context)?.end : findClosingBrace(text, at + 1);
    }
    code += end ? text.slice(at, end) : escapeMarkup('{');
    dynamic ||= Boolean(end);
    at = end ?? at + 1;
  }

  if (quote ? text[at] !== quote : at === start) return undefined;
  const written = quote || (dynamic ? '' : '"');
  const value = text.slice(start + quote.length, at);
  return { end: at + quote.length, code: written + code + written, value, dynamic };
}

/** Reads from the end of a tag's name to the end of the tag. */
export function readAttributes(text: string, from: number, context: Context) {
  const attributes: Attribute[] = [];
  const space = context.svelte ? /(?:\s+(?:\/\/.*|\/\*[^]*?\*\/)?)*/y : /\s*/y;

  for (let at = from; ;) {
    const lead = match(space, text, at);
    at += lead.length;
    const close = match(/\/?>/y, text, at);
    if (close) return { attributes, lead, selfClosing: close === '/>', end: at + close.length };

    if (text[at] === '{' && context.svelte) {
      const opener = match(/\{\s*(?:@attach\s|(?=\.\.\.|[\w$]+\s*\}))/y, text, at);
      const end = opener && findClosingBrace(text, at + opener.length);
      if (!end) return undefined;
      attributes.push({ lead, name: '', rest: text.slice(at, end), value: '', dynamic: true });
      at = end;
      continue;
    }

    const name = match(/[\p{L}_:@$-][\p{L}\d_.:|$-]*/uy, text, at);
    if (!name || (!lead && !/["'}]/.test(text[at - 1]))) return undefined;
    at += name.length;
    const equals = match(/\s*=\s*/y, text, at);
    const value = equals
      ? readValue(text, at + equals.length, context)
      : { end: at, code: '', value: '', dynamic: false };
    if (!value) return undefined;

    const dynamic = value.dynamic || (context.svelte && directive.test(name));
    attributes.push({ lead, name, rest: equals + value.code, value: value.value, dynamic });
    at = value.end;
  }
}

/** Spells a static attribute of an element so that Svelte takes it, if it can be spelled. */
export function acceptedName(name: string): string | undefined {
  if (!/^[a-z_:][\w.:-]*$/i.test(name) || directive.test(name)) return undefined;
  // Svelte refuses `onclick="…"`. To a browser, a capital makes no difference.
  return /^on./.test(name) ? `O${name.slice(1)}` : name;
}

/** Leaves out what a browser would ignore and Svelte would refuse, such as a repeated name. */
export function printElementAttributes(attributes: Attribute[]): string {
  const seen = new Set<string>();
  let code = '';
  for (const { lead, name, rest, dynamic } of attributes) {
    const written = dynamic ? name : !seen.has(name.toLowerCase()) && acceptedName(name);
    seen.add(name.toLowerCase());
    if (dynamic || written) code += (lead || ' ') + written + rest;
  }
  return code;
}
