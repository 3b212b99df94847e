import type { Element, ElementContent, Root, RootContent } from 'hast';
import { filterProperties } from './guard/attributes.js';
import { isTagName, judgeElement, type Verdict } from './guard/elements.js';
import { isCostlyToReuse, isOverfull, refers } from './guard/stalls.js';
import type { Retagged } from './limits/open-tags.js';
import { namespaceInside, namespaceOf, type Namespace } from './namespace.js';
import { textOf } from './tree.js';
import type { FilterOptions } from './types.js';
import { defaultUrlTransform } from './urls.js';

export interface FilterSettings extends FilterOptions {
  /** Tags that the app draws itself, and that the guard therefore lets through. */
  renderedTags: readonly string[];
}

export interface FilterContext {
  /** Elements deeper than this are shown as their text. */
  maxDepth: number;
  onTooDeep(element: Element): void;
  /** How many nodes of the document stand before this root's first child. */
  firstIndex?: number;
}

/**
 * The last step before anything is drawn: the app's element filters, then the guard. It leaves the
 * given tree as it is, and shares with it every node that did not change.
 */
export function filterTree(tree: Root, settings: FilterSettings, context: FilterContext): Root {
  const { allowedElements, disallowedElements, allowElement, renderedTags } = settings;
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
    const verdict = trusted ? 'keep' : judgeElement(element, inSvg);

    if (refused) return settings.unwrapDisallowed && verdict !== 'drop' ? 'unwrap' : 'drop';
    if (!rendered && !isTagName(tag)) return 'unwrap';
    return (listed || rendered) && verdict !== 'as-text' ? 'keep' : verdict;
  }

  function filterChildren<Parent extends Root | Element>(
    parent: Parent,
    depth: number,
    inherited: Namespace,
    /** Whether they inherit an SVG paint that is drawn from another element. */
    isPainted?: boolean,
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

    const givesWay = (element: Element) =>
      !trusted && isOverfull(element, namespaceOf(element.tagName, inherited) === 'mathml');

    function addElement(element: Element, level: number): void {
      const verdict = judge(element, firstIndex + kept.length, parent, inherited === 'svg');
      if (verdict === 'drop') return;
      if (level >= context.maxDepth) {
        context.onTooDeep(element);
        kept.push({ type: 'text', value: textOf(element) });
      } else if (verdict === 'unwrap' || (verdict === 'keep' && givesWay(element))) {
        for (const child of element.children) add(child, level + 1);
      } else keep(element, level, verdict === 'as-text');
    }

    function keep(element: Element, level: number, asText: boolean): void {
      const namespace = namespaceOf(element.tagName, inherited);
      const isSvg = namespace === 'svg';
      const paints = isPainted || (isSvg && refers(element, /^(fill|stroke|marker)/));
      const properties = filterProperties(element, urlTransform, trusted);
      const children: ElementContent[] = asText
        ? [{ type: 'text', value: textOf(element) }]
        : filterChildren(element, level + 1, namespaceInside(element, namespace), paints);
      const same = properties === element.properties && children === element.children;
      let result = same ? element : { ...element, properties, children };

      const mayBeReused = !trusted && isSvg && properties.id && element.position;
      if (mayBeReused && isCostlyToReuse(result, paints)) {
        const { id, ...rest } = properties;
        result = { ...result, properties: rest };
      }
      if (!givesWay(result)) kept.push(result);
      // Unwrapping filled it. Its children were judged for its namespace, and may not leave that.
      else if (namespace !== 'html') kept.push({ type: 'text', value: textOf(result) });
      else for (const child of children) kept.push(child);
    }

    for (const child of parent.children) add(child, depth);
    const same =
      kept.length === parent.children.length &&
      kept.every((child, index) => child === parent.children[index]);
    return same ? parent.children : kept;
  }

  return { ...tree, children: filterChildren(tree, 0, 'html') };
}
