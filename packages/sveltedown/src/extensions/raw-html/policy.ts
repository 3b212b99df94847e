import type { Element, Properties } from 'hast';

import { defaultSchema, sanitize, type Schema } from 'hast-util-sanitize';
import { h, s } from 'hastscript';
import { html, type Token } from 'parse5';
import { find, html as htmlSpace, svg as svgSpace } from 'property-information';
import { svgTagNames } from 'svg-tag-names';
import { prefixIds } from './ids.js';
import type { Settings } from './options.js';
import { forms, github, knownTags, media, svgAttributes, svgTags } from './vocabulary.js';

/** What becomes of a tag: an element, nothing, or the text that was typed. */
export type Fate = 'custom' | 'element' | 'remove' | 'text';

const lower = (name: string) => name.toLowerCase();
const knownInSvg = new Set(svgTagNames.map(lower));

function listFor(table: Record<string, readonly string[]>, tag: string): string[] {
  return Object.entries(table).flatMap(([name, list]) => (lower(name) === tag ? list : []));
}

/** Which tags and attributes one set of options allows. Names are given to it in lower case. */
export class Policy {
  /** The registered tags, each with the spelling that its renderer goes by. */
  readonly custom: Map<string, string>;
  readonly allowed: Set<string>;
  readonly #allowedInSvg: Set<string>;
  readonly #settings: Settings;
  readonly #groups = [github];
  readonly #schemas = new Map<string, Schema>();

  constructor(settings: Settings) {
    this.#settings = settings;
    this.custom = new Map(Object.keys(settings.tags).map((name) => [lower(name), name]));
    if (settings.media) this.#groups.push(media);
    if (settings.forms) this.#groups.push(forms);

    const denied = settings.denyTags.map(lower);
    const narrow = (tags: string[]) => new Set(tags.filter((tag) => !denied.includes(tag)));
    const extra = [...settings.allowTags.map(lower), ...(settings.svg ? ['svg'] : [])];
    this.allowed = narrow([...this.#groups.flatMap((group) => group.tags), ...extra]);
    this.#allowedInSvg = narrow(settings.svg ? svgTags : []);
  }

  /** `typed` is the tag's source. */
  fateOf(tag: string, typed: string, inSvg: boolean): Fate {
    if (this.custom.has(tag) && !inSvg) return 'custom';
    if (this.allowed.has(tag) || (inSvg && this.#allowedInSvg.has(tag))) return 'element';
    if (inSvg && knownInSvg.has(tag)) return 'remove';
    // `List<Object>` is a type, though `object` is HTML.
    return knownTags.has(tag) && !/^<[A-Z][a-z]+>$/.test(typed) ? 'remove' : 'text';
  }

  /** Makes an element, without children, that has only the attributes it may. */
  createElement(name: string, attributes: Token.Attribute[], namespace = html.NS.HTML): Element {
    const inSvg = namespace === html.NS.SVG;
    const custom = inSvg ? undefined : this.custom.get(name);
    const element: Element = {
      type: 'element',
      tagName: custom ?? name,
      properties: {},
      children: [],
    };
    if (attributes.length > 0) {
      const entries = attributes
        .filter(({ name }) => !(name in Object.prototype))
        .map(({ prefix, name, value }) => [prefix ? `${prefix}:${name}` : name, value]);
      // Each tag has a schema of its own, so the name that the sanitiser sees does not matter.
      const parsed = (inSvg ? s : h)('span', Object.fromEntries(entries) as Properties);
      const schema = this.#schemaFor(lower(name), inSvg);
      const { properties } = sanitize(parsed, schema) as Element;
      element.properties = this.#narrow(properties, lower(name), inSvg);
      prefixIds(element, this.#settings.idPrefix, Boolean(custom));
    }
    // Its default is to submit whichever of the app's forms it is in.
    if (name === 'button' && !custom) element.properties.type = 'button';
    return element;
  }

  #narrow(properties: Properties, tag: string, inSvg: boolean): Properties {
    const { denyAttributes } = this.#settings;
    for (const name of [...listFor(denyAttributes, tag), ...listFor(denyAttributes, '*')]) {
      const denied = propertyOf(name, inSvg);
      for (const key in properties) {
        if (key === denied || (denied === 'data*' && /^data./.test(key))) delete properties[key];
      }
    }
    if (String(properties.className) === '') delete properties.className;
    // The guard takes it too, as it would become a member of `document`.
    if (tag === 'img') delete properties.name;
    if (tag === 'input' && /^(submit|image|reset|password|file)$/i.test(String(properties.type))) {
      properties.disabled = true;
    }
    return properties;
  }

  #schemaFor(tag: string, inSvg: boolean): Schema {
    const key = `${inSvg} ${tag}`;
    let schema = this.#schemas.get(key);
    if (schema) return schema;

    const { tags, allowAttributes } = this.#settings;
    const custom = !inSvg && this.custom.has(tag);
    const tables = [custom ? tags : {}, allowAttributes];
    if (!custom) tables.push(...this.#groups.map((group) => group.attributes));
    const added = [
      ...tables.flatMap((table) => listFor(table, tag)),
      ...listFor(allowAttributes, '*'),
      ...(inSvg ? svgAttributes : []),
    ];
    const defaults = Object.entries(custom ? {} : defaultSchema.attributes!)
      .flatMap(([name, list]) => (name === tag || name === '*' ? list : []))
      .filter((definition) => definition !== 'accessKey');

    // URLs are left to the guard, so that one `urlTransform` decides for markdown and HTML alike.
    const span = [...added.map((name) => propertyOf(name, inSvg)), ...defaults];
    schema = { attributes: { span }, protocols: {}, clobber: [] };
    this.#schemas.set(key, schema);
    return schema;
  }
}

function propertyOf(attribute: string, inSvg: boolean): string {
  if (attribute === 'data-*') return 'data*';
  return find(inSvg ? svgSpace : htmlSpace, lower(attribute)).property;
}
