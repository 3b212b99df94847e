import type { Element, ElementContent, RootContent, Text } from 'hast';
import { html, type DefaultTreeAdapterTypes as Dom } from 'parse5';
import { isArriving, isFormatting } from '../../extension/plain.js';
import { HtmlTree, type Origin } from './html-tree.js';
import { addLinkTarget } from './ids.js';
import type { Position, Tag } from './html-tokens.js';
import type { Policy } from './policy.js';
import { readSiblings } from './siblings.js';

/** Deeper than the pipeline's default limit, which reports it, and too shallow to slow the parser. */
const maxDepth = 300;
/** The parser searches through the open ones at each tag. */
const maxFormatting = 8;

export interface Context {
  policy: Policy;
  /** The elements that have raw HTML somewhere inside. */
  mixed: Set<RootContent>;
  text: string;
  streamEnd?: number;
  /** Whether the stream has ended there for good. Half a tag stays hidden, but no tag is open. */
  isCutOff: boolean;
}

/** Weaves raw HTML and what markdown made into one tree. Only the HTML is sanitised. */
export class Weaver {
  readonly #tree = new HtmlTree();
  readonly #context: Context;
  /** From the position of a block's last text to the block's, which takes in trailing spaces. */
  readonly #blocks = new Map<Position, Position>();

  constructor(context: Context) {
    this.#context = context;
  }

  /** Whether no tag so far can have any effect on what follows. */
  get closed(): boolean {
    return this.#tree.depth === 0 && this.#tree.formatting.length === 0;
  }

  add(siblings: readonly RootContent[], parent?: Element): void {
    const { policy, text, streamEnd } = this.#context;
    const tree = this.#tree;
    const isInTable = Boolean(
      tree.find((it) => it.tagName === 'table' && !tree.originOf(it)?.node),
    );
    for (const item of readSiblings(siblings, { policy, text, streamEnd, isInTable })) {
      if (item.type === 'tag') this.#addTag(item);
      else if (item.type === 'text') this.#addText(item, parent);
      else if (item.type === 'element') this.#addMarkdown(item);
      else if ('children' in item) this.add(item.children as RootContent[]);
    }
  }

  finish(): ElementContent[] {
    const { policy, streamEnd } = this.#context;
    const arriving = new Set<Dom.Element>();
    // The parser's copies of a tag share one list of attributes, which may be long.
    const sanitised = new Map<unknown, Element>();
    if (streamEnd !== undefined) this.#tree.find((element) => !arriving.add(element));

    return this.#tree.finish((element, children) => {
      const origin = this.#tree.originOf(element);
      if (origin?.whole) return [origin.node!];
      const blank = children.every((child) => child.type === 'text' && !child.value.trim());
      if (origin?.remnant && blank) return [];

      const { tagName, attrs, namespaceURI } = element;
      const original = sanitised.get(attrs);
      const shell = origin?.node ?? original ?? policy.createElement(tagName, attrs, namespaceURI);
      sanitised.set(attrs, shell);
      const result = { ...shell, properties: { ...shell.properties }, children };
      if (origin?.position) {
        const { start, end } = origin.position;
        result.position = { start, end: (origin.ended ? undefined : this.#endOf(children)) ?? end };
      }
      if (origin?.node || namespaceURI !== html.NS.HTML) return [result];
      if (policy.custom.has(tagName)) {
        const open = arriving.has(element) || (!origin?.ended && isArriving(result, streamEnd));
        return [open && !this.#context.isCutOff ? { ...result, data: { open } } : result];
      }
      if (original) {
        delete result.properties.id;
        return [result];
      }
      const id = attrs.find(({ name }) => name === 'id')?.value;
      const renamed = id && result.properties.id && id !== result.properties.id;
      return renamed && !isInLink(element) ? addLinkTarget(result, id) : [result];
    });
  }

  /** An element with no end tag reaches as far as its content does. */
  #endOf(children: ElementContent[]) {
    const ends = children.flatMap(
      ({ position }) => (this.#blocks.get(position) ?? position)?.end ?? [],
    );
    return ends.reduce((last, end) => (end.offset! > last.offset! ? end : last), ends[0]);
  }

  #openFor(node: Element): Dom.Element | undefined {
    return this.#tree.find((open) => this.#tree.originOf(open)?.node === node);
  }

  #addText(text: Text, parent?: Element): void {
    // After `a <div>` the text is no longer its paragraph's. Without a position, no parse resumes in it.
    const strayed = parent && !this.#openFor(parent);
    this.#tree.text(strayed ? { type: 'text', value: text.value } : text);
  }

  #addMarkdown(node: Element): void {
    const tree = this.#tree;
    const whole = !this.#context.mixed.has(node);
    const name = isCustomBlock(node, this.#context.policy) ? 'div' : node.tagName;
    const origin: Origin = { node, whole, position: node.position, ended: true };
    if (!tree.readsText) tree.start(name.toLowerCase(), origin);
    // In a `textarea` or a `select` the parser has no place for the element, but has for its text.
    if (!whole || tree.originOf(tree.current) !== origin) this.add(node.children, node);

    // A custom tag that closes in a paragraph leaves a new `p` in its place.
    const element = this.#openFor(node);
    const last = node.children.findLast((child) => child.position);
    if (last?.type === 'text') this.#blocks.set(last.position, node.position);
    if (!element && !whole)
      Object.assign(origin, { ended: false, position: startOnly(node.position) });

    if (element && name === 'p' && !whole) this.#closeParagraph(element, node);
    else if (element) tree.close(element);
    else if (tree.formatting.includes(origin)) tree.end(name);
  }

  /** A custom tag that is still open leaves the paragraph, and goes on over the blocks after it. */
  #closeParagraph(paragraph: Dom.Element, node: Element): void {
    const tree = this.#tree;
    const last = paragraph.childNodes.at(-1) as Dom.Element;
    const leaves =
      this.#context.policy.custom.has(last?.nodeName) &&
      tree.isOpen(last) &&
      !isArriving(node, this.#context.streamEnd);
    tree.close(paragraph);
    if (!leaves) return;

    const start = tree.originOf(last)?.position;
    Object.assign(tree.originOf(paragraph)!, { remnant: true, ended: false });

    const content = last.childNodes.splice(0);
    tree.reopen(last);
    tree.start('p', remnantOf(node, start));
    const inner = tree.current;

    for (const child of content) inner.childNodes.push(Object.assign(child, { parentNode: inner }));
    tree.close(inner);
  }

  #addTag(tag: Tag): void {
    const tree = this.#tree;
    const { token, typed, position } = tag;
    const name = token.tagName;
    const inSvg = tree.current.namespaceURI === html.NS.SVG;
    const fate = this.#context.policy.fateOf(name, typed, inSvg);

    if (fate === 'text' || (tree.readsText && !(tag.closing && name === tree.current.tagName))) {
      return tree.text({ type: 'text', value: typed, position });
    }
    if (fate === 'remove') return;
    const custom = fate === 'custom';
    if (tag.closing) return this.#endTag(tag, custom);

    if (tree.depth >= maxDepth) return;
    if (isFormatting(name) && tree.formatting.length >= maxFormatting) return;
    tree.start(name, { position }, token, custom);
    if (custom && token.selfClosing) this.#endTag(tag, custom);
  }

  #endTag({ token: { tagName: name }, position }: Tag, custom: boolean): void {
    const tree = this.#tree;
    const element = tree.find((open) => open.tagName.toLowerCase() === name);
    const origin = element && tree.originOf(element);
    // Markdown's own elements end where the markdown says.
    if (origin?.node) return;

    if (!custom) tree.end(name);
    else if (element) {
      const paragraph = tree.find((open) => open === element || open.tagName === 'p')!;
      const split = paragraph === element ? undefined : tree.originOf(paragraph);
      tree.close(element);
      if (split?.node) {
        Object.assign(split, { remnant: true, ended: false });
        tree.start('p', remnantOf(split.node, position));
      }
    }
    if (element && origin?.position && position && !tree.isOpen(element)) {
      Object.assign(origin, { ended: true, position: { ...origin.position, end: position.end } });
    }
  }
}

function startOnly(position: Position): Position {
  return position && { start: position.start, end: position.start };
}

function remnantOf(node: Element, tag: Position): Origin {
  return { node, remnant: true, position: tag && { start: tag.end, end: tag.end } };
}

/** Before HTML is parsed, the only elements with a registered name are those of custom blocks. */
export function isCustomBlock({ tagName }: Element, policy: Policy): boolean {
  return policy.custom.has(tagName.toLowerCase());
}

function isInLink({ parentNode }: Dom.Element): boolean {
  if (!parentNode || !('tagName' in parentNode)) return false;
  return parentNode.tagName === 'a' || isInLink(parentNode);
}
