import type { Nodes, Root, RootContent } from 'mdast';
import { lastNodes } from '../base/last-nodes.js';
import { heal, type Draft } from '../heal/heal.js';
import { Patience } from '../heal/patience.js';
import { unwrapPending } from '../heal/pending.js';
import { parseReferences } from '../heal/references.js';
import { countDelimiters, isOverLimit } from '../parse/limits/delimiters.js';
import type { Refusal } from '../parse/limits/refuse.js';
import { openFence } from '../parse/open-fence.js';
import type { InnerResume } from '../parse/resume/inner.js';
import { primerLists, restoreLists, stateOf, type ListState } from '../parse/resume/lists.js';
import { planResume } from '../parse/resume/plan.js';
import { findSectionStarts, type SectionStart } from '../parse/resume/root.js';
import type { Syntax } from '../parse/slices.js';
import { endOf, startOf, type Window } from '../parse/window.js';
import type { Pipeline } from '../pipeline/pipeline.js';

export interface Plan {
  resume: InnerResume;
  lists: ListState[];
  /**
   * Whether the primer only comes close to the real text. Such a place serves while `streaming`,
   * and its section is parsed whole when it ends.
   */
  isProvisional: boolean;
  /** The HTML tags that the primer opens. */
  tags?: string;
}

/** What one parse of the document's end found. All positions are the document's. */
export interface Reading {
  window: Window;
  /** The blocks, split where a section may start. The last group is healed while streaming. */
  groups: RootContent[][];
  /** Where each group but the first starts. */
  starts: SectionStart[];
  /** A later place to resume at, inside the last block. */
  plan?: Plan;
  refusals: Refusal[];
  /** The keys of the labels that the text asks about. */
  asked: Set<string>;
  /** The last block and its last descendants. */
  lastNodes: Nodes[];
  /** Where the fence starts that the text ends inside. */
  openFence?: number;
  /** Whether that fence is in no container and is not indented. */
  isRootFence: boolean;
  /** How long the healing holds, and where the shown text ends if the rest is held back. */
  patience: Patience;
  heldFrom?: number;
}

/** Takes foreign syntax for an extension's: by its markers, and by its nodes that hold lines. */
function guessSyntax({ syntax, foreignMarkers }: Pipeline, block?: RootContent): Syntax {
  const containers = (block ? [block, ...lastNodes(block)] : []).filter(
    (node) =>
      'children' in node &&
      !/^(paragraph|heading|table|footnoteDefinition)$/.test(node.type) &&
      node.position &&
      startOf(node).line < endOf(node).line,
  );
  return {
    ...syntax,
    foreign: false,
    markers: syntax.markers + foreignMarkers,
    containers: [...syntax.containers, ...containers.map(({ type }) => type)],
  };
}

function planFor(
  window: Window,
  blocks: RootContent[],
  pipeline: Pipeline,
  known: ListState[],
  streaming: boolean,
): Plan | undefined {
  const { foreign } = pipeline.syntax;
  if (foreign && !streaming) return undefined;
  const syntax = foreign ? guessSyntax(pipeline, blocks.at(-1)) : pipeline.syntax;
  const planned = planResume(window, blocks, syntax, streaming);
  if (!planned) return undefined;

  const { resume } = planned;
  const at = window.toOwn(resume.at.offset);
  const lists = planned.lists.map((list, index) =>
    stateOf(list, at, startOf(list).offset < window.first.offset ? known[index] : undefined),
  );
  return { resume, lists, isProvisional: foreign || resume.followsOpenMarker === true };
}

/**
 * Parses a window. `lists` has the state of each list that its primer opens. Returns nothing if
 * the new text changes what stands before the window.
 */
export function read(
  window: Window,
  lists: ListState[],
  pipeline: Pipeline,
  isDefined: (key: string) => boolean,
  streaming: boolean,
  incomplete: boolean,
): Reading | undefined {
  const heals = streaming || incomplete;
  const { delimiters } = window.resume as InnerResume;
  const primerEnd = window.first.offset;
  const count = delimiters && countDelimiters(window.text.slice(primerEnd), delimiters);
  if (count && isOverLimit(count, pipeline.settings.limits.delimiters)) return;

  const asked = new Set<string>();
  const parse = (text: string): Draft => ({
    text,
    ...parseReferences(pipeline.parse, text, { isDefined, asked }, heals),
  });
  const exact = parse(window.text);
  if (count && exact.refusals.length > 0) return;
  const blocks = exact.tree.children;
  const starts = findSectionStarts(window, blocks, pipeline.syntax);
  const plan = planFor(window, blocks, pipeline, lists, streaming);

  const lastStart = starts.at(-1);
  const openFrom = lastStart ? window.toOwn(lastStart.resume.at.offset) : 0;
  const patience = new Patience(window, incomplete);
  const shown =
    heals && exact.refusals.length === 0 ? heal(exact, parse, pipeline, patience) : exact;

  const groups = starts.map(({ index }, at) => blocks.slice(starts[at - 1]?.index ?? 0, index));
  groups.push(
    shown.tree.children.filter(({ position }) => !position || position.start.offset! >= openFrom),
  );
  if (lists.length > 0 && !restoreLists(primerLists(groups[0], primerEnd), lists)) return;

  const nodes = groups.at(-1)!.length > 0 ? lastNodes(shown.tree) : [];
  const leaf = nodes.at(-1);
  const endsInFence = openFence(shown.text, leaf) !== undefined;
  const isRootFence = endsInFence && nodes.length === 1 && startOf(leaf!).column === 1;
  // The two trees may share blocks, and each block must be moved once.
  const tree: Root = { type: 'root', children: groups.flat() };
  const refusals = window.place({ tree, refusals: exact.refusals });
  if (incomplete) unwrapPending(tree);
  const shownEnd = window.resume.at.offset + shown.text.length - primerEnd;
  return {
    window,
    groups,
    starts,
    plan,
    refusals,
    asked,
    lastNodes: nodes,
    openFence: endsInFence ? startOf(leaf!).offset : undefined,
    isRootFence,
    patience,
    heldFrom: shown.text.length < window.text.length ? shownEnd : undefined,
  };
}
