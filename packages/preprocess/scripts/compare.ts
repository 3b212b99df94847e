import type { Nodes, Root } from 'hast';
import { fromHtml } from 'hast-util-from-html';
import rehypeRaw from 'rehype-raw';
import { compile, type PreprocessorGroup } from 'svelte/compiler';
import { render } from 'svelte/server';
import { toHast } from 'sveltedown/core';
import { load, tidy } from './evaluate.ts';

/**
 * Compiles markdown and gives what the server renders. A text with a script is compiled but not
 * run, as these texts are other people's.
 */
export async function renderFile(preprocessor: PreprocessorGroup, content: string) {
  const filename = 'file.md';
  const { code } = (await preprocessor.markup!({ content, filename }))!;
  const { instance } = compile(code, { filename, modernAst: true }).ast;
  if (instance && /<script|\bexec\b/i.test(content)) return undefined;
  return parseHtml(tidy(render((await load(code, filename)).default).body));
}

export const parseHtml = (html: string): Root => fromHtml(html, { fragment: true });

const limits = { length: Infinity, nesting: Infinity, delimiters: Infinity };

/** What the run-time pipeline makes of markdown, with raw HTML read as a browser would. */
export function renderReference(content: string): Promise<Root> {
  return toHast(content, { trusted: true, limits, rehypePlugins: [rehypeRaw] });
}

/** A tree as a string in which white space counts only within code. */
export function outline(node: Nodes, inCode = false): string {
  if (node.type === 'text') return inCode ? node.value : node.value.replace(/[ \t\n]+/g, ' ');
  if (node.type !== 'element' && node.type !== 'root') return '';
  const isCode = inCode || (node.type === 'element' && node.tagName === 'pre');
  let content = node.children.map((child) => outline(child, isCode)).join('');
  if (!isCode)
    content = content
      .replace(/ +/g, ' ')
      .replace(/ ?(⟨\/?(?:p|li|[ou]l|div|h\d|hr|pre|blockquote|t[a-z]+)\b[^⟩]*⟩) ?/g, '$1');
  if (node.type === 'root') return content.trim();
  const attributes = Object.entries(node.properties)
    .filter(([name]) => name !== 'id')
    .sort();
  return `⟨${node.tagName} ${attributes.join(' ')}⟩${content}⟨/${node.tagName}⟩`;
}

export function textOf(node: Nodes): string {
  if (node.type === 'text') return node.value;
  if (node.type === 'element' && /^(script|style)$/.test(node.tagName)) return '';
  return 'children' in node ? node.children.map(textOf).join('') : '';
}

/** The exact text of each code block and code span. */
export function codeOf(node: Nodes): string[] {
  if (node.type === 'element' && node.tagName === 'code') return [textOf(node)];
  return 'children' in node ? node.children.flatMap(codeOf) : [];
}

/**
 * Where the text of `actual` differs from that of `expected`, white space aside. It may only have
 * more of what looks like a tag: a browser hides `<file>`, and we show it.
 */
export function findTextChange(actual: Nodes, expected: Nodes): string | undefined {
  const [got, wanted] = [actual, expected].map((tree) => textOf(tree).replace(/\s+/g, ''));
  const tag = /<[/!?]?[a-z[](?:<[^<>]*>|[^>])*(>|$)/iy;
  const tries = [[0, 0]];
  let furthest = [0, 0];

  while (tries.length > 0) {
    let [at, index] = tries.pop()!;
    for (; at < got.length; at++, index++) {
      tag.lastIndex = at;
      if (got[at] === '<' && tag.test(got) && index + 500 > furthest[1])
        tries.push([tag.lastIndex, index]);
      if (got[at] !== wanted[index]) break;
    }
    if (at === got.length && index === wanted.length) return undefined;
    if (index >= furthest[1]) furthest = [at, index];
  }
  const near = (text: string, at: number) => text.slice(Math.max(0, at - 30), at + 40);
  return `"${near(got, furthest[0])}" should be "${near(wanted, furthest[1])}"`;
}
