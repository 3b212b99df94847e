import { GroupView, type ChildrenView, type Item } from './views.svelte.js';

const groupSize = 48;

function same(a: readonly unknown[], b: readonly unknown[], from = 0): boolean {
  return a.length - from === b.length && b.every((item, index) => item === a[from + index]);
}

export function publish(view: ChildrenView): void {
  view.shown = view.caret ? [...view.placed, view.caret] : view.placed;
}

/**
 * Replaces the items from `from` on. Long lists are drawn in groups, and an item never changes its
 * group, since that would draw it anew. Tells whether anything changed.
 */
export function replaceItems(view: ChildrenView, from: number, next: Item[]): boolean {
  const { items } = view;
  if (same(items, next, from)) return false;
  items.length = from;
  for (const item of next) items.push(item);

  const openGroup = items[from - 1]?.group;
  let start = from;
  while (openGroup && items[start - 1]?.group === openGroup) start--;
  const before = items[start - 1];
  const placed = view.placed.slice(0, before ? view.placed.indexOf(before.group ?? before) + 1 : 0);

  const lastMembers = new Map(next.map((item, index) => [item.group, from + index]));
  const members = new Map<GroupView, Item[]>();
  for (let index = start; index < items.length; index++) {
    const item = items[index];
    if (item.group === undefined) {
      const previous = items[index - 1]?.group;
      const joins =
        previous &&
        (members.get(previous)!.length < groupSize || index < (lastMembers.get(previous) ?? 0));
      item.group = joins ? previous : index < groupSize ? null : new GroupView();
    }
    if (!item.group) placed.push(item);
    else if (members.has(item.group)) members.get(item.group)!.push(item);
    else {
      members.set(item.group, [item]);
      placed.push(item.group);
    }
  }

  for (const [group, list] of members) {
    if (!same(group.shown, list)) group.shown = list;
  }
  if (!same(view.placed, placed)) {
    view.placed = placed;
    publish(view);
  }
  return true;
}
