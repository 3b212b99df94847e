// Writes the recorded figures into every file that shows them. With `--check`, it only compares.

import { readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { parseArgs } from 'node:util';
import { format, resolveConfig } from 'prettier';
import { blocks } from './figures/blocks.ts';
import { frontPageFigures } from './figures/headlines.ts';
import { appRoot } from './harness/build.ts';
import { runCommand, UsageError } from './harness/command.ts';

const block = /(<!-- figures: ([\w-]+) -->)[^]*?(<!-- end -->)/g;

function fillBlocks(markdown: string): string {
  return markdown.replace(block, (_, start: string, name: string, end: string) => {
    if (!Object.hasOwn(blocks, name)) throw new UsageError(`No figures are named "${name}".`);
    return [start, blocks[name](), end].join('\n\n');
  });
}

const copies: Record<string, (text: string) => string> = {
  'README.md': fillBlocks,
  'apps/docs/src/routes/docs/performance/+page.md': fillBlocks,
  'apps/docs/src/lib/front/figures.json': () => JSON.stringify(frontPageFigures(), null, 2),
};

await runCommand(async () => {
  const { values } = parseArgs({ options: { check: { type: 'boolean' } } });
  let allMatch = true;

  for (const [name, update] of Object.entries(copies)) {
    const filepath = join(appRoot, '../..', name);
    const before = readFileSync(filepath, 'utf8');
    const after = await format(update(before), { ...(await resolveConfig(filepath)), filepath });
    if (after === before) continue;
    if (values.check) {
      console.error(`${name} differs from apps/bench/figures.json. Run: pnpm figures`);
      allMatch = false;
    } else writeFileSync(filepath, after);
  }
  return allMatch;
});
