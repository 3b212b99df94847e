import { pathOf, type JsonNode } from './nodes.js';

/** Finds nodes of an earlier tree in a later one, by their paths. */
function relocator(nodes: JsonNode[], wanted: JsonNode[]) {
  const pathKey = (node: JsonNode) => JSON.stringify(pathOf(node));
  const keys = new Set(wanted.map(({ key }) => key));
  const byPath = new Map(
    nodes.filter(({ key }) => keys.has(key)).map((node) => [pathKey(node), node]),
  );
  return (node: JsonNode) => byPath.get(pathKey(node));
}

/** Which nodes are in view. A new node costs the same however many came before it. */
export class Outline {
  rows: JsonNode[] = [];
  /** The node that the keys act on. */
  active?: JsonNode;
  /** What the reader has opened or closed, by node id. */
  #chosen = new Map<number, { node: JsonNode; open: boolean }>();
  #nodes: JsonNode[] = [];
  #depth = 0;
  #seen = 0;
  /** The depth of the closed node that the walk is inside. */
  #closedAt = Infinity;

  get activeRow(): number {
    return this.rowOf(this.active?.id ?? 0);
  }

  isOpen(node: JsonNode): boolean {
    return this.#chosen.get(node.id)?.open ?? node.depth < this.#depth;
  }

  setOpen(node: JsonNode, open: boolean): void {
    this.#chosen.set(node.id, { node, open });
    this.#seen = 0;
  }

  update(nodes: JsonNode[], depth: number): void {
    if (nodes !== this.#nodes) this.#carryOver(nodes);
    if (nodes !== this.#nodes || depth !== this.#depth || this.#seen === 0) {
      this.#nodes = nodes;
      this.#depth = depth;
      this.#seen = 0;
      this.#closedAt = Infinity;
      this.rows = [];
    }
    for (; this.#seen < nodes.length; this.#seen++) {
      const node = nodes[this.#seen];
      if (node.depth > this.#closedAt) continue;
      this.rows.push(node);
      this.#closedAt = this.isOpen(node) ? Infinity : node.depth;
    }
  }

  /** New data may have moved what the reader chose. What it lacks may yet arrive, in its place. */
  #carryOver(nodes: JsonNode[]): void {
    const chosen = [...this.#chosen.values()];
    const wanted = [...chosen.map(({ node }) => node), ...(this.active ? [this.active] : [])];
    if (wanted.length === 0) return;
    const relocated = relocator(nodes, wanted);
    this.active &&= relocated(this.active) ?? this.active;
    this.#chosen.clear();
    for (const { node, open } of chosen) {
      const moved = relocated(node) ?? (node.id >= nodes.length ? node : undefined);
      if (moved) this.setOpen(moved, open);
    }
  }

  /** The row of a node, or the last row before it if it is hidden. */
  rowOf(id: number): number {
    let [low, high] = [0, this.rows.length - 1];
    while (low < high) {
      const middle = Math.ceil((low + high) / 2);
      if (this.rows[middle].id <= id) low = middle;
      else high = middle - 1;
    }
    return low;
  }

  /** Acts on a key as the WAI-ARIA tree pattern says. Gives the next row, if the key is used. */
  press(key: string, row: number, page: number): number | undefined {
    const { rows } = this;
    const node = rows[row];
    const open = node.size > 0 && this.isOpen(node);
    const within = (target: number) => Math.max(0, Math.min(target, rows.length - 1));
    const steps: Record<string, number | undefined> = {
      ArrowDown: 1,
      ArrowUp: -1,
      PageDown: page,
      PageUp: -page,
      End: Infinity,
      Home: -Infinity,
    };
    if (steps[key]) return within(row + steps[key]);

    if (key === 'ArrowRight' && open) return row + 1;
    if (key === 'ArrowLeft' && !open) return this.rowOf(node.parent?.id ?? 0);
    if (['ArrowRight', 'ArrowLeft', 'Enter', ' '].includes(key)) {
      if (node.size > 0) this.setOpen(node, !open);
      return row;
    }
    if (key !== '*') return undefined;
    for (const other of rows) if (other.parent === node.parent) this.setOpen(other, true);
    return row;
  }

  /** The first row from `start` on, going round, whose key starts with `text`. */
  search(text: string, start: number): number | undefined {
    for (let step = 0; step < this.rows.length; step++) {
      const row = (start + step) % this.rows.length;
      if (`${this.rows[row].key ?? ''}`.toLowerCase().startsWith(text)) return row;
    }
    return undefined;
  }
}
