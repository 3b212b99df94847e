import type { Syntax } from '../../parse/slices.js';
import type { Reading } from '../reading.js';
import { codeShortcut } from './code.js';
import { wordsShortcut } from './words.js';

/** Adds a chunk to the last nodes of a reading, in place and with no parse. False if it cannot. */
export type Shortcut = (chunk: string) => boolean;

/** A parse after this many characters moves the seam along, so that no window is long. */
const mostUnparsed = 500;

export function chooseShortcut(
  reading: Reading,
  syntax: Syntax,
  streaming: boolean,
): Shortcut | undefined {
  const { lastNodes, refusals, openFence } = reading;
  const isInNote = lastNodes.some(({ type }) => type === 'footnoteDefinition');
  if (syntax.foreign || lastNodes.length === 0 || refusals.length > 0 || isInNote) return undefined;
  const shortcut =
    openFence === undefined
      ? wordsShortcut(reading, syntax, streaming)
      : codeShortcut(reading, syntax);

  let unparsed = 0;
  return (chunk) => {
    unparsed += chunk.length;
    return unparsed <= mostUnparsed && Boolean(shortcut?.(chunk));
  };
}
