import { tables, type TableName } from '#lib/api/tables.js';
import { front, toUrl } from '#lib/site/pages.js';
import { exampleFiles, exampleTag } from './examples.js';
import { sections, type ManualPage } from './manual.js';
import { fileAsMarkdown, withSourceFiles } from './source-files.js';

function tableAsMarkdown(table: TableName): string {
  return Object.entries(tables[table])
    .map(([name, { type, fallback, meaning }]) => {
      return `- \`${name}: ${type}\`. ${meaning}${fallback ? ` Default: \`${fallback}\`.` : ''}`;
    })
    .join('\n');
}

/** A page as plain markdown, with its examples and tables written out. */
export function pageAsMarkdown({ title, description, body }: ManualPage): string {
  const text = withSourceFiles(body)
    .code.replace(exampleTag, (_, example) =>
      exampleFiles(example).map(fileAsMarkdown).join('\n\n'),
    )
    .replace(/^<ApiTable of="(\w+)" \/>$/gm, (_, table) => tableAsMarkdown(table));
  return `# ${title}\n\n> ${description}\n\n${text}`;
}

/** The index, in the llms.txt format. */
export function llmsIndex(): string {
  const lists = sections.map(({ name, pages }) => {
    const items = pages.map(
      (page) => `- [${page.title}](${toUrl(page.path)}.md): ${page.description}`,
    );
    return `## ${name}\n\n${items.join('\n')}`;
  });
  const whole = `The whole manual is also [one file](${toUrl('/llms-full.txt')}).`;
  return `${['# sveltedown', `> ${front.description}`, whole, ...lists].join('\n\n')}\n`;
}

export function textResponse(text: string): Response {
  return new Response(text, { headers: { 'content-type': 'text/plain; charset=utf-8' } });
}
