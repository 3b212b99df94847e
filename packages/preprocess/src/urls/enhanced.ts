import type { Element } from 'hast';
import type { OutputNode, ParentNode } from '../output/nodes.js';
import { Computed, toCode } from '../output/values.js';
import type { Piece } from '../syntax/piece.js';
import type { MarkdownOptions } from '../types.js';
import { setProperty } from './attributes.js';

// We import `cat.png?enhanced` and write the markup ourselves. An <enhanced:img> tag would make
// that plugin parse the file before it is compiled, and fail on braces in its prose or code.

/** What @sveltejs/enhanced-img takes, but for a GIF, which would lose its animation. */
export const enhanceable = /\.(avif|heif|jpe?g|png|tiff|webp)$/;

export function sizesOf({ properties }: Element, option: MarkdownOptions['enhancedImages']) {
  const sizes = properties.sizes ?? (typeof option === 'object' ? option.sizes : undefined);
  return sizes ? String(sizes) : undefined;
}

const pixels = (value: unknown) => (/^\d+$/.test(String(value)) ? Number(value) : undefined);

/** The author's own query, such as `?w=400;800`, and what <enhanced:img> would add to it. */
export function enhancedQuery(typed: string, { properties }: Element, sizes?: string): string {
  const width = pixels(properties.width);
  return [
    ...typed
      .slice(1)
      .split('&')
      .filter((entry) => !/^(enhanced|raw|url|inline)\b/.test(entry)),
    sizes && `imgSizes=${encodeURIComponent(sizes)}`,
    width && `imgWidth=${width}`,
    'enhanced',
  ]
    .filter(Boolean)
    .join('&');
}

/** Without its Vite plugin, the import is a plain URL. A built page for the browser has no check. */
export function pluginCheck({ code }: Computed): string {
  const message =
    'markdown(): enhancedImages needs enhancedImages() of @sveltejs/enhanced-img among the plugins in your Vite config.';
  const isChecked = '(import.meta.env?.SSR || import.meta.env?.DEV)';
  return `if (${isChecked} && typeof ${code} === 'string') throw new Error(${toCode(message)})`;
}

/** Gives the picture's own size, or the side that goes with the one that the author gave. */
function setSize(element: Element, image: string): void {
  const { width, height } = element.properties;
  const set = (key: string, code: string) => setProperty(element, key, new Computed(code));
  if (width === undefined && height === undefined) {
    set('width', `${image}.w`);
    set('height', `${image}.h`);
  } else if (height === undefined && pixels(width)) {
    set('height', `Math.round(${pixels(width)} * ${image}.h / ${image}.w)`);
  } else if (width === undefined && pixels(height)) {
    set('width', `Math.round(${pixels(height)} * ${image}.w / ${image}.h)`);
  }
}

/** What stands for an `img` whose file is imported as `picture`. */
export function enhance(
  img: ParentNode,
  picture: Computed,
  { sizes, hasRenderer }: { sizes?: string; hasRenderer: boolean },
): OutputNode {
  const element = img.element!;
  setProperty(element, 'src', new Computed(`${picture.code}.img.src`));
  setSize(element, `${picture.code}.img`);

  // A renderer may wrap its <img>, which a <picture> forbids. WebP needs no fallback.
  if (hasRenderer) {
    setProperty(element, 'srcSet', new Computed(`${picture.code}.sources.webp`));
    element.properties.sizes = sizes;
    return { ...img, picture };
  }

  delete element.properties.sizes;
  const source = `<source {srcset}${sizes ? ` sizes={${toCode(sizes)}}` : ''} type="image/{format}" />`;
  const code = `{#each Object.entries(${picture.code}.sources) as [format, srcset]}${source}{/each}`;
  const start = element.position?.start.offset ?? 0;
  const piece: Piece = { kind: 'verbatim', role: 'whole', name: '', start, end: start, code };
  const sources: OutputNode = { type: 'leaf', piece: { ...piece, generated: true, plain: true } };
  return { type: 'parent', kind: 'element', name: 'picture', children: [sources, img] };
}
