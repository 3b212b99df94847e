import { halfCharacter } from '../../heal/heal.js';
import type { Syntax } from '../../parse/slices.js';
import type { Reading } from '../reading.js';
import { codeShortcut } from './code.js';
import { heldShortcut } from './held.js';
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
  const { lastNodes, refusals, openFence, patience, heldFrom } = reading;
  const isInNote = lastNodes.some(({ type }) => type === 'footnoteDefinition');
  if (syntax.foreign || refusals.length > 0 || isInNote || patience.isFinal) return undefined;

  let shortcut: Shortcut | undefined;
  if (patience.holdsWords) shortcut = heldShortcut(reading, syntax);
  else if (heldFrom !== undefined || lastNodes.length === 0) return undefined;
  else if (openFence === undefined) shortcut = wordsShortcut(reading, syntax, streaming);
  else shortcut = codeShortcut(reading, syntax);

  let left = Math.min(mostUnparsed, patience.lasts);
  return (chunk) => {
    left -= chunk.length;
    if (left < 0 || (streaming && halfCharacter.test(chunk))) return false;
    return Boolean(shortcut?.(chunk));
  };
}
