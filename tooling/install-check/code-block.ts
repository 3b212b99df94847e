import assert from 'node:assert/strict';
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { root } from '../workspace.ts';

/** The body of the first code block in a file whose opening line starts with `info`. */
export function codeBlock(file: string, info: string): string {
  const blocks = Array.from(
    readFileSync(join(root, file), 'utf8').matchAll(/^```(.+)\n([^]*?)^```$/gm),
  );
  const block = blocks.find(([, opening]) => opening.startsWith(info));
  assert(block, `${file} has no code block that opens with ${info}.`);
  return block[2];
}
