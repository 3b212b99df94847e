import { decodeNamedCharacterReference } from 'decode-named-character-reference';
import type { Properties } from 'hast';
import { find, html } from 'property-information';

const attribute =
  /\s([a-z_:][\w.:-]*)(?:\s*=\s*(?:"([^"]*)"|'([^']*)'|([^\s"'=<>`]+?)(?=\s|\/?>)))?/gi;
const reference = /&(?:#(\d{1,7})|#x([\da-f]{1,6})|([a-z\d]{1,31}));/gi;

/** As in `rawHtml()`, so that content cannot take an id from the page. */
const idPrefix = 'user-content-';

function decode(value: string): string {
  return value.replace(reference, (typed, decimal?: string, hex?: string, name?: string) => {
    if (name) return decodeNamedCharacterReference(name) || typed;
    const code = decimal ? Number(decimal) : parseInt(hex!, 16);
    const isCharacter = code > 0 && code <= 0x10ffff && (code < 0xd800 || code > 0xdfff);
    return isCharacter ? String.fromCodePoint(code) : '\uFFFD';
  });
}

/** The `allowed` attributes of a whole open tag. Of two with one name, the first counts. */
export function readAttributes(typed: string, allowed: readonly string[]): Properties {
  const properties: Properties = {};
  for (const [, typedName, ...values] of typed.matchAll(attribute)) {
    const name = typedName.toLowerCase();
    if (!allowed.includes(name) && !(/^data-./.test(name) && allowed.includes('data-*'))) continue;
    const { property, boolean } = find(html, name);
    if (Object.hasOwn(properties, property)) continue;

    const value = decode(values.find((it) => it !== undefined) ?? '');
    const needsPrefix = name === 'id' && value !== '' && !value.startsWith(idPrefix);
    properties[property] = needsPrefix ? idPrefix + value : boolean && !value ? true : value;
  }
  return properties;
}
