import type { Element, Properties } from 'hast';
import type { UrlTransform } from '../base/types.js';
import { isAttributeName } from './elements.js';
import { filterStyle } from './style.js';

type Value = Properties[string];

// Names are compared in lower case and without punctuation: `xlink:href` and `xLinkHref` are one.
const oneUrl =
  /^(href|xlinkhref|xmlbase|src|lowsrc|dynsrc|action|formaction|poster|cite|data|background|longdesc|manifest|icon|codebase|classid|profile|usemap|itemid|definitionurl|altimg)$/;
const urlList = /^(ping|archive|attributionsrc|itemtype)$/;
const imageCandidates = /^(image)?srcset$/;
const svgPaint =
  /^(fill|stroke|filter|mask|clippath|cursor|marker(start|mid|end)?|values|from|to|by)$/;

// They run script, take markup, or reach out to elements of the page.
const active =
  /^(on.+|srcdoc|innerhtml|outerhtml|is|autofocus|form|popover|popovertarget|commandfor|interestfor)$/;

// `<img name="createElement">` would replace that member of `document`.
const namedOnDocument = /^(img|image|form|embed|object|iframe)$/i;

function transformCandidates(srcset: string, transform: (url: string) => Value): string {
  // A URL runs to white space and may hold commas; its descriptor runs to the next comma.
  const candidates = srcset.matchAll(/([^\s,](?:\S*[^\s,])?)(?:,+(?!\S)|(\s[^,]*))?/g);
  return [...candidates]
    .flatMap(([, url, descriptor = '']) => {
      const kept = transform(url);
      return kept && /^[\s\w.]*$/.test(descriptor) ? `${kept}${descriptor}`.trim() : [];
    })
    .join(', ');
}

function transformUrls(name: string, value: Value, transform: (url: string) => Value): Value {
  const text = (separator: string) => [value].flat().join(separator);
  if (oneUrl.test(name)) return transform(text(' '));
  if (imageCandidates.test(name)) return transformCandidates(text(', '), transform) || undefined;
  if (!urlList.test(name)) return value;
  const urls = text(' ').match(/\S+/g) ?? [];
  const kept = urls.map(transform).filter(Boolean).join(' ');
  if (!kept) return undefined;
  return kept === urls.join(' ') ? value : kept;
}

function guardValue(name: string, value: Value, element: Element): Value {
  if (active.test(name) || (name === 'name' && namedOnDocument.test(element.tagName))) return;
  // An app may let animation through, whose values would escape these checks.
  if (name === 'attributename' && /href|src|style|class|^\s*on/i.test(String(value))) return;
  if (name === 'style') return filterStyle(String(value), element) || undefined;
  const loadsPaint =
    svgPaint.test(name) &&
    /url\s*\((?!\s*['"]?#)|image(-set)?\s*\(|\\[^\\]*\(/i.test(String(value));
  return loadsPaint ? undefined : value;
}

const plainName = (key: string) => key.toLowerCase().replace(/[:-]/g, '');

const holdsUrls = (name: string) =>
  oneUrl.test(name) || urlList.test(name) || imageCandidates.test(name);

/** The element with the URLs that `filtered` has. One that was removed is empty. */
export function withFilteredUrls(element: Element, filtered: Properties): Element {
  if (filtered === element.properties) return element;
  const entries = Object.entries(element.properties).map(([key, value]) => [
    key,
    value && holdsUrls(plainName(key)) ? (filtered[key] ?? '') : value,
  ]);
  return { ...element, properties: Object.fromEntries(entries) };
}

/** Returns the properties that may reach the page: the same object when all of them may. */
export function filterProperties(
  element: Element,
  urlTransform: UrlTransform | undefined,
  trusted: boolean,
): Properties {
  let { properties } = element;

  for (const key in element.properties) {
    const value = element.properties[key];
    if (value === null || value === undefined) continue;

    const name = plainName(key);
    let kept: Value = isAttributeName(key) ? value : undefined;
    if (kept !== undefined && !trusted) kept = guardValue(name, kept, element);
    if (kept !== undefined && urlTransform) {
      kept = transformUrls(name, kept, (url) => {
        // An empty URL means this page, so one that was emptied goes altogether.
        const result = urlTransform(url, key, element);
        return result === '' && url !== '' ? undefined : result;
      });
    }
    if (kept === value) continue;

    if (properties === element.properties) properties = { ...properties };
    if (kept === null || kept === undefined) delete properties[key];
    else properties[key] = kept;
  }
  return properties;
}
