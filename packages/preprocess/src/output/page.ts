import type { Root } from 'hast';
import type { ExtensionRenderers } from '../extensions/renderers.js';
import { topLevelTags } from '../html.js';
import type { Folder } from '../project/folder.js';
import type { Script } from '../syntax/scripts.js';
import type { Document } from '../tree/document.js';
import type { Heading } from '../types.js';
import type { PageUrls } from '../urls/page-urls.js';
import { buildTree } from './build.js';
import { joinLists } from './lists.js';
import { printMarkup, rendererOf, startOf } from './markup.js';
import { instancePreamble, modulePreamble, wrapperName, type Usage } from './module.js';
import { isSpace, pieceOf, type OutputNode, type ParentNode } from './nodes.js';
import { forwardProps } from './props.js';
import { Writer } from './writer.js';

/** Everything that goes into a file's component. */
export interface Page {
  document: Document;
  tree: Root;
  headings: Heading[];
  folder: Folder;
  renderers: ExtensionRenderers;
  urls: PageUrls;
  /** What to import as the layout. */
  layout?: string;
}

function findUsage(parent: ParentNode, folder: Folder, usage: Usage): Usage {
  for (const node of parent.children) {
    const piece = pieceOf(node);
    if (piece && !piece.plain && piece.kind !== 'embed') usage.code += `${piece.code}\n`;
    if (node.type !== 'parent') continue;
    if (rendererOf(node, folder.prose)) usage.tags.add(node.name);
    findUsage(node, folder, usage);
  }
  return usage;
}

/** Writes all the scripts of one slot as one tag. */
function printSlot(out: Writer, slot: Script['slot'], scripts: Script[], preamble = ''): void {
  const tag = slot === 'style' ? 'style' : 'script';
  const attributes = new Map(scripts.flatMap((script) => [...script.attributes]));
  attributes.delete('context');
  if (slot === 'module') attributes.set('module', '');
  const printed = [...attributes].map(([name, value]) => {
    const quote = value.includes('"') ? "'" : '"';
    return value ? ` ${name}=${quote}${value}${quote}` : ` ${name}`;
  });

  out.skipTo(scripts[0]?.start);
  out.write(`<${tag}${printed.join('')}>${preamble}`);
  scripts.forEach(({ code, start }, index) => {
    if (index > 0) out.write(slot === 'style' ? '\n' : '\n;');
    out.skipTo(start);
    // Only a fence can hold this, and only in a string or a comment.
    out.copy({ code: code.replaceAll(`</${tag}`, `<\\/${tag}`), start });
  });
  out.write(/\/\/.*$/.test(scripts.at(-1)?.code.slice(-500) ?? '') ? `\n</${tag}>` : `</${tag}>`);
}

/** Inside the layout, these would be refused, or be out of the scripts' reach. */
function staysOutside(node: OutputNode): boolean {
  const piece = pieceOf(node);
  return Boolean(
    piece && (topLevelTags.has(piece.name) || (piece.kind === 'block' && piece.name === 'snippet')),
  );
}

/** Writes the Svelte component for a page. */
export function printPage(page: Page) {
  const { document, folder, layout } = page;
  const { source } = document.reader;
  const root = buildTree(page.tree, document);
  joinLists(root, source);
  page.renderers.replaceFences(root);
  page.urls.resolve(root);
  const usage = findUsage(root, folder, { code: page.urls.code, tags: new Set() });

  const scripts = [...document.reader.scripts]
    .sort(([a], [b]) => a - b)
    .map(([, script]) => script);
  const scriptsOf = (slot: Script['slot']) => scripts.filter((script) => script.slot === slot);
  const forwarding = layout ? forwardProps(scriptsOf('instance'), usage.code) : undefined;
  const preambles = {
    module: modulePreamble(page, scripts, usage),
    instance: instancePreamble(page, forwarding?.declaration),
    style: undefined,
  };

  const out = new Writer(source);
  const print = (nodes: OutputNode[]) => printMarkup(nodes, out, folder.prose);
  const outside = layout ? root.children.filter(staysOutside) : [];
  const content = root.children.filter((node) => !outside.includes(node));
  const contentStart = startOf(content.find((node) => !isSpace(node))) ?? Infinity;

  // Each part goes before or after the content, whichever keeps it nearer to its own line.
  const parts = outside.map((node) => ({ at: startOf(node) ?? 0, print: () => print([node]) }));
  for (const slot of ['module', 'instance', 'style'] as const) {
    const own = scriptsOf(slot);
    if (own.length === 0 && !preambles[slot]) continue;
    const at = Math.max(0, ...own.map(({ start }) => start ?? Infinity));
    parts.push({ at, print: () => printSlot(out, slot, own, preambles[slot]) });
  }
  parts.sort((a, b) => a.at - b.at || 0);

  for (const part of parts) if (part.at <= contentStart) part.print();
  if (contentStart !== Infinity) out.skipTo(contentStart);
  if (forwarding) {
    const own = 'metadata={sveltedown_metadata} headings={sveltedown_headings}';
    out.write(`<${wrapperName} ${forwarding.attributes} {...sveltedown_metadata} ${own}>`);
  }
  print(content);
  if (forwarding) out.write(`${content.every(isSpace) ? "{''}" : ''}</${wrapperName}>`);
  for (const part of parts) if (part.at > contentStart) part.print();

  // Which props a renderer gets depends on its source.
  const dependencies = [...usage.tags].flatMap((tag) => folder.prose.get(tag)!.path ?? []);
  return { code: out.code, map: out.map, dependencies };
}
