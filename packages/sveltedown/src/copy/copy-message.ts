import { MarkdownError } from '../base/errors.js';
import { plainText } from '../base/tree.js';
import { copyByCommand } from '../extension/frame/transfer.js';
import { readCutOff } from '../incremental/cut-off.js';
import type { CoreOptions } from '../pipeline/to-hast.js';
import { treeWithoutComponents } from '../pipeline/to-html.js';
import { formatsOf, type Formats } from './formats.js';

type CopyOptions = CoreOptions & {
  /** The text was cut off: its end is copied as `<AppendOnly>` shows it. */
  incomplete?: boolean | undefined;
};

function treeOf(content: string, { incomplete, ...options }: CopyOptions) {
  if (!incomplete) return treeWithoutComponents(content, options);
  // A cache is keyed by the content alone, which reads differently when it is whole.
  return treeWithoutComponents(content, { ...options, cache: undefined }, readCutOff);
}

async function render(content: string, options: CopyOptions): Promise<Formats> {
  try {
    return formatsOf(await treeOf(content, options));
  } catch (error) {
    if (!(error instanceof MarkdownError) || !/^(limit-|plugin)/.test(error.code)) throw error;
    // A component shows such a text as it was typed.
    return formatsOf({ type: 'root', children: [plainText(content)] });
  }
}

/**
 * Puts markdown on the clipboard as rich and as plain text, and tells whether that worked. Call it
 * from a click, with the options that the message is shown with.
 */
export async function copyMessage(content: string, options: CopyOptions = {}): Promise<boolean> {
  const formats = render(content, options);
  const blobOf = async (type: keyof Formats) => new Blob([(await formats)[type]], { type });
  try {
    // Safari allows a write only during the click, so the item is made of promises.
    const item = new ClipboardItem({
      'text/plain': blobOf('text/plain'),
      'text/html': blobOf('text/html'),
    });
    await navigator.clipboard.write([item]);
    return true;
  } catch {
    return copyByCommand(await formats);
  }
}
