import type { AnyNode } from 'acorn';
import { format, type Options } from 'prettier';
import { parseScript } from '../syntax/javascript.js';
import type { Piece } from '../syntax/piece.js';

/** Tells the line breaks inside a string or a template, after which indentation is content. */
function breaksInStrings(
  code: string,
  typescript: boolean,
): ((offset: number) => boolean) | undefined {
  const program = parseScript(code, typescript);
  if (!program) return undefined;
  const ranges: AnyNode[] = [];
  (function visit(node: AnyNode) {
    if (node.type === 'TemplateElement' || node.type === 'Literal') ranges.push(node);
    for (const child of Object.values(node).flat() as (AnyNode | null)[])
      if (child?.type) visit(child);
  })(program);
  return (offset) => ranges.some(({ start, end }) => start <= offset && offset < end);
}

const parsers = new Map(
  Object.entries({
    script: 'babel',
    'script js': 'babel',
    'script ts': 'typescript',
    'script typescript': 'typescript',
    style: 'css',
    'style css': 'css',
    'style postcss': 'css',
    'style scss': 'scss',
    'style less': 'less',
  }),
);

/** Formats a `<script>` or a `<style>`, or gives nothing if its code cannot be read. */
export async function formatEmbed(embed: Piece, text: string, options: Options) {
  const { name, attributes, body } = embed;
  const parser = parsers.get(`${name} ${attributes!.get('lang') ?? ''}`.trim());
  if (!parser) return undefined;

  const indents =
    (options as { svelteIndentScriptAndStyle?: boolean }).svelteIndentScriptAndStyle !== false;
  const width = indents ? (options.tabWidth ?? 2) : 0;
  const indent = indents && options.useTabs ? '\t' : ' '.repeat(width);
  const printWidth = (options.printWidth ?? 80) - width;
  const code = await format(body!.code, { ...options, parser, printWidth }).catch(() => undefined);
  if (code === undefined) return undefined;

  const inString =
    name === 'script'
      ? breaksInStrings(code, parser === 'typescript')
      : (offset: number) => code[offset - 1] === '\\';
  if (!inString) return undefined;
  const indented = code.replace(/\n(?=.)/g, (end, offset: number) =>
    inString(offset) ? end : end + indent,
  );
  return `${text.slice(embed.start, body!.start)}${code && `\n${indent}${indented}`}</${name}>`;
}
