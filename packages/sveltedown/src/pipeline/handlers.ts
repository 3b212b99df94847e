import type { Element, RootContent } from 'hast';
import type { Definition, FootnoteDefinition, FootnoteReference, Root } from 'mdast';
import { defaultHandlers, type Handler, type Handlers, type State } from 'mdast-util-to-hast';
import { runs, type Part, type Run } from './run.js';

/**
 * An HTML parser reads `<td>` one way as the first tag of a fragment, and another way later.
 * This tag ends that first state and gives no element.
 */
const leadIn = '<body>';

export function isLeadIn(node: RootContent): boolean {
  return node.type === 'raw' && node.value === leadIn && !node.position;
}

const runOf = (state: State): Run => runs.get(state.options.file!)!;

function shareDefinitions(state: State, part: Part): void {
  const find = part.define([...state.definitionById.values(), ...state.footnoteById.values()]);
  state.definitionById.get = (id) => find(`[${id}`) as Definition | undefined;
  state.footnoteById.get = (id) => find(`^${id}`) as FootnoteDefinition | undefined;
}

/** Handlers for remark-rehype that make a part come out as it would within its document. */
export function createHandlers(own: Handlers = {}): Handlers {
  const { root, footnoteReference } = { ...defaultHandlers, ...own } as Record<string, Handler>;

  return {
    ...own,

    root(state, node: Root) {
      const { part, footnotes } = runOf(state);
      state.footnoteOrder = footnotes.order;
      state.footnoteCounts = footnotes.counts;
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
      const { footnotes, from } = runOf(state);
      const id = node.identifier.toUpperCase();
      const count = footnotes.add(id, Math.max(from, node.position?.start.offset ?? 0));
      // The handler counts too, so it gets a throwaway count that stands one behind.
      const footnoteCounts = new Map([[id, count - 1]]);
      return footnoteReference({ ...state, footnoteCounts }, node, parent);
    },
  };
}
