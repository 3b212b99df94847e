import { htmlTags, optionalEndTags, svelteTags, textOnlyTags, voidTags } from '../html.js';
import { printElementAttributes, readAttributes } from './attributes.js';
import { isComponentCode, type Context, type Piece } from './piece.js';

const tagStart = /<(\/?)([\p{L}][\p{L}\d_$.:-]*)(?=[\s/>])/uy;
const comment = /<!--(?:-?>|[^]*?-->)/y;
const declaration = /<\?[^]*?\?>|<!\[CDATA\[[^]*?\]\]>|<![a-z][^>]*>/iy;
const elementName = /^[a-z][a-z\d]*([-:][a-z\d-]*[a-z\d])?$/i;

/** Tells a component from an element, and both from a word such as the `T` of `List<T>`. */
function classify(name: string, context: Context): Pick<Piece, 'kind' | 'name'> | undefined {
  if (context.svelte) {
    if (svelteTags.has(name)) return { kind: 'component', name };
    if (/^\p{Lu}|\./u.test(name)) {
      if (context.knows(name.split('.')[0])) return { kind: 'component', name };
      if (name !== name.toUpperCase() || !htmlTags.has(name.toLowerCase())) return undefined;
    }
  }
  if (!elementName.test(name) || name.startsWith('svelte:')) return undefined;
  return { kind: 'element', name: /^[A-Z]/.test(name) ? name.toLowerCase() : name };
}

function readComment(text: string, start: number, context: Context): Piece | undefined {
  for (const pattern of context.svelte ? [comment] : [comment, declaration]) {
    pattern.lastIndex = start;
    const code = pattern.exec(text)?.[0];
    if (!code) continue;
    const end = start + code.length;
    // Only a comment that speaks to Svelte has a name, and only such a one is kept.
    const name = /^<!--\s*(svelte-ignore|@component)\s/.exec(code)?.[1] ?? '';
    return { kind: 'comment', role: 'whole', name, start, end, code, plain: !name };
  }
  return undefined;
}

/** Extends the start tag of a script or a style over its content. */
function readEmbed(text: string, tag: Piece): Piece {
  const closer = new RegExp(`</${tag.name}\\s*>`, 'gi');
  closer.lastIndex = tag.end;
  const found = closer.exec(text);
  const body = { code: text.slice(tag.end, found?.index), start: tag.end };
  const embed: Piece = {
    ...tag,
    kind: 'embed',
    role: 'whole',
    end: found ? closer.lastIndex : text.length,
    code: `${tag.code}${body.code}</${tag.name}>`,
    body,
    plain: false,
  };
  if (!found && isComponentCode(embed)) embed.problem = `<${tag.name}> is never closed.`;
  return embed;
}

/** Reads the tag or the comment that the `<` at `start` opens, if it opens any. */
export function readTag(text: string, start: number, context: Context): Piece | undefined {
  tagStart.lastIndex = start;
  const match = tagStart.exec(text);
  if (!match) return readComment(text, start, context);
  const identity = classify(match[2], context);
  const rest = identity && readAttributes(text, start + match[0].length, context);
  if (!rest) return undefined;

  const { kind, name } = identity;
  const { attributes, lead, selfClosing, end } = rest;
  const isElement = kind === 'element';
  const isVoid = isElement && voidTags.has(name);
  const standsAlone = isVoid || optionalEndTags.has(name);
  if (match[1]) {
    if (attributes.length > 0 || selfClosing) return undefined;
    const needsPartner = isElement && !standsAlone;
    return {
      kind,
      role: 'close',
      name,
      start,
      end,
      code: `</${name}>`,
      plain: isElement,
      needsPartner,
    };
  }

  const isStatic = isElement && !attributes.some(({ dynamic }) => dynamic);
  if (isStatic && /\n[ \t]*\n/.test(text.slice(start, end))) return undefined;

  let code = `<${name}`;
  if (!isElement) code += attributes.map((item) => item.lead + item.name + item.rest).join('');
  else code += printElementAttributes(attributes);
  // Svelte warns of `<div />`, which a browser would leave open.
  const spelledOut = selfClosing && isElement && !isVoid && htmlTags.has(name);
  code += lead + (spelledOut ? `></${name}>` : selfClosing ? '/>' : '>');

  const hasValues = attributes.some(({ rest }) => rest);
  const tag: Piece = {
    kind,
    role: selfClosing || isVoid ? 'whole' : 'open',
    name,
    start,
    end,
    code,
    plain: isStatic && !spelledOut && !textOnlyTags.has(name) && !name.includes(':'),
    needsPartner: isStatic && !selfClosing && !standsAlone && !(hasValues && htmlTags.has(name)),
    attributes: new Map(attributes.map(({ name, value }) => [name, value])),
    declares: attributes
      .filter(({ name }) => name.startsWith('let:'))
      .flatMap(({ name, value }) => value.match(/[\w$]+/g) ?? name.slice(4)),
  };
  if (name !== 'script' && name !== 'style') return tag;
  return selfClosing ? undefined : readEmbed(text, tag);
}
