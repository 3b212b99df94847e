import type { Element, RootContent } from 'hast';
import type { Code, FootnoteReference, List, ListItem, Root, TableRow } from 'mdast';
import { defaultHandlers, type Handler, type Handlers, type State } from 'mdast-util-to-hast';
import { runs, type Part, type Run } from './run.js';
import type { Tally } from './tally.js';

/**
 * An HTML parser reads `<td>` one way as the first tag of a fragment, and another way later.
 * This tag ends that first state and gives no element.
 */
const leadIn = '<body>';

export function isLeadIn(node: RootContent): boolean {
  return node.type === 'raw' && node.value === leadIn && !node.position;
}

const runOf = (state: State): Run => runs.get(state.options.file!)!;

/** A map whose `get` and `has` answer from `find`. */
function answering<Value>(own: Map<string, Value>, find: (id: string) => unknown) {
  return Object.assign(new Map(own), {
    get: (id: string) => find(id) as Value | undefined,
    has: (id: string) => find(id) !== undefined,
  });
}

function shareDefinitions(state: State, part: Part): void {
  const find = part.define([...state.definitionById.values(), ...state.footnoteById.values()]);
  state.definitionById = answering(state.definitionById, (id) => find(`[${id}`));
  state.footnoteById = answering(state.footnoteById, (id) => find(`^${id}`));
}

/** The footer passes a note's links back to its references as arguments, which can fill the stack. */
const mostLinksBack = 1000;

function cappedCounts({ counts }: Tally): Map<string, number> {
  return answering(new Map(), (id) => counts.get(id) && Math.min(counts.get(id)!, mostLinksBack));
}

/** A note whose definition is pending has its number, and nothing to lead to. */
function unlinkNote(reference: ReturnType<Handler>): void {
  const link = (reference as Element | undefined)?.children?.[0];
  const isPending = String((reference as Element)?.properties?.className) === 'sveltedown-pending';
  if (!isPending || link?.type !== 'element') return;
  delete link.properties.href;
  delete link.properties.ariaDescribedBy;
}

const isSpread = (item: ListItem) => item.spread ?? item.children.length > 1;

/**
 * GFM fills a short row with empty cells, so 100 kB could make millions of them. A row that lacks
 * far more cells than it has characters stays short.
 */
function cellCount({ position, children }: TableRow, columns: number): number {
  const size = position ? position.end.offset! - position.start.offset! : Infinity;
  return columns - children.length > size + 3 ? children.length : columns;
}

/** A form control needs a name. The item's own text would be read twice, and changes as it arrives. */
function nameTaskBox(item: ReturnType<Handler>): void {
  let box = (item as Element | undefined)?.children?.find((node) => node.type === 'element');
  if (box?.tagName === 'p') box = box.children.find((node) => node.type === 'element');
  if (box?.tagName === 'input') box.properties.ariaLabel ??= 'Task';
}

/** Handlers for remark-rehype that make a part come out as it would within its document. */
export function createHandlers(own: Handlers = {}): Handlers {
  const { root, code, footnoteReference, listItem, tableRow } = {
    ...defaultHandlers,
    ...own,
  } as Record<string, Handler>;

  const looseness = new WeakMap<List, List>();

  return {
    // The default handlers look through all siblings for each item and row, so they get few.
    listItem(state, node, parent) {
      const list = parent as List | undefined;
      if (list?.type !== 'list') return listItem(state, node, parent);
      if (!looseness.has(list)) {
        const spread = list.spread || list.children.some(isSpread);
        looseness.set(list, { ...list, spread, children: [] });
      }
      const item = listItem(state, node, looseness.get(list));
      if (typeof node.checked === 'boolean') nameTaskBox(item);
      return item;
    },

    tableRow(state, node: TableRow, parent) {
      if (parent?.type !== 'table') return tableRow(state, node, parent);
      const align = parent.align?.slice(0, cellCount(node, parent.align.length));
      return tableRow(state, node, { ...parent, align, children: [parent.children[0], node] });
    },

    ...own,

    code(state, node: Code, parent) {
      const offset = node.position?.start.offset;
      if (node.meta && offset !== undefined) runOf(state).metas.set(offset, node.meta);
      return code(state, node, parent);
    },

    root(state, node: Root) {
      const { part, footnotes } = runOf(state);
      state.footnoteOrder = footnotes.order;
      state.footnoteCounts = cappedCounts(footnotes);
      if (!part) return root(state, node, undefined);

      shareDefinitions(state, part);
      const result = root(state, node, undefined) as Element;
      part.emitted = result.children.length > 0;
      if (part.emitted && part.preceded) result.children.unshift({ type: 'text', value: '\n' });
      if (part.inBody) result.children.unshift({ type: 'raw', value: leadIn });
      if (!part.footer) state.footnoteOrder = [];
      return result;
    },

    footnoteReference(state, node: FootnoteReference, parent) {
      const { footnotes, from, part } = runOf(state);
      const id = node.identifier.toUpperCase();
      const isInFooter = part?.emitted !== undefined;
      const offset = isInFooter ? Infinity : Math.max(from, node.position?.start.offset ?? 0);
      const count = footnotes.add(id, offset);
      // The handler counts too, so it gets a throwaway count that stands one behind.
      const footnoteCounts = new Map([[id, count - 1]]);
      const result = footnoteReference({ ...state, footnoteCounts }, node, parent);
      if (!state.footnoteById.has(id)) unlinkNote(result);
      return result;
    },
  };
}
