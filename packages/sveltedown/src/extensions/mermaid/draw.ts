import type { MermaidConfig } from 'mermaid';
import { filterSvg } from './filter-svg.js';
import type { MermaidOptions } from './options.js';
import { quoteLabels } from './quote-labels.js';
import { defaultThemes, render } from './render.js';

export interface Drawing {
  svg: SVGSVGElement;
  /** The natural size, in pixels. */
  width: number;
  height: number;
  dark: boolean;
  request: Request;
}

interface Request {
  source: string;
  /** Whether to try a source that fails again, with its labels in quotes. */
  repairs: boolean;
  dark: boolean;
  fontFamily: string;
  options: MermaidOptions;
  signal?: AbortSignal;
  forFile?: boolean;
}

/** The frame's default background. Mermaid computes with colours, so it cannot take a variable. */
export const paper = (dark: boolean) => (dark ? '#191919' : '#f7f7f7');

/** Every system has one of these, and they have the same widths. */
const portableFont = 'Arial, Helvetica, "Liberation Sans", sans-serif';

/** Mermaid's settings are global, so one diagram is drawn at a time. */
let queue: Promise<unknown> = Promise.resolve();
let count = 0;

export const loadMermaid = async () => (await import('mermaid')).default;

async function drawNow(request: Request): Promise<Drawing> {
  const { source, dark, fontFamily, options, signal, forFile } = request;
  const mermaid = await loadMermaid();
  // A task of its own, so that a page of diagrams does not block input.
  await new Promise((resolve) => setTimeout(resolve));
  signal?.throwIfAborted();

  const id = `sveltedown-mermaid-${count++}`;
  const fonts = forFile ? { fontFamily: portableFont } : {};
  const config: MermaidConfig = {
    theme: (options.themes ?? defaultThemes(mermaid))[dark ? 'dark' : 'light'],
    darkMode: dark,
    fontFamily,
    ...options.config,
    ...fonts,
    themeVariables: {
      edgeLabelBackground: paper(dark),
      ...options.config?.themeVariables,
      ...fonts,
    },
  };
  const markup = await render(mermaid, id, source, config, forFile);
  const svg = filterSvg(markup, id);
  const { width, height } = svg.viewBox.baseVal;
  return { svg, width: width || 768, height: height || 384, dark, request };
}

async function drawOrRepair(request: Request): Promise<Drawing> {
  try {
    return await drawNow(request);
  } catch (error) {
    const source = request.repairs ? quoteLabels(request.source) : request.source;
    if (source === request.source) throw error;
    // The first error is the one about the text that the reader sees.
    return drawNow({ ...request, source }).catch(() => Promise.reject(error));
  }
}

export function draw(request: Request): Promise<Drawing> {
  const drawing = queue.then(() => drawOrRepair(request));
  queue = drawing.then(
    () => {},
    () => {},
  );
  return drawing;
}

/** An attachment that shows a copy of `drawing` at the full width of its element. */
export function showDrawing({ svg }: Drawing) {
  return (element: HTMLElement) => {
    const copy = element.appendChild(document.importNode(svg, true));
    // Its other styles stay: Mermaid 13 keeps the theme's colours there.
    Object.assign(copy.style, {
      display: 'block',
      width: '100%',
      height: 'auto',
      maxWidth: 'none',
    });
    return () => copy.remove();
  };
}
