/*
 * Mermaid's strict level stops scripts, but not requests. It also draws in the live page before it
 * sanitises, so whatever could load a URL has to be stopped on the way in.
 */
import type { Mermaid, MermaidConfig } from 'mermaid';

/** What a diagram may set for itself. Each picks from a fixed list, so none can carry CSS. */
const openKeys = new Set(['look', 'layout', 'wrap']);

// prettier-ignore
const forbiddenTags = [
  'style', 'img', 'image', 'feimage', 'picture', 'video', 'audio', 'source', 'track', 'mglyph',
  'a', 'area', 'form', 'input', 'button', 'select', 'textarea', 'dialog',
];
const urlAttributes = ['src', 'srcset', 'href', 'xlink:href', 'background', 'poster'];

const cssUrl = /(?<!\w)(url|image-set)\(/gi;
const outsideUrl = /(?:url|image-set)\((?!\s*["']?#)/gi;

function keysOf(value: unknown): string[] {
  if (typeof value !== 'object' || !value || Array.isArray(value)) return [];
  return Object.entries(value).flatMap(([key, inner]) => [key, ...keysOf(inner)]);
}

/** The settings that neither the app's `config` nor a diagram can change. */
export function lockedConfig(mermaid: Mermaid): MermaidConfig {
  const keys = [...keysOf(mermaid.mermaidAPI.defaultConfig), 'themeCSS', 'altFontFamily'];
  return {
    securityLevel: 'strict',
    startOnLoad: false,
    suppressErrorRendering: true,
    dompurifyConfig: { FORBID_TAGS: forbiddenTags, FORBID_ATTR: [...urlAttributes, 'id', 'name'] },
    secure: [...new Set([...keys, 'dompurifyConfig'])].filter((key) => !openKeys.has(key)),
  };
}

const character = (digits: string, base: number) =>
  String.fromCodePoint(Math.min(parseInt(digits, base), 0x10ffff));

/** The ways in which Mermaid, YAML, HTML and CSS rewrite text before it is read as a style. */
const rewrites: ((text: string) => string)[] = [
  (text) => text.replace(/%%\{[^]*?\}%%/g, ''),
  (text) => text.replace(/\\(?:x(\w{2})|u([\da-f]{4})|U(\w{8}))/g, unescapeYaml),
  (text) => text.replace(/[&#]amp;/g, '&').replace(/[&#]lpar;/g, '('),
  (text) => text.replace(/[&#]bsol;/g, '\\').replace(/\\\n\s*/g, ''),
  (text) => text.replace(/&#x([\da-f]+);?/gi, (_, hex) => character(hex, 16)),
  (text) => text.replace(/&?#(\d+);|&#(\d+)/g, (_, a, b) => character(a ?? b, 10)),
  (text) => text.replace(/\\([\da-f]{1,6})\s?/gi, (_, hex) => character(hex, 16)),
];

function unescapeYaml(match: string, ...groups: (string | undefined)[]): string {
  const hex = groups[0] ?? groups[1] ?? groups[2] ?? '';
  return /^[\da-f]+$/i.test(hex) ? character(hex, 16) : match;
}

/** Makes `url(` harmless where it is written plainly, and refuses it where it is disguised. */
export function confineSource(source: string): string {
  // An invisible joiner keeps the label "URL(s)" as it looks, and means nothing to CSS.
  const confined = source.replace(cssUrl, '$1\u2060(');

  let text = confined;
  for (let round = 0; round < 4; round++) {
    for (const rewrite of rewrites) {
      text = rewrite(text);
      const readings = [text, text.replace(/<[^<>]*>/g, '')];
      if (readings.some((reading) => reading.replace(/[\\"']/g, '').search(cssUrl) >= 0)) {
        throw new Error('A diagram may not load a URL from a style.');
      }
    }
  }
  return confined;
}

interface Parsed {
  getData?(): { nodes?: { img?: unknown }[] };
  getActors?(): Map<string, { properties?: { icon?: unknown } }>;
}

/** Refuses image nodes and actors' icons, which Mermaid loads without sanitising. */
export async function refuseImages(mermaid: Mermaid, source: string): Promise<void> {
  if (!/@\{|properties|details/i.test(source)) return;
  const parsed = (await mermaid.mermaidAPI.getDiagramFromText(source)).db as Parsed;
  const images = [
    ...(parsed.getData?.().nodes ?? []).map((node) => node.img),
    ...[...(parsed.getActors?.().values() ?? [])].map((actor) => actor.properties?.icon),
  ];
  if (images.some(Boolean)) throw new Error('A diagram may not load an image.');
}

/** Parses Mermaid's sanitised SVG, without links: they would get past the app's `urlTransform`. */
export function confineSvg(markup: string): SVGSVGElement {
  const svg = new DOMParser().parseFromString(markup, 'text/html').querySelector('svg')!;
  for (const element of svg.querySelectorAll('*')) {
    for (const { name, value } of [...element.attributes]) {
      const leaves =
        urlAttributes.includes(name) && (element.localName === 'a' || value[0] !== '#');
      if (leaves || value.search(outsideUrl) >= 0) element.removeAttribute(name);
    }
  }
  return svg;
}
