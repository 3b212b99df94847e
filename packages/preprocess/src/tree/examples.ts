import type { Code, RootContent } from 'mdast';
import { topLevelTags } from '../html.js';
import type { Markup } from '../syntax/micromark.js';
import { isComponentCode, type Piece } from '../syntax/piece.js';
import { readMarkup, textPiece, type Reader } from '../syntax/reader.js';
import { createScript, scriptOf } from '../syntax/scripts.js';
import { parseMeta } from './fences.js';

const languages = /^(js|javascript|ts|typescript|css|svelte|html)$/;

function wrap(half: string, child: RootContent): RootContent {
  const data = { hName: 'div', hProperties: { className: [`sveltedown-example-${half}`] } };
  return { type: 'example', data, children: [child] } as unknown as RootContent;
}

/** Splits an example's markup into pieces, and gives its scripts and styles to the component. */
function readExample({ value, lang }: Code, start: number, reader: Reader): Piece[] {
  const place = (piece: Piece): Piece => ({
    ...piece,
    start: start + piece.start,
    end: start + piece.end,
    body: piece.body && { ...piece.body, start: start + piece.body.start! },
  });
  // A Svelte example is all code, so nothing in it is taken for prose.
  const asCode = { svelte: true, typescript: true, knows: () => true };
  const pieces: Piece[] = [];
  let from = 0;

  const addMarkup = (end: number) => {
    const code = value.slice(from, end);
    const whole = {
      kind: 'verbatim',
      role: 'whole',
      name: '',
      start: 0,
      end: code.length,
      code,
    } as const;
    for (const piece of lang === 'html' ? readMarkup(code, reader) : [whole]) {
      const isProse = reader.literal.has(start + from + piece.start);
      const {
        start: first,
        end: last,
        ...rest
      } = isProse ? textPiece(code, piece.start, piece.end) : piece;
      pieces.push(place({ ...rest, start: from + first, end: from + last }));
    }
  };

  // A tag such as <svelte:window> becomes a piece of its own, so that it can leave the example.
  let topLevel: Piece | undefined;
  for (const piece of readMarkup(value, asCode)) {
    if (topLevelTags.has(piece.name)) topLevel ??= piece;
    if (topLevel && (piece.name !== topLevel.name || piece.role === 'open')) continue;

    if (isComponentCode(piece) && !piece.problem) {
      addMarkup(piece.start);
      reader.addScript(start + piece.start, () => scriptOf(place(piece)));
      from = piece.end;
    } else if (topLevel) {
      addMarkup(topLevel.start);
      const code = value.slice(topLevel.start, piece.end);
      pieces.push(place({ ...topLevel, role: 'whole', end: piece.end, code }));
      from = piece.end;
      topLevel = undefined;
    }
  }
  addMarkup(value.length);
  return pieces;
}

/** What stands for a code block: for one marked `exec`, its source, its result, both or nothing. */
export function expandExample(node: Code, reader: Reader): RootContent[] {
  const meta = node.meta ? parseMeta(node.meta) : {};
  const lang = node.lang ?? '';
  if (meta.exec !== true || !languages.test(lang)) return [node];

  const { text } = reader.source;
  const start = text.indexOf('\n', node.position!.start.offset) + 1;
  const rest = node.meta!.replace(/("[^"]*"|'[^']*')|(?:^|\s+)(?:exec|echo)(?!\S)/g, '$1').trim();
  const shown = meta.echo ? [{ ...node, meta: rest || null }] : [];

  if (lang !== 'svelte' && lang !== 'html') {
    const attributes = new Map(lang.startsWith('t') ? [['lang', 'ts']] : []);
    const body = { code: node.value, start };
    reader.addScript(start, () =>
      createScript(lang === 'css' ? 'style' : 'script', attributes, body),
    );
    return shown;
  }

  const pieces = readExample(node, start, reader);
  const result: Markup = { type: 'markup', flow: true, pieces, position: node.position };
  return shown.length > 0 ? [wrap('source', shown[0]), wrap('result', result)] : [result];
}
