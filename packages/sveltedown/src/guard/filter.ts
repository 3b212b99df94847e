import type { Element, ElementContent, Root, RootContent } from 'hast';
import { overLimit, type MarkdownError } from '../base/errors.js';
import { filterProperties } from './attributes.js';
import { judgeElement, type Verdict } from './elements.js';
import { isOverfull, layersOf, mostLayers, withoutMultipliers } from './stalls.js';
import type { Retagged } from '../pipeline/open-tags.js';
import { isTooWide, tableText } from './table-width.js';
import { namespaceInside, namespaceOf, type Namespace } from '../base/namespace.js';
import { isTagName, plainText, textOf } from '../base/tree.js';
import type { FilterOptions, Limits } from '../base/types.js';
import { defaultUrlTransform } from './urls.js';

export interface FilterSettings extends FilterOptions {
  /** Tags that the app draws itself, and that the guard therefore lets through. */
  renderedTags: readonly string[];
}

export interface FilterContext {
  limits: Required<Limits>;
  /** Told of each element that is past a limit, and is therefore shown as its text. */
  onRefused(error: MarkdownError): void;
  /** How many nodes of the document stand before this root's first child. */
  firstIndex?: number;
}

/** A list level is two elements, and a table or a formula at the bottom adds more. */
export const maxElementDepth = (nesting: number) => 2 * nesting + 40;

/**
 * The last step before anything is drawn: the app's element filters, then the guard. It leaves the
 * given tree as it is, and shares with it every node that did not change.
 */
export function filterTree(tree: Root, settings: FilterSettings, context: FilterContext): Root {
  const { allowedElements, disallowedElements, allowElement, renderedTags } = settings;
  const { limits } = context;
  const trusted = settings.trusted === true;
  const urlTransform = settings.urlTransform ?? (trusted ? undefined : defaultUrlTransform);

  function judge(element: Element, index: number, parent: Root | Element, inSvg: boolean): Verdict {
    const tag = element.tagName;
    const listed = allowedElements?.includes(tag);
    const refused =
      listed === false ||
      disallowedElements?.includes(tag) ||
      (allowElement && !allowElement(element, index, parent));
    const rendered = renderedTags.includes(tag);
    const verdict = trusted ? 'keep' : judgeElement(tag, inSvg);

    if (refused) return settings.unwrapDisallowed && verdict !== 'drop' ? 'unwrap' : 'drop';
    if (!rendered && !isTagName(tag)) return 'unwrap';
    return (listed || rendered) && verdict !== 'as-text' ? 'keep' : verdict;
  }

  /** `layers` is the sum over their ancestors. */
  function filterChildren<Parent extends Root | Element>(
    parent: Parent,
    depth: number,
    inherited: Namespace,
    layers: number,
  ): Parent['children'] {
    const kept: RootContent[] = [];
    const firstIndex = depth === 0 ? (context.firstIndex ?? 0) : 0;

    function add(node: RootContent, level: number): void {
      if (node.type === 'text') kept.push(node);
      else if (node.type === 'element') addElement(node, level);
      else if (node.type === 'raw') {
        const { typed, ...raw } = node as Retagged;
        if (!settings.skipHtml) kept.push({ ...raw, type: 'text', value: typed ?? raw.value });
      } else if ('children' in node) {
        // Plugins such as @shikijs/rehype put a whole root in an element's place.
        for (const child of node.children as RootContent[]) add(child, level);
      } else if (trusted) kept.push(node);
    }

    function addElement(element: Element, level: number): void {
      const { tagName } = element;
      const verdict = judge(element, firstIndex + kept.length, parent, inherited === 'svg');
      if (verdict === 'drop') return;
      const limit =
        level >= maxElementDepth(limits.nesting)
          ? 'nesting'
          : tagName === 'table' && isTooWide(element, limits.columns) && 'columns';
      if (limit) {
        context.onRefused(overLimit(limit, limits[limit], element.position?.start?.line));
        if (limit === 'columns') kept.push(plainText(tableText(element)));
        else addText(element);
        return;
      }

      const namespace = namespaceOf(tagName, inherited);
      const inner = trusted
        ? 0
        : layers + layersOf(element, namespace, renderedTags.includes(tagName));
      if (inner > mostLayers && element.properties.style) {
        // Without its style it may be no layer, and a row or a cell should stay one.
        const { style, ...properties } = element.properties;
        return addElement({ ...element, properties }, level);
      }
      const stalls = (element: Element) =>
        !trusted && (inner > mostLayers || isOverfull(element, namespace));
      if (verdict === 'unwrap' || (verdict === 'keep' && stalls(element))) {
        for (const child of element.children) add(child, level + 1);
        return;
      }

      const properties = filterProperties(element, urlTransform, trusted);
      const children: ElementContent[] =
        verdict === 'as-text'
          ? [{ type: 'text', value: textOf(element) }]
          : filterChildren(element, level + 1, namespaceInside(element, namespace), inner);
      const same = properties === element.properties && children === element.children;
      const result = same ? element : { ...element, properties, children };

      if (!stalls(result)) kept.push(trusted ? result : withoutMultipliers(result, namespace));
      // Unwrapping filled it. Its children were judged for its namespace, and may not leave that.
      else if (namespace !== 'html') addText(result);
      else for (const child of children) kept.push(child);
    }

    function addText(element: Element): void {
      kept.push({ type: 'text', value: textOf(element) });
    }

    for (const child of parent.children) add(child, depth);
    const same =
      kept.length === parent.children.length &&
      kept.every((child, index) => child === parent.children[index]);
    return same ? parent.children : kept;
  }

  return { ...tree, children: filterChildren(tree, 0, 'html', 0) };
}
