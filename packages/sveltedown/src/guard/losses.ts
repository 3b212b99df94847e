// What the guard takes from the content is no news. What it takes from a plugin looks like a fault
// in that plugin, so in development it says so, with the way to allow it.

import type { Element } from 'hast';
import { filterProperties } from './attributes.js';
import { isActiveTag } from './elements.js';
import type { FilterSettings } from './filter.js';
import { filterStyle } from './style.js';
import { defaultUrlTransform } from './urls.js';

const warned = new Set<string>();

function warnOnce(kind: string, loss: string, remedy: string): void {
  if (warned.has(kind)) return;
  warned.add(kind);
  console.warn(`[sveltedown] The guard removed ${loss}. ${remedy}`);
}

function warnOfTag({ tagName: tag, data }: Element, settings: FilterSettings): void {
  if (!isActiveTag(tag)) return;
  // An app that lists its elements, or draws this one, has had its say.
  const { allowedElements, disallowedElements, pluginElements, renderedTags } = settings;
  if (allowedElements || disallowedElements?.includes(tag) || renderedTags.includes(tag)) return;
  const loss = `a <${tag}> that a plugin made`;
  if (data?.madeBy !== 'plugin') {
    warnOnce(`<${tag}>`, `${loss} of the content`, 'To allow it, give that tag a renderer.');
  } else if (!pluginElements?.includes(tag)) {
    warnOnce(`<${tag}>`, loss, `To allow it, pass pluginElements={['${tag}']}.`);
  }
}

function warnOfStyle(element: Element): void {
  const declarations = String(element.properties.style).split(';');
  const lost = declarations.find((it) => it.trim() && !filterStyle(it, element));
  if (!lost) return;
  const loss = `the style "${lost.trim()}" that a plugin put on a <${element.tagName}>`;
  if (filterStyle(lost, { ...element, data: { madeBy: 'plugin' } })) {
    const remedy = `If the content cannot choose it, have a rehype plugin set data.madeBy = 'plugin' on the element.`;
    warnOnce('style', loss, remedy);
  } else {
    warnOnce('unsafe style', loss, 'Use a class instead, or pass `trusted` for text of your own.');
  }
}

function warnOfAttributes(element: Element, settings: FilterSettings, text: string): void {
  const { style, ...properties } = element.properties;
  const lostWith = (transform?: typeof defaultUrlTransform) => {
    const kept = filterProperties({ ...element, properties }, transform, false);
    return Object.keys(properties).find((name) => !(name in kept));
  };
  const loss = (name: string) => `the ${name} that a plugin put on a <${element.tagName}>`;

  const active = lostWith();
  if (active) {
    const remedy = 'Set it in a renderer instead, or pass `trusted` for text of your own.';
    return warnOnce('attribute', loss(active), remedy);
  }
  if (settings.urlTransform || element.position) return;
  const url = lostWith(defaultUrlTransform);
  if (!url || text.includes(String(properties[url]))) return;
  warnOnce('URL', loss(url), 'To allow its URL, pass a urlTransform, as from allowUrls.');
}

/** Takes elements with all their marks. The content's own styles have been filtered already. */
export function warnOfLosses(elements: Element[], settings: FilterSettings, text: string): void {
  for (const element of elements) {
    if (!element.properties) continue;
    if (element.properties.style) warnOfStyle(element);
    if (element.data?.madeBy === 'content') continue;
    warnOfTag(element, settings);
    warnOfAttributes(element, settings, text);
  }
}
