/* Runs Mermaid so that it loads nothing. What comes out is not yet fit for the page. */
import type { Mermaid, MermaidConfig } from 'mermaid';
import { withRedirect } from './redirect.js';
import { withStage } from './stage.js';

/** Mermaid 13 needs no DOM, and has dropped the object through which 11 and 12 show their state. */
const needsDom = (mermaid: Mermaid): boolean => 'mermaidAPI' in mermaid;

/** The settings that the app's `config` cannot change. */
const locked: MermaidConfig = {
  securityLevel: 'strict',
  startOnLoad: false,
  suppressErrorRendering: true,
  secure: [],
};

/** What a diagram may set for itself. Each picks from a fixed list, so none can carry CSS. */
const openKeys = new Set(['look', 'layout', 'wrap']);

/** A formula's label is parsed before it reaches the stage, and an `img` would load even then. */
// prettier-ignore
const dompurifyConfig = {
  FORBID_TAGS: [
    'style', 'img', 'image', 'feimage', 'picture', 'video', 'audio', 'source', 'track', 'mglyph',
    'a', 'area', 'form', 'input', 'button', 'select', 'textarea', 'dialog',
  ],
  FORBID_ATTR: ['src', 'srcset', 'href', 'xlink:href', 'background', 'poster', 'id', 'name'],
};

function keysOf(value: unknown): string[] {
  if (typeof value !== 'object' || !value || Array.isArray(value)) return [];
  return Object.entries(value).flatMap(([key, inner]) => [key, ...keysOf(inner)]);
}

const closedAmong = (keys: string[]) => [...new Set(keys)].filter((key) => !openKeys.has(key));

/** Refuses image nodes, which Mermaid loads with `new Image()` and so not on the stage. */
async function refuseImageNodes(mermaid: Mermaid, source: string): Promise<void> {
  const { db } = await mermaid.mermaidAPI.getDiagramFromText(source);
  const { nodes = [] } = (db as { getData?(): { nodes?: { img?: unknown }[] } }).getData?.() ?? {};
  if (nodes.some((node) => node.img)) throw new Error('A diagram may not load an image.');
}

async function renderOnStage(
  mermaid: Mermaid,
  id: string,
  source: string,
  config: MermaidConfig,
  forFile?: boolean,
) {
  const fontFamily = config.themeVariables?.fontFamily ?? config.fontFamily;
  return withStage({ text: source, fontFamily, forFile }, async (stage) => {
    const keys = keysOf(mermaid.mermaidAPI.defaultConfig);
    const secure = closedAmong([...keys, 'themeCSS', 'altFontFamily', 'dompurifyConfig']);
    mermaid.initialize({ ...config, ...locked, dompurifyConfig, secure });

    // Mermaid would draw its complaint as if it were the diagram.
    const { maxTextSize = Infinity } = mermaid.mermaidAPI.getSiteConfig();
    if (source.length > maxTextSize) {
      throw new Error(`The source is longer than config.maxTextSize (${maxTextSize}) allows.`);
    }
    await refuseImageNodes(mermaid, source);
    return withRedirect(stage.ownerDocument, id, () => mermaid.render(id, source, stage));
  });
}

async function renderAsText(mermaid: Mermaid, id: string, source: string, config: MermaidConfig) {
  mermaid.initialize({ ...config, ...locked });
  const asked = (await mermaid.parse(source)).config;
  mermaid.initialize({ ...config, ...locked, secure: closedAmong(keysOf(asked)) });
  return mermaid.render(id, source);
}

/** The markup of a diagram, whose `svg` has the given `id`. */
export async function render(
  mermaid: Mermaid,
  id: string,
  source: string,
  config: MermaidConfig,
  forFile?: boolean,
) {
  const run = needsDom(mermaid) ? renderOnStage : renderAsText;
  return (await run(mermaid, id, source, config, forFile)).svg;
}

/** Early releases of Mermaid 11 lack the Redux themes, and take their light default instead. */
export function defaultThemes(mermaid: Mermaid) {
  const redux = { light: 'redux-color', dark: 'redux-dark-color' } as const;
  if (!needsDom(mermaid)) return redux;
  const { defaultConfig, getSiteConfig } = mermaid.mermaidAPI;
  mermaid.initialize({ ...locked, theme: redux.dark });
  const known = getSiteConfig().themeVariables.mainBkg !== defaultConfig.themeVariables.mainBkg;
  return known ? redux : ({ light: 'default', dark: 'dark' } as const);
}
