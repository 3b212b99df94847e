// What a list's earlier items decide for all of it.
//
// Invariant: the enclosing lists look as they did when their earlier items were drawn. One item can
// make a whole list loose, or a task list; then the block is parsed again from its start.

import type { List, Nodes, RootContent } from 'mdast';
import { startOf } from '../window.js';

export interface ListState {
  loose: boolean;
  tasks: boolean;
  /** Whether a task stands before the place where parsing resumes. */
  earlierTasks: boolean;
}

const isLoose = (list: List) => Boolean(list.spread) || list.children.some((item) => item.spread);
const isTask = (item: List['children'][number]) => typeof item.checked === 'boolean';

/** The lists of a window that its primer opens, outermost first. */
export function primerLists(blocks: RootContent[], primerEnd: number): List[] {
  const lists: List[] = [];
  for (
    let node: Nodes | undefined = { type: 'root', children: blocks };
    node && 'children' in node;
  ) {
    if (node.type === 'list') lists.push(node);
    node = node.children.findLast((child) => child.position && startOf(child).offset < primerEnd);
  }
  return lists;
}

/** Gives the lists what the primer leaves out. Returns false if they no longer look the same. */
export function restoreLists(lists: List[], states: ListState[]): boolean {
  return (
    lists.length === states.length &&
    lists.every((list, index) => {
      const { loose, tasks, earlierTasks } = states[index];
      list.spread ||= loose;
      return isLoose(list) === loose && (earlierTasks || list.children.some(isTask)) === tasks;
    })
  );
}

/** `known` has the states of those lists that began before the window. */
export function stateOf(list: List, resumeAt: number, known?: ListState): ListState {
  const tasks = list.children.filter(isTask);
  const earlierTasks =
    Boolean(known?.earlierTasks) || tasks.some((item) => startOf(item).offset < resumeAt);
  const loose = Boolean(known?.loose) || isLoose(list);
  return { loose, tasks: earlierTasks || tasks.length > 0, earlierTasks };
}
