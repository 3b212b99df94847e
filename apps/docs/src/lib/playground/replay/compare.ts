export interface Uncompared {
  /** How the equality light names it. */
  name: string;
  /** The elements whose inside is left out. */
  selector: string;
  /** Compare their text all the same. */
  keepText?: boolean;
}

/** Marks that `caret` and `fade` add, which are no part of the content. */
const caret = '.sveltedown-caret';
const fading = '.sveltedown-fade';

/** Writes out tags, attributes and text, without Svelte's anchors and however text is split. */
function describe(parent: Element, uncompared: Uncompared[]): string {
  let description = '';
  for (let node = parent.firstChild; node; node = node.nextSibling) {
    if (node instanceof Text) description += node.data.replaceAll('<', '<<');
    if (!(node instanceof Element) || node.matches(caret)) continue;

    const element = node;
    const skipped = uncompared.find(({ selector }) => element.matches(selector));
    if (skipped) description += `<? ${JSON.stringify(skipped.keepText && node.textContent)}>`;
    else if (node.matches(fading)) description += describe(node, uncompared);
    else {
      const attributes = Array.from(node.attributes, ({ name, value }) => [name, value]).sort();
      description += `<${node.localName} ${JSON.stringify(attributes)}>`;
      description += `${describe(node, uncompared)}</>`;
    }
  }
  return description;
}

export function haveEqualContent(a: Element, b: Element, uncompared: Uncompared[]): boolean {
  return describe(a, uncompared) === describe(b, uncompared);
}
