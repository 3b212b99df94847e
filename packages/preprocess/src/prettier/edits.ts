import type { RootContent } from 'mdast';
import { format, type Options } from 'prettier';
import { isComponentCode } from '../syntax/piece.js';
import { formatEmbed } from './code.js';
import { endOf, formatProse, lineStartOf, startOf } from './prose.js';
import type { Reading } from './read.js';

export interface Edit {
  start: number;
  end: number;
  text: string;
  /** Smaller edits to try if this one changes what the file renders. */
  parts?: () => Promise<Edit[]>;
}

const commentOf = (node: RootContent | undefined) =>
  node?.type === 'markup'
    ? /^<!--\s*prettier-ignore(-start|-end)?\s*-->$/.exec(node.pieces[0].code)
    : null;

async function frontMatterEdits({ source, from }: Reading, options: Options): Promise<Edit[]> {
  const match = /^\s*---[ \t]*\n([^]*?)(?:---|\.\.\.)[ \t]*$/.exec(source.text.slice(0, from));
  if (!match) return [];
  const yaml = await format(match[1], { ...options, parser: 'yaml' }).catch(() => match[1]);
  return [{ start: 0, end: from, text: `---\n${yaml}---` }];
}

/** Everything that the formatter would like to change. */
export async function findEdits(reading: Reading, options: Options): Promise<Edit[]> {
  const { text } = reading.source;
  const edits = await frontMatterEdits(reading, options);
  let depth = 0;

  /** Keeps a blank line or its absence, as that decides what is a paragraph. */
  function gapEdit(start: number, node: RootContent): Edit[] {
    const end = lineStartOf(text, startOf(node));
    const gap = text.slice(start, end);
    if (end < start || /\S/.test(gap)) return [];
    const isBlank = start === reading.from || /\n[^]*\n/.test(gap);
    return [{ start, end, text: start === 0 ? '' : isBlank ? '\n\n' : '\n' }];
  }

  async function proseEdit(nodes: RootContent[], nested: boolean): Promise<Edit> {
    const edit = {
      start: lineStartOf(text, startOf(nodes[0])),
      end: endOf(nodes.at(-1)!),
      text: await formatProse(nodes, text, options, nested),
    };
    if (nodes.length === 1) return edit;
    const half = nodes.length >> 1;
    const parts = async () => [
      await proseEdit(nodes.slice(0, half), nested),
      ...gapEdit(endOf(nodes[half - 1]), nodes[half]),
      await proseEdit(nodes.slice(half), nested),
    ];
    return { ...edit, parts };
  }

  async function addBlocks(nodes: RootContent[], from?: number): Promise<void> {
    let group: RootContent[] = [];
    let ignoring = false;
    const endGroup = async () => {
      if (group.length > 0) edits.push(await proseEdit(group, depth > 0));
      group = [];
    };

    for (const [index, node] of nodes.entries()) {
      const previous = nodes[index - 1];
      const mark = commentOf(previous);
      if (mark?.[1]) ignoring = mark[1] === '-start';
      const isIgnored = ignoring || (mark && !mark[1]);
      const isProse = !isIgnored && node.type !== 'markup' && node.type !== 'containerDirective';
      if (!isProse) await endGroup();

      const gapStart = previous ? endOf(previous) : from;
      if (group.length === 0 && !ignoring && gapStart !== undefined)
        edits.push(...gapEdit(gapStart, node));
      if (isProse) group.push(node);
      else if (node.type === 'markup') {
        for (const { role, partner } of node.pieces) if (partner) depth += role === 'open' ? 1 : -1;
        for (const piece of isIgnored ? [] : node.pieces.slice(0, 1).filter(isComponentCode)) {
          const code = await formatEmbed(piece, text, options);
          if (code) edits.push({ start: piece.start, end: piece.end, text: code });
        }
      } else if (node.type === 'containerDirective' && !isIgnored) {
        depth++;
        await addBlocks(node.children.filter(({ data }) => !data || !('directiveLabel' in data)));
        depth--;
      }
    }
    await endGroup();
  }

  const { children } = reading.tree;
  await addBlocks(children, reading.from);
  const start = children.length > 0 ? endOf(children.at(-1)!) : reading.from;
  if (!/\S/.test(text.slice(start))) {
    edits.push({
      start,
      end: text.length,
      text: start === 0 || text[start - 1] === '\n' ? '' : '\n',
    });
  }
  return edits.filter((edit) => edit.text !== text.slice(edit.start, edit.end));
}
