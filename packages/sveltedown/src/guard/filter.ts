import type { Element, ElementContent, Properties, Root, RootContent } from 'hast';
import type { Raw } from 'mdast-util-to-hast';
import { overLimit, type MarkdownError } from '../base/errors.js';
import { namespaceInside, namespaceOf, type Namespace } from '../base/namespace.js';
import { boxPiledMarks } from '../base/piles.js';
import { isTagName, plainText, textOf } from '../base/tree.js';
import type { FilterOptions, Limits, UrlTransform } from '../base/types.js';
import { filterProperties, withFilteredUrls } from './attributes.js';
import { keepInBoxes } from './boxes.js';
import { judgeElement, type Verdict } from './elements.js';
import {
  hasOwnLayout,
  isOverfull,
  mostNestedLayouts,
  paintsWithAnother,
  withoutCostlyId,
} from './stalls.js';
import { isTooWide, tableText } from './table-width.js';
import { defaultUrlTransform } from './urls.js';

export interface FilterSettings extends FilterOptions {
  limits: Required<Limits>;
  /** Tags that the app draws itself, and that the guard therefore lets through. */
  renderedTags: readonly string[];
}

export interface FilterContext {
  /** Told of each element that is past a limit, and is therefore shown as its text. */
  onRefused(error: MarkdownError): void;
  /** How many nodes of the document stand before this root's first child. */
  firstIndex?: number;
}

/** A raw node whose tags were changed keeps its text, in case no plugin parses it. */
export type Retagged = Raw & { typed?: string };

/** A list level is two elements, and a table or a formula at the bottom adds more. */
export const maxElementDepth = (nesting: number) => 2 * nesting + 40;

/** The list of children that a node is judged for, and may land in. */
interface Place {
  parent: Root | Element;
  kept: RootContent[];
  namespace: Namespace;
  /** How many of the elements around it have a layout of their own. */
  layouts: number;
  /** Whether one of the SVG elements around it paints with another element. */
  inheritsPaint: boolean;
}

class Filter {
  #settings: FilterSettings;
  #context: FilterContext;
  #trusted: boolean;
  #urlTransform: UrlTransform | undefined;

  constructor(settings: FilterSettings, context: FilterContext) {
    this.#settings = settings;
    this.#context = context;
    this.#trusted = settings.trusted === true;
    this.#urlTransform = settings.urlTransform ?? (this.#trusted ? undefined : defaultUrlTransform);
  }

  children(
    parent: Root | Element,
    depth: number,
    namespace: Namespace,
    layouts: number,
    inheritsPaint = false,
  ) {
    const kept: RootContent[] = [];
    const place = { parent, kept, namespace, layouts, inheritsPaint };
    for (const child of parent.children) this.#add(child, depth, place);
    const same =
      kept.length === parent.children.length &&
      kept.every((child, index) => child === parent.children[index]);
    return same ? parent.children : kept;
  }

  #add(node: RootContent, depth: number, place: Place): void {
    if (node.type === 'element') this.#addElement(node, depth, place);
    else if (node.type === 'text') {
      if (this.#trusted || place.namespace !== 'html') place.kept.push(node);
      else for (const part of boxPiledMarks(node)) place.kept.push(part);
    } else if (node.type === 'raw') {
      if (this.#settings.skipHtml) return;
      const { typed, ...raw } = node as Retagged;
      this.#add({ ...raw, type: 'text', value: typed ?? raw.value }, depth, place);
    } else if ('children' in node) {
      // Plugins such as @shikijs/rehype put a whole root in an element's place.
      for (const child of node.children as RootContent[]) this.#add(child, depth, place);
    } else if (this.#trusted) place.kept.push(node);
  }

  #judge(element: Element, properties: Properties, place: Place): Verdict {
    const { allowedElements, disallowedElements, allowElement, renderedTags } = this.#settings;
    const { parent, kept } = place;
    const tag = element.tagName;
    const index = kept.length + (parent.type === 'root' ? (this.#context.firstIndex ?? 0) : 0);
    const listed = allowedElements?.includes(tag);
    const refused =
      listed === false ||
      disallowedElements?.includes(tag) ||
      (allowElement && !allowElement(withFilteredUrls(element, properties), index, parent));
    const rendered = renderedTags.includes(tag);
    const verdict = this.#trusted ? 'keep' : judgeElement(tag, place.namespace === 'svg');

    if (refused) return this.#settings.unwrapDisallowed && verdict !== 'drop' ? 'unwrap' : 'drop';
    if (!rendered && !isTagName(tag)) return 'unwrap';
    const isPluginElement =
      element.data?.madeBy === 'plugin' && this.#settings.pluginElements?.includes(tag);
    return (listed || rendered || isPluginElement) && verdict !== 'as-text' ? 'keep' : verdict;
  }

  /** What to show in place of an element that is past a limit. */
  #refuse(element: Element, depth: number): RootContent | undefined {
    const { limits } = this.#settings;
    const isTooDeep = depth >= maxElementDepth(limits.nesting);
    const isTable = element.tagName === 'table' || element.tagName === 'mtable';
    if (!isTooDeep && !(isTable && isTooWide(element, limits.columns))) return undefined;

    const limit = isTooDeep ? 'nesting' : 'columns';
    this.#context.onRefused(overLimit(limit, limits[limit], element.position?.start?.line));
    return isTooDeep || element.tagName !== 'table'
      ? asText(element)
      : plainText(tableText(element));
  }

  #addElement(element: Element, depth: number, place: Place): void {
    const { kept } = place;
    const trusted = this.#trusted;
    let properties = filterProperties(element, this.#urlTransform, trusted);
    const verdict = this.#judge(element, properties, place);
    if (verdict === 'drop') return;
    const refused = this.#refuse(element, depth);
    if (refused) return void kept.push(refused);

    const namespace = namespaceOf(element.tagName, place.namespace);
    const layouts = place.layouts + (!trusted && hasOwnLayout(element) ? 1 : 0);
    const isTooNested = layouts > place.layouts && layouts > mostNestedLayouts;
    const stalls =
      (isTooNested && element.tagName === 'math') || (!trusted && isOverfull(element, namespace));
    if (verdict === 'unwrap' || (verdict === 'keep' && stalls)) {
      for (const child of element.children) this.#add(child, depth + 1, place);
      return;
    }
    if (isTooNested) {
      const { style, ...others } = properties;
      properties = others;
    }

    const inside = namespaceInside(element, namespace);
    const inheritsPaint =
      place.inheritsPaint || (namespace === 'svg' && paintsWithAnother(element));
    const children = (
      verdict === 'as-text'
        ? [asText(element)]
        : this.children(element, depth + 1, inside, layouts, inheritsPaint)
    ) as ElementContent[];
    const same = properties === element.properties && children === element.children;
    const result = same ? element : { ...element, properties, children };

    if (trusted) kept.push(result);
    else if (!isOverfull(result, namespace))
      kept.push(withoutCostlyId(result, namespace, place.inheritsPaint));
    // Unwrapping filled it. Its children were judged for its namespace, and may not leave that.
    else if (namespace !== 'html') kept.push(asText(result));
    else for (const child of children) kept.push(child);
  }
}

function asText(element: Element): ElementContent {
  return { type: 'text', value: textOf(element) };
}

/**
 * The last step before anything is drawn: the app's element filters, then the guard. It leaves the
 * given tree as it is, and shares with it every node that did not change.
 */
export function filterTree(tree: Root, settings: FilterSettings, context: FilterContext): Root {
  const filtered = {
    ...tree,
    children: new Filter(settings, context).children(tree, 0, 'html', 0),
  };
  return settings.trusted === true ? filtered : keepInBoxes(filtered);
}
