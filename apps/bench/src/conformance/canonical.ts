/** Writes a DOM as one string, so that two trees are equal exactly when their strings are. */

export interface Leniency {
  /** Leaves out white space that stands alone between blocks. */
  betweenBlocks?: boolean;
  /** Leaves out the classes that remark-gfm gives a task list and its items. */
  taskListClasses?: boolean;
}

const htmlNamespace = 'http://www.w3.org/1999/xhtml';

const blocks = new Set(
  'blockquote div h1 h2 h3 h4 h5 h6 hr li ol p pre table tbody td th thead tr ul'.split(' '),
);

const taskListClass: Record<string, string> = {
  ul: 'contains-task-list',
  ol: 'contains-task-list',
  li: 'task-list-item',
};

const escape = (text: string) => text.replace(/[&<"]/g, (char) => `&#${char.charCodeAt(0)};`);

/** Some versions of Chromium parse `<?php … ?>` as a comment, and some as an instruction. */
function asComment(node: Comment | ProcessingInstruction): Comment {
  const data = node instanceof ProcessingInstruction ? `?${node.target}` : node.data;
  return new Comment(/^\?\w+/.exec(data)?.[0] ?? data);
}

/** Joins adjacent text, and drops the empty comments that Svelte uses as anchors. */
function childrenOf(parent: Node): (string | Element | Comment)[] {
  const children: (string | Element | Comment)[] = [];
  for (const node of (parent instanceof HTMLTemplateElement ? parent.content : parent).childNodes) {
    if (node instanceof Element) children.push(node);
    else if (node instanceof ProcessingInstruction || (node instanceof Comment && node.data)) {
      children.push(asComment(node));
    } else if (node instanceof Text && node.data) {
      children.push(typeof children.at(-1) === 'string' ? children.pop() + node.data : node.data);
    }
  }
  return children;
}

function attributesOf(element: Element, leniency: Leniency): string {
  const attributes = new Map([...element.attributes].map(({ name, value }) => [name, value]));
  // Svelte sets this as a property, which is what the reader sees.
  if (element instanceof HTMLInputElement) {
    if (element.checked) attributes.set('checked', '');
    else attributes.delete('checked');
  }
  if (leniency.taskListClasses && attributes.get('class') === taskListClass[element.localName]) {
    attributes.delete('class');
  }
  return [...attributes]
    .map(([name, value]) => ` ${name}="${escape(value)}"`)
    .sort()
    .join('');
}

function isBlock(node: unknown): boolean {
  return node instanceof Element && blocks.has(node.localName);
}

export function canonical(root: Node, leniency: Leniency = {}): string {
  function write(parent: Node): string {
    const preformatted = parent instanceof Element && parent.closest('pre');
    const holdsBlocks = leniency.betweenBlocks && !preformatted;
    const edgeIsBlock = parent === root || isBlock(parent);
    const children = childrenOf(parent);
    const bordersBlock = (node: unknown) => (node === undefined ? edgeIsBlock : isBlock(node));

    const parts = children.map((child, index) => {
      if (typeof child === 'string') {
        const sides = [children[index - 1], children[index + 1]];
        const between = holdsBlocks && sides.every(bordersBlock) && sides.some(isBlock);
        return between && /^[ \t\n]+$/.test(child) ? '' : escape(child);
      }
      if (child instanceof Comment) return `<!--${child.data}-->`;
      const { namespaceURI, localName } = child;
      const name = namespaceURI === htmlNamespace ? localName : `{${namespaceURI}}${localName}`;
      return `<${name}${attributesOf(child, leniency)}>${write(child)}</${name}>`;
    });
    return parts.join('');
  }
  return write(root);
}
