import { htmlTags, topLevelTags } from '../html.js';
import { isBlank, type Context, type Piece } from './piece.js';
import { readMarkup } from './reader.js';

/** What a whole document or a component's source has, and the content of an element does not. */
const sourceTag = /^(html|head|body|title|base|meta|link|slot)$/;

/** The name that starts the expression of a block, of a special tag or of an attribute. */
const leadingName =
  /(?:^\{[#@](?:if|each|await|key|html|render)\s|=\{)[\s!]*\$?([a-z_][\w$]*)(?![\w$]|\s*=>)/g;

const needsNoDeclaration = new RegExp(
  '^(true|false|null|undefined|new|typeof|void|async|await|function|import|' +
    'window|document|console|globalThis|parse(Int|Float)|(en|de)codeURI(Component)?)$',
);

function isForeign({ kind, name }: Piece, inDrawing: boolean): boolean {
  if (kind === 'embed' || topLevelTags.has(name)) return true;
  if (kind !== 'element' || inDrawing) return false;
  return sourceTag.test(name) || !(htmlTags.has(name) || name.includes('-'));
}

function usesUnknownName(pieces: Piece[], context: Context): boolean {
  const declared = pieces.flatMap(({ declares }) => declares ?? []);
  return pieces
    .filter(({ kind }) => /^(block|special|element|component)$/.test(kind))
    .flatMap(({ code }) => [...code.matchAll(leadingName)])
    .some(
      ([, name]) =>
        !(needsNoDeclaration.test(name) || declared.includes(name) || context.knows(name)),
    );
}

/**
 * Whether markup is there to be read, since it could not work as a part of this page: XML, a whole
 * document, a script, or Svelte with names that the file lacks. `inDrawing` is for SVG and MathML.
 */
export function isSample(markup: string, context: Context, inDrawing: boolean): boolean {
  const pieces = readMarkup(markup, context);
  const first = pieces.find((piece) => piece.kind !== 'comment' && !isBlank(piece));
  return Boolean(first && isForeign(first, inDrawing)) || usesUnknownName(pieces, context);
}
