import { Window } from '../parse/window.js';
import type { ReadDocument } from '../pipeline/document.js';
import { read } from './reading.js';

/** Reads a whole document that is `incomplete`, for plugins that need all of it at once. */
export const readCutOff: ReadDocument = (pipeline, run) => {
  const window = new Window(pipeline.start, run.text);
  const reading = read(window, [], pipeline, () => false, false, true)!;
  run.cutEnd = reading.heldFrom ?? run.text.length;
  run.openFence = reading.openFence;
  return { tree: { type: 'root', children: reading.groups.flat() }, refusals: reading.refusals };
};
