import type { OutputNode, ParentNode } from './nodes.js';

const paragraphEnders =
  /^(address|article|aside|blockquote|details|div|dl|d[dt]|fieldset|fig(ure|caption)|footer|form|h[1-6]|header|hgroup|hr|li|main|menu|nav|[ou]l|p|pre|section|table)$/;

/** For a new element: the open ones that it ends, and those behind which it does not look. */
const endings: [starts: RegExp, ends: RegExp, stop?: RegExp][] = [
  [paragraphEnders, /^p$/],
  [/^li$/, /^li$/, /^(ul|ol|menu)$/],
  [/^d[dt]$/, /^d[dt]$/, /^dl$/],
  [/^h[1-6]$/, /^h[1-6]$/],
  [/^r[tp]$/, /^r[tp]$/],
  [/^(option|optgroup)$/, /^option$/],
  [/^optgroup$/, /^optgroup$/],
  [/^a$/, /^a$/],
  [/^button$/, /^button$/],
  [/^form$/, /^form$/],
];

const tableParents = new Map([
  ...['caption', 'colgroup', 'thead', 'tbody', 'tfoot'].map((name) => [name, /^table$/] as const),
  ['col', /^(colgroup|table)$/],
  ['tr', /^(thead|tbody|tfoot|table)$/],
  ['td', /^(tr|thead|tbody|tfoot|table)$/],
  ['th', /^(tr|thead|tbody|tfoot|table)$/],
]);

/** The parts of a table that hold no text, each with the part that it implies around any. */
const implied = new Map(
  Object.entries({ table: 'tbody', thead: 'tr', tbody: 'tr', tfoot: 'tr', tr: 'td' }),
);

/**
 * The open tags, from the root down. Svelte refuses nesting that a browser would repair, so this
 * repairs it first, in much the same way.
 */
export class Nesting {
  readonly root: ParentNode = { type: 'parent', kind: 'root', name: '', children: [] };
  readonly stack = [this.root];

  get top(): ParentNode {
    return this.stack[this.stack.length - 1];
  }

  /** The element that new content lands in, looking through blocks as Svelte does. */
  get #parentName(): string | undefined {
    const parent = this.stack.findLast(({ kind, name }) => kind !== 'block' || name === 'snippet')!;
    return parent.kind === 'element' ? parent.name : undefined;
  }

  get holdsOnlyText(): boolean {
    return /^(textarea|title)$/.test(this.top.name);
  }

  /** Whether this is SVG or MathML, which a browser would end at a `<p>`. */
  get inDrawing(): boolean {
    const nearest = this.stack.findLast(({ name }) => /^(svg|math|foreignObject)$/i.test(name));
    return /^(svg|math)$/.test(nearest?.name ?? '');
  }

  get inTableStructure(): boolean {
    const name = this.#parentName ?? '';
    return implied.has(name) || name === 'colgroup';
  }

  /** The index of the nearest open element that matches, with only elements open inside it. */
  find(matches: (name: string) => boolean, stop?: RegExp): number | undefined {
    for (let index = this.stack.length - 1; this.stack[index].kind === 'element'; index--) {
      const { name } = this.stack[index];
      if (matches(name)) return index;
      if (stop?.test(name)) break;
    }
    return undefined;
  }

  add(node: OutputNode): void {
    this.top.children.push(node);
  }

  open(node: ParentNode): void {
    this.add(node);
    this.stack.push(node);
  }

  /** Opens the parts of a table that must stand around an element, or around text. */
  fillTable(child = '#text'): void {
    if (/^(script|style|template)$/.test(child)) return;
    if (this.top.name === 'colgroup' && child !== 'col') this.stack.pop();
    for (;;) {
      const parent = this.#parentName ?? '';
      const name = child === 'col' && parent === 'table' ? 'colgroup' : implied.get(parent);
      if (!name || name === child || (name === 'td' && child === 'th')) return;
      if (parent === 'table' && /^(caption|thead|tfoot|colgroup)$/.test(child)) return;
      this.open({ type: 'parent', kind: 'element', name, children: [] });
    }
  }

  /** Makes room for an element. It returns false if a browser would ignore the tag here. */
  admit(name: string): boolean {
    if (/^(html|head|body|frame|frameset)$/.test(name)) return false;

    const parents = tableParents.get(name);
    if (parents) {
      const index = this.find((open) => parents.test(open));
      if (index) this.stack.length = index + 1;
      else if (this.#parentName && !parents.test(this.#parentName)) return false;
    }
    for (const [starts, ends, stop] of endings) {
      const index = starts.test(name) && this.find((open) => ends.test(open), stop);
      if (index) this.stack.length = index;
    }
    this.fillTable(name);
    return true;
  }
}
