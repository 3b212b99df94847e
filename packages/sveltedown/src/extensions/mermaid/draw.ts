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
}

interface Request {
  source: string;
  /** Whether to try a source that fails again, with its labels in quotes. */
  repairs: boolean;
  dark: boolean;
  fontFamily: string;
  options: MermaidOptions;
  signal: AbortSignal;
}

/** The frame's default background. Mermaid computes with colours, so it cannot take a variable. */
const paper = (dark: boolean) => (dark ? '#191919' : '#f7f7f7');

/** Mermaid's settings are global, so one diagram is drawn at a time. */
let queue: Promise<unknown> = Promise.resolve();
let count = 0;

export const loadMermaid = async () => (await import('mermaid')).default;

async function drawNow({ source, dark, fontFamily, options, signal }: Request): Promise<Drawing> {
  const mermaid = await loadMermaid();
  // A task of its own, so that a page of diagrams does not block input.
  await new Promise((resolve) => setTimeout(resolve));
  signal.throwIfAborted();

  const id = `sveltedown-mermaid-${count++}`;
  const markup = await render(mermaid, id, source, {
    theme: (options.themes ?? defaultThemes(mermaid))[dark ? 'dark' : 'light'],
    darkMode: dark,
    fontFamily,
    ...options.config,
    themeVariables: { edgeLabelBackground: paper(dark), ...options.config?.themeVariables },
  });
  const svg = filterSvg(markup, id);
  const { width, height } = svg.viewBox.baseVal;
  return { svg, width: width || 768, height: height || 384, dark };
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

/** The drawing as a file, with a background, as light lines on none cannot be read elsewhere. */
export function toSvgFile({ svg, dark }: Drawing): string {
  const copy = svg.cloneNode(true) as SVGSVGElement;
  copy.style.backgroundColor = paper(dark);
  return new XMLSerializer().serializeToString(copy);
}

/** The drawing at twice its size, or as large as a canvas may be on a phone. */
export async function toPngFile(drawing: Drawing): Promise<Blob> {
  const { width, height } = drawing;
  const scale = Math.min(2, 4096 / Math.sqrt(width * height), 16_384 / Math.max(width, height));
  const image = new Image();
  // From a blob's URL, an SVG with HTML labels would taint the canvas.
  image.src = `data:image/svg+xml,${encodeURIComponent(toSvgFile(drawing))}`;
  await image.decode();

  const canvas = new OffscreenCanvas(Math.ceil(width * scale), Math.ceil(height * scale));
  const context = canvas.getContext('2d')!;
  context.fillStyle = paper(drawing.dark);
  context.fillRect(0, 0, canvas.width, canvas.height);
  context.drawImage(image, 0, 0, canvas.width, canvas.height);
  return canvas.convertToBlob();
}
