// `toHast` reads bytes with this too, so the playground takes the same files and names the same faults.
import { decode } from '../../../../../packages/sveltedown/src/pipeline/decode.js';
import { liftFrontMatter } from './front-matter.js';

const maxFileBytes = 4_000_000;

/** Reads UTF-8 or marked UTF-16, with line ends as a text area holds them. */
export async function readFile(file: File): Promise<string> {
  try {
    if (file.size > maxFileBytes) throw new Error('It is larger than 4 MB.');
    return liftFrontMatter(decode(await file.arrayBuffer()).replace(/\r\n?/g, '\n'));
  } catch (cause) {
    throw new Error(`${file.name} was not opened. ${(cause as Error).message}`, { cause });
  }
}
