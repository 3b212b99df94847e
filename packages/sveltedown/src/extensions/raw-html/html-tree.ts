import type { Element, ElementContent, Text } from 'hast';
import {
  defaultTreeAdapter,
  html,
  InsertionMode,
  Parser,
  Token,
  type DefaultTreeAdapterMap,
  type DefaultTreeAdapterTypes as Dom,
} from 'parse5';
import type { Position } from './html-tokens.js';

/** Where an element in the parser's tree came from. Copies that the parser makes share one. */
export interface Origin {
  position: Position;
  /** The element, if markdown made it. */
  node?: Element;
  /** Whether `node` has no HTML inside, so that the parser was only shown an empty stand-in. */
  whole?: boolean;
  /** Whether `position` has its final end. */
  ended?: boolean;
  /** Whether it is what is left of a paragraph beside a custom tag, which may be nothing. */
  remnant?: boolean;
}

/** So many tags that were left open are copied into each later block. */
const maxCopies = 2;
/** One whose attributes have more characters than this is not. */
const maxCopiedLength = 300;

const adapter: typeof defaultTreeAdapter = {
  ...defaultTreeAdapter,
  // Text is never merged, so that each node keeps its own position.
  insertText: (parent, value) => adapter.appendChild(parent, adapter.createTextNode(value)),
  insertTextBefore: (parent, value, next) =>
    adapter.insertBefore(parent, adapter.createTextNode(value), next),
};

function tagToken(type: Token.TagToken['type'], tagName: string, custom = false): Token.TagToken {
  const tagID = custom ? html.TAG_ID.UNKNOWN : html.getTagID(tagName);
  return {
    type,
    tagName,
    tagID,
    attrs: [],
    selfClosing: false,
    ackSelfClosing: false,
    location: null,
  };
}

/**
 * parse5's tree builder, fed a token at a time as rehype-raw feeds it. Unlike rehype-raw it says
 * what is open, and remembers which nodes markdown made. That reads the parser's own state, which
 * is why parse5's version is pinned.
 */
export class HtmlTree {
  readonly #parser = Parser.getFragmentParser<DefaultTreeAdapterMap>(
    adapter.createElement('div', html.NS.HTML, []),
    { treeAdapter: adapter, sourceCodeLocationInfo: true, scriptingEnabled: false },
  );
  /** By the list of attributes, which the parser hands on from a token to each element it makes. */
  readonly #origins = new Map<Token.Attribute[], Origin>();
  readonly #texts = new Map<unknown, Text>();

  get depth(): number {
    return this.#parser.openElements.stackTop;
  }

  get current(): Dom.Element {
    return this.#parser.openElements.current as Dom.Element;
  }

  /** Whether it is in an element such as `textarea`, where nothing is a tag. */
  get readsText(): boolean {
    return this.#parser.insertionMode === InsertionMode.TEXT;
  }

  /** Tags such as `<b>` that the parser opens again in each block until they are closed. */
  get formatting(): Origin[] {
    const found = [];
    let entry = this.#parser.activeFormattingElements.newest;
    for (; entry && 'element' in entry; entry = entry.older) {
      found.push(this.originOf(entry.element)!);
    }
    return found;
  }

  originOf(element: Dom.Element): Origin | undefined {
    return this.#origins.get(element.attrs);
  }

  /** The innermost open element that passes the test. */
  find(test: (element: Dom.Element) => boolean): Dom.Element | undefined {
    const { items } = this.#parser.openElements;
    for (let index = this.depth; index > 0; index--) {
      if (test(items[index] as Dom.Element)) return items[index] as Dom.Element;
    }
  }

  isOpen(element: Dom.Element): boolean {
    return this.#parser.openElements.contains(element);
  }

  start(name: string, origin: Origin, from?: Token.TagToken, custom = false): void {
    const token = tagToken(Token.TokenType.START_TAG, name, custom);
    if (from) Object.assign(token, { attrs: from.attrs, selfClosing: from.selfClosing });
    this.#origins.set(token.attrs, origin);
    this.#parser.onStartTag(token);
    this.#boundCopies();
  }

  end(name: string, custom = false): void {
    this.#parser.onEndTag(tagToken(Token.TokenType.END_TAG, name.toLowerCase(), custom));
    this.#boundCopies();
  }

  /** Of the tags that wait to be opened again, forgets all but the first few, and long ones. */
  #boundCopies(): void {
    const list = this.#parser.activeFormattingElements;
    const waiting = [];
    for (let entry = list.newest; entry && 'element' in entry; entry = entry.older) {
      if (this.isOpen(entry.element)) break;
      waiting.push(entry);
    }
    for (const [index, entry] of waiting.reverse().entries()) {
      const length = entry.token.attrs.reduce(
        (sum, { name, value }) => sum + name.length + value.length,
        0,
      );
      if (index >= maxCopies || length > maxCopiedLength) {
        list.removeEntry(entry);
      }
    }
  }

  /** Ends an element even where HTML would ignore its end tag, as it does in an open table. */
  close(element: Dom.Element): void {
    const { openElements } = this.#parser;
    const endTag = ({ tagName }: Dom.Element, id?: number) =>
      this.end(tagName, id === html.TAG_ID.UNKNOWN);
    endTag(element, openElements.tagIDs[openElements.items.lastIndexOf(element, this.depth)]);
    for (let tries = this.depth; tries > 0 && this.isOpen(element); tries--) {
      endTag(this.current, openElements.currentTagId);
    }
  }

  /** Moves an element that has been closed to where the next one would go, and opens it again. */
  reopen(element: Dom.Element): void {
    adapter.detachNode(element);
    adapter.appendChild(this.current, element);
    this.#parser.openElements.push(element, html.TAG_ID.UNKNOWN);
  }

  text(node: Text): void {
    const parser = this.#parser;
    const chars = parser.skipNextNewLine ? node.value.replace(/^\n/, '') : node.value;
    parser.skipNextNewLine = false;
    if (!chars) return;

    // The parser keeps a token's location on the node that it makes, which leads back here.
    const location = {} as Token.Location;
    this.#texts.set(location, node);
    if (/[^\t\n\f\r ]/.test(chars))
      parser.onCharacter({ type: Token.TokenType.CHARACTER, chars, location });
    else
      parser.onWhitespaceCharacter({ type: Token.TokenType.WHITESPACE_CHARACTER, chars, location });
  }

  /** Ends the parse and builds hast, from the leaves up. */
  finish(convert: (element: Dom.Element, children: ElementContent[]) => ElementContent[]) {
    const build = (parent: Dom.ParentNode): ElementContent[] =>
      parent.childNodes.flatMap((child) => {
        if (adapter.isElementNode(child)) {
          return convert(
            child,
            build('content' in child ? (child as Dom.Template).content : child),
          );
        }
        if (!adapter.isTextNode(child)) return [];
        return { ...this.#texts.get(child.sourceCodeLocation), type: 'text', value: child.value };
      });

    this.#parser.onEof({ type: Token.TokenType.EOF, location: null });
    return build(this.#parser.document.childNodes[0] as Dom.Element);
  }
}
