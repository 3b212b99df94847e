import type { Content } from './decode.js';
import { contentText } from './plain-text.js';
import type { CoreOptions } from './to-hast.js';
import { treeWithoutComponents } from './to-html.js';

/** Turns markdown into plain text, with list numbers, tabs between cells, and formulas as TeX. */
export async function toText(content: Content, options: CoreOptions = {}): Promise<string> {
  return contentText(await treeWithoutComponents(content, options));
}
