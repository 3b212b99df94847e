import type { Pipeline } from '../../pipeline/pipeline.js';
import type { Hints } from '../../base/update.js';
import type { Reading } from '../reading.js';
import type { Section } from '../sections.js';
import type { Resume, Window } from '../../parse/window.js';
import type { Budget } from './budget.js';
import { codeShortcut } from './code.js';
import { crowdedShortcut } from './crowded.js';
import { fenceLinesShortcut } from './fence-lines.js';
import { LastText, type Shortcut } from './shortcut.js';
import { wordsShortcut } from './words.js';

/** The way to take the next chunks without parsing, after a parse of `window`. */
export function chooseShortcut(
  window: Window,
  { lastNodes, openFence, rootFence, refusals }: Reading,
  resume: Resume,
  { root, failed }: Section,
  pipeline: Pipeline,
  streaming: boolean,
  budget: Budget,
  hints: Hints,
): Shortcut | undefined {
  const from = resume.at.offset;
  const unparsed = window.text.slice(window.toOwn(from));
  const last = LastText.find(root, from + unparsed.length, hints);
  const crowded =
    streaming && crowdedShortcut(resume, unparsed, lastNodes, root, last, pipeline, budget);
  if (
    crowded ||
    failed ||
    !last ||
    lastNodes.length === 0 ||
    pipeline.hasForeignCode ||
    refusals.length > 0
  )
    return crowded || undefined;
  if (rootFence) return fenceLinesShortcut(window, rootFence, from, last);
  return openFence === undefined
    ? wordsShortcut(window, lastNodes, last, pipeline, streaming)
    : codeShortcut(window, lastNodes, last, pipeline.syntax);
}
