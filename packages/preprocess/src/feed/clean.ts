import type { Element, ElementContent, Root } from 'hast';
import { readSrcset } from '../urls/syntax.js';

/** A feed reader runs no script and loads no stylesheet of the site. */
const deadTags = /^(script|style|link|template|button|dialog)$/;

/** The controls of our extensions, and KaTeX's copy of a formula, which needs its stylesheet. */
const deadClasses = /^(sveltedown-(frame-header|image-controls)|katex-html)$/;

const urlProperty = /^(href|src|poster|cite|action|data)$/;

const classesOf = ({ properties }: Element) => (properties.className ?? []) as string[];

/** What is left of an element: itself, nothing, or the title from a frame's header. */
function keep(element: Element): ElementContent[] {
  const isDead =
    deadTags.test(element.tagName) ||
    element.properties.hidden === true ||
    classesOf(element).some((name) => deadClasses.test(name));
  if (!isDead) return [element];
  return element.children.filter(
    (child) => child.type === 'element' && classesOf(child).includes('sveltedown-frame-title'),
  );
}

function cleanProperties(element: Element, absolute: (url: string) => string): void {
  const { properties, tagName } = element;
  const classes = classesOf(element).filter((name) => !/^svelte-[a-z\d]+$/.test(name));
  properties.className = classes.length > 0 ? classes : undefined;

  for (const [key, value] of Object.entries(properties)) {
    // Within a drawing, `#id` names a shape of that drawing.
    const namesShape = key === 'href' && tagName !== 'a' && String(value).startsWith('#');
    if (/^on./i.test(key)) delete properties[key];
    else if (urlProperty.test(key) && !namesShape) properties[key] = absolute(String(value));
    else if (key === 'srcSet') {
      properties[key] = readSrcset([value].flat().join(', '))
        .map(({ url, descriptor }) => absolute(url) + descriptor)
        .join(', ');
    }
  }
}

/** Takes out of a rendered page all that works only on the site, and makes its URLs absolute. */
export function clean(parent: Root | Element, absolute: (url: string) => string): void {
  parent.children = (parent.children as ElementContent[]).flatMap((child) =>
    child.type === 'element' ? keep(child) : child.type === 'text' ? child : [],
  );
  for (const child of parent.children) {
    if (child.type !== 'element') continue;
    cleanProperties(child, absolute);
    clean(child, absolute);
  }
}
