/** Marks that `caret` and `fade` add, which are no part of the content. */
const caret = '.sveltedown-caret';
const fading = '.sveltedown-fade';

/** Writes out tags, attributes and text, without Svelte's anchors and however text is split. */
function describe(parent: Element, uncompared: string): string {
  let description = '';
  for (let node = parent.firstChild; node; node = node.nextSibling) {
    if (node instanceof Text) description += node.data.replaceAll('<', '<<');
    if (!(node instanceof Element) || node.matches(caret)) continue;

    if (node.matches(fading)) description += describe(node, uncompared);
    else if (uncompared && node.matches(uncompared)) description += '<?>';
    else {
      const attributes = Array.from(node.attributes, ({ name, value }) => [name, value]).sort();
      description += `<${node.localName} ${JSON.stringify(attributes)}>`;
      description += `${describe(node, uncompared)}</>`;
    }
  }
  return description;
}

/** Whether two elements hold the same DOM, apart from the inside of those that `skip` selects. */
export function haveEqualContent(a: Element, b: Element, skip: string[]): boolean {
  return describe(a, skip.join()) === describe(b, skip.join());
}
