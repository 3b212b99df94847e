import type { Code, Nodes, RootContent } from 'mdast';
import { openFence } from '../parse/open-fence.js';
import { heal, type Draft } from '../heal/heal.js';
import { countDelimiters, isOverLimit } from '../parse/limits/delimiters.js';
import type { Refusal } from '../parse/limits/refuse.js';
import type { Surroundings } from '../parse/slices.js';
import type { Pipeline } from '../pipeline/pipeline.js';
import { lastNodes } from '../base/last-nodes.js';
import type { InnerResume } from '../parse/resume/inner.js';
import { primerLists, restoreLists, stateOf, type ListState } from '../parse/resume/lists.js';
import { planResume } from '../parse/resume/plan.js';
import { findSectionStarts, type SectionStart } from '../parse/resume/root.js';
import { isDense } from './skip/crowded.js';
import { startOf, type Window } from '../parse/window.js';

export interface Plan {
  resume: InnerResume;
  lists: ListState[];
}

/** What one parse of the document's end found. All positions are the document's. */
export interface Reading {
  /** The blocks, split where a section may start. The last group is healed while streaming. */
  groups: RootContent[][];
  /** Where each group but the first starts. */
  starts: SectionStart[];
  /** A later place to resume at, inside the last block. */
  plan?: Plan;
  refusals: Refusal[];
  /** The last block and its last descendants. */
  lastNodes: Nodes[];
  /** Where the fence starts that the text ends inside. */
  openFence?: number;
  /** That fence's first line, if it is in no container, is not indented, and has code. */
  rootFence?: string;
}

function planFor(window: Window, blocks: RootContent[], pipeline: Pipeline, known: ListState[]) {
  const planned = pipeline.hasForeignCode ? undefined : planResume(window, blocks, pipeline.syntax);
  if (!planned) return undefined;
  const at = window.toOwn(planned.resume.at.offset);
  const lists = planned.lists.map((list, index) =>
    stateOf(list, at, startOf(list).offset < window.first.offset ? known[index] : undefined),
  );
  return { resume: planned.resume, lists };
}

/**
 * Parses a window. `lists` has the state of each list that its primer opens. Returns nothing if
 * the new text changes what stands before the window.
 */
export function read(
  window: Window,
  lists: ListState[],
  pipeline: Pipeline,
  around: Surroundings,
  streaming: boolean,
): Reading | undefined {
  const { delimiters } = window.resume as InnerResume;
  const tail = window.text.slice(window.first.offset);
  const { limits } = pipeline.settings;
  if (delimiters && isOverLimit(countDelimiters(tail, delimiters), limits.delimiters)) return;

  const parse = (text: string): Draft => ({ text, ...pipeline.parse(text, around) });
  const exact = parse(window.text);
  if (delimiters && exact.refusals.length > 0) return;
  const blocks = exact.tree.children;
  const starts = findSectionStarts(window, blocks, pipeline.syntax);
  const plan = planFor(window, blocks, pipeline, lists);

  const lastStart = starts.at(-1);
  const openFrom = lastStart ? window.toOwn(lastStart.resume.at.offset) : 0;
  const heals = streaming && exact.refusals.length === 0 && !isDense(window.text.slice(openFrom));
  const shown = heals ? heal(exact, parse, pipeline) : exact;

  const groups = starts.map(({ index }, at) => blocks.slice(starts[at - 1]?.index ?? 0, index));
  groups.push(
    shown.tree.children.filter(({ position }) => !position || position.start.offset! >= openFrom),
  );
  if (lists.length > 0 && !restoreLists(primerLists(groups[0][0], window.first.offset), lists))
    return;

  const nodes = lastNodes(shown.tree);
  const leaf = nodes.at(-1);
  const endsInFence = openFence(shown.text, leaf) !== undefined;
  const start =
    endsInFence && leaf === nodes[0] && (leaf as Code).value ? startOf(leaf) : undefined;
  const rootFence =
    start?.column === 1 ? shown.text.slice(start.offset, window.lineEnd(start.offset)) : undefined;
  const refusals = window.place(exact);
  if (shown !== exact) window.place(shown);
  const fence = endsInFence ? startOf(leaf!).offset : undefined;
  return { groups, starts, plan, refusals, lastNodes: nodes, openFence: fence, rootFence };
}
