import type { Nodes } from 'mdast';
import { join } from 'node:path';
import remarkParse from 'remark-parse';
import { unified } from 'unified';
import { readList } from '../harness/command.ts';

export interface Example {
  spec: 'CommonMark' | 'GFM';
  example: number;
  markdown: string;
  html: string;
}

const files = { CommonMark: 'commonmark.json', GFM: 'gfm.json' };
const parser = unified().use(remarkParse);

export function readExamples(folder: string, spec: Example['spec']): Example[] {
  return readList<Example>(
    join(folder, files[spec]),
    'an object with example, markdown and html',
    ({ example, markdown, html }) =>
      typeof example === 'number' && typeof markdown === 'string' && typeof html === 'string',
  ).map((example) => ({ ...example, spec }));
}

function holdsHtml(node: Nodes): boolean {
  return node.type === 'html' || ('children' in node && node.children.some(holdsHtml));
}

/** Asks plain remark, so that a fault of ours cannot move an example among the excusable. */
export function hasRawHtml({ markdown }: Example): boolean {
  return holdsHtml(parser.parse(markdown));
}

/** Whether the example links to a scheme that is removed by default. */
export function needsTrust({ html }: Example): boolean {
  return /(href|src)="(?!(https?|ftp|mailto|tel|ircs?|xmpp):)[a-z][a-z\d+.-]*:/i.test(html);
}
