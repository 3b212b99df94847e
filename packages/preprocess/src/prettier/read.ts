import type { Nodes } from 'hast';
import type { Root } from 'mdast';
import { readFrontMatter } from '../front-matter.js';
import { Source } from '../source.js';
import { Reader } from '../syntax/reader.js';
import { pieceHeldBy, type Document } from '../tree/document.js';
import { toTree } from '../tree/pipeline.js';

/** A file as the formatter sees it. */
export interface Reading {
  source: Source;
  /** Where the markdown starts. */
  from: number;
  tree: Root;
  /** Equal for two texts that render the same, their scripts and styles aside. */
  meaning: string;
}

function describe(node: Nodes, document: Document, exact: boolean): unknown {
  const piece = pieceHeldBy(document, node);
  if (piece) return [piece.code];
  if (node.type === 'text') return exact ? node.value : node.value.replace(/[ \t\n]+/g, ' ');
  if (!('children' in node)) return ['value' in node && node.value.trim()];
  const element = node.type === 'element' ? node : undefined;
  const isCode = exact || element?.tagName === 'pre';
  const children = node.children.map((child) => describe(child, document, isCode));
  return [element?.tagName, element?.properties, element?.data?.meta, children];
}

/** The formatter does not know the project, so it takes all that could be Svelte for Svelte. */
export async function read(text: string, filename: string): Promise<Reading> {
  const source = new Source(text, filename);
  const { metadata, end: from } = readFrontMatter(source);
  const svelte = metadata.svelte !== false;

  const parse = async (assumeDeclared: RegExp) => {
    const reader = new Reader(source, { svelte, from, given: [], assumeDeclared });
    let tree!: Root;
    const onParsed = (parsed: Root) => void (tree = parsed);
    const document: Document = { reader, metadata, held: [], tracksFences: false, onParsed };
    const result = await toTree(document, { headingIds: false });
    return { tree, meaning: describe(result, document, false) };
  };

  // Braces may be Svelte's or prose, and the text must stay the same either way.
  const [asSvelte, asProse] = [await parse(/./), await parse(/^\p{Lu}/u)];
  const meaning = JSON.stringify([metadata, asSvelte.meaning, asProse.meaning]);
  return { source, from, tree: asSvelte.tree, meaning };
}
