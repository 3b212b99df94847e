import type { Element } from 'hast';
import { parseEntities } from 'parse-entities';
import type { VFile } from 'vfile';
import { readAttributes } from '../syntax/attributes.js';
import type { ComponentTag } from '../types.js';
import { documents, pieceHeldBy } from './document.js';
import type { Svelte } from './prepare.js';

/** For a remark or rehype plugin: the component tag that a node stands for, if it is one. */
export function componentTag(node: { type: string }, file: VFile): ComponentTag | undefined {
  if (!file) throw new TypeError("componentTag() needs the file, a transformer's second argument.");
  const document = documents.get(file);
  const placeholder = node.type === 'svelte' ? (node as Svelte).placeholder : (node as Element);
  const piece = document && pieceHeldBy(document, placeholder);
  if (piece?.kind !== 'component' || piece.role === 'branch') return undefined;

  const { name, role, code } = piece;
  const tag =
    role === 'close' ? undefined : readAttributes(code, `<${name}`.length, document!.reader);
  const entries = (tag?.attributes ?? [])
    .filter(({ dynamic }) => !dynamic)
    .map(({ name, rest, value }) => [
      name,
      rest ? parseEntities(value, { attribute: true }) : true,
    ]);
  return { name, role, attributes: Object.fromEntries(entries) };
}
