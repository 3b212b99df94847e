import { startOf } from '../output/markup.js';
import { pieceOf, type OutputNode, type ParentNode } from '../output/nodes.js';
import { joinToCode, type Computed } from '../output/values.js';
import type { Folder } from '../project/folder.js';
import type { Lookups } from '../project/lookups.js';
import type { Context } from '../syntax/piece.js';
import type { Document } from '../tree/document.js';
import type { MarkdownOptions } from '../types.js';
import { toElement, urlAttributesOf, type UrlAttribute } from './attributes.js';
import { enhance, enhanceable, enhancedQuery, pluginCheck, sizesOf } from './enhanced.js';
import { interpolate } from './interpolate.js';
import { Resolver } from './resolver.js';
import { readRelativeUrl, readSrcset, startsWithDots } from './syntax.js';

/** Where a node stands. */
interface Place {
  /** The names that the blocks and components around it declare. */
  locals: string[];
  inPicture: boolean;
}

/** Turns the URLs of one page into imports, routes and expressions. Others stay as typed. */
export class PageUrls {
  /** The author's expressions in URLs. */
  code = '';
  /** The URLs that stay as typed and start with `./` or `../`. */
  readonly dotted = new Set<string>();

  readonly #document: Document;
  readonly #folder: Folder;
  readonly #options: MarkdownOptions;
  readonly #resolver: Resolver;
  #pluginCheck: string[] = [];

  constructor(document: Document, folder: Folder, options: MarkdownOptions, lookups: Lookups) {
    this.#document = document;
    this.#folder = folder;
    this.#options = options;
    this.#resolver = new Resolver(document.reader.source, options, lookups);
  }

  /** What the module script needs for them. */
  get statements(): string[] {
    const { files, routes } = this.#resolver;
    return [...files.statements, ...routes.statements, ...this.#pluginCheck];
  }

  resolve(parent: ParentNode, around: Place = { locals: [], inPicture: false }): void {
    const declaredBy = (node: OutputNode) => pieceOf(node)?.declares ?? [];
    const place = {
      locals: around.locals.concat(declaredBy(parent)),
      inPicture: around.inPicture || parent.name === 'picture',
    };

    parent.children.forEach((node, index) => {
      if (node.type === 'text') return;
      if (node.type === 'leaf') place.locals.push(...declaredBy(node));
      else this.resolve(node, place);

      const name = node.type === 'leaf' ? node.piece.name : node.name;
      if (name === 'img' && !place.inPicture)
        parent.children[index] = this.#resolveImg(node, place);
      else this.#resolveAttributes(node, place);
    });
  }

  /** A picture beside the page is enhanced and drawn by `prose/Img.svelte`, also if it is HTML. */
  #resolveImg(node: OutputNode, place: Place): OutputNode {
    const { reader } = this.#document;
    const { files } = this.#resolver;
    const attributes = urlAttributesOf(node, reader);
    const src = attributes.find(({ name }) => name === 'src');
    const url = src && readRelativeUrl(this.#textOf(src, this.#partsOf(src, node, place), place));
    const file = url && files.find(url);
    if (!file || !files.canImport(file)) return this.#resolveAttributes(node, place);

    const { enhancedImages } = this.#options;
    const hasRenderer = this.#folder.prose.has('img');
    const hasSrcset = attributes.some(({ name }) => name === 'srcset');
    const enhances = Boolean(enhancedImages) && enhanceable.test(file) && !hasSrcset;
    const element =
      node.type === 'leaf' ? toElement(node.piece, reader) : (node as ParentNode).element;
    if (!element || !(enhances || hasRenderer)) return this.#resolveAttributes(node, place);

    const img: ParentNode = { type: 'parent', kind: 'element', name: 'img', children: [], element };
    if (!enhances) return this.#resolveAttributes(img, place);
    const sizes = sizesOf(element, enhancedImages);
    const picture = files.import(file, enhancedQuery(url.query, element, sizes));
    this.#pluginCheck = [pluginCheck(picture)];
    return enhance(img, picture, { sizes, hasRenderer });
  }

  #resolveAttributes(node: OutputNode, place: Place): OutputNode {
    for (const attribute of urlAttributesOf(node, this.#document.reader)) {
      const parts = this.#partsOf(attribute, node, place);
      const text = this.#textOf(attribute, parts, place);
      const resolved = text ? this.#resolveText(attribute, text, node) : undefined;
      const value = resolved ?? (parts && joinToCode(parts));
      if (value) attribute.set(value);
      for (const part of parts ?? []) if (typeof part !== 'string') this.code += `${part.code}\n`;
    }
    return node;
  }

  #resolveText({ name }: UrlAttribute, text: string, node: OutputNode): Computed | undefined {
    const start = startOf(node) ?? 0;
    const resolve = (url: string) => {
      const resolved = this.#resolver[name === 'href' ? 'link' : 'media'](url, start);
      if (!resolved && startsWithDots(url)) this.dotted.add(url);
      return resolved;
    };
    if (name !== 'srcset') return resolve(text);

    const parts = readSrcset(text).flatMap(({ url, descriptor }, index) => [
      index > 0 ? ', ' : '',
      resolve(url) ?? url,
      descriptor,
    ]);
    return parts.some((part) => typeof part !== 'string') ? joinToCode(parts) : undefined;
  }

  /** The text and the expressions of a URL from markdown, if it has any expression. */
  #partsOf({ value }: UrlAttribute, node: OutputNode, { locals }: Place) {
    if (node.type !== 'parent' || !node.element) return undefined;
    const { svelte, typescript, globals, source } = this.#document.reader;
    const knows = (name: string) => globals.has(name) || locals.includes(name);
    const context: Context = { svelte, typescript, knows };
    return interpolate(value, node.element, source.text, context);
  }

  /** A URL's text if that is known by now, as it is for `{cover}` from the front matter. */
  #textOf(attribute: UrlAttribute, parts: (string | Computed)[] | undefined, place: Place): string {
    if (!parts && !attribute.dynamic) return attribute.value;
    const typed = parts?.map((part) => (typeof part === 'string' ? part : `{${part.code}}`));
    const { reader, metadata } = this.#document;
    const declared = [...reader.scripts.values()].flatMap(({ names }) => names);

    const frontMatterKey = /\{\s*(?:(metadata)\.)?([\w$]+)\s*\}/g;
    const text = (typed?.join('') ?? attribute.value).replace(
      frontMatterKey,
      (all, object, key) => {
        const isHidden = [...declared, ...place.locals].includes(object ?? key);
        return !isHidden && typeof metadata[key] === 'string' ? metadata[key] : all;
      },
    );
    return text.includes('{') ? '' : text;
  }
}
