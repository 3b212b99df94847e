import { confineSource, confineSvg, lockedConfig, refuseImages } from './confine.js';
import type { MermaidOptions } from './options.js';

export interface Drawing {
  svg: SVGSVGElement;
  /** The natural size, in pixels. */
  width: number;
  height: number;
  dark: boolean;
}

interface Request {
  source: string;
  dark: boolean;
  fontFamily: string;
  options: MermaidOptions;
  signal: AbortSignal;
}

const defaultThemes = { light: 'redux-color', dark: 'redux-dark-color' } as const;

/** The frame's default background. Mermaid computes with colours, so it cannot take a variable. */
const paper = (dark: boolean) => (dark ? '#191919' : '#f7f7f7');

/** Mermaid's settings are global, so one diagram is drawn at a time. */
let queue: Promise<unknown> = Promise.resolve();
let count = 0;

export const loadMermaid = async () => (await import('mermaid')).default;

async function render({ source, dark, fontFamily, options, signal }: Request): Promise<Drawing> {
  const mermaid = await loadMermaid();
  // A task of its own, so that a page of diagrams does not block input.
  await new Promise((resolve) => setTimeout(resolve));
  signal.throwIfAborted();

  mermaid.initialize({
    theme: (options.themes ?? defaultThemes)[dark ? 'dark' : 'light'],
    darkMode: dark,
    fontFamily,
    ...options.config,
    themeVariables: { edgeLabelBackground: paper(dark), ...options.config?.themeVariables },
    ...lockedConfig(mermaid),
  });
  // Mermaid would draw its complaint as if it were the diagram.
  const { maxTextSize = Infinity } = mermaid.mermaidAPI.getSiteConfig();
  if (source.length > maxTextSize) {
    throw new Error(`The source is longer than config.maxTextSize (${maxTextSize}) allows.`);
  }
  const confined = confineSource(source);
  await refuseImages(mermaid, confined);

  // Text is measured in the page. Containment keeps that from moving or covering anything.
  const stage = document.body.appendChild(document.createElement('div'));
  stage.style.cssText =
    'position:fixed;top:0;left:0;width:48rem;height:0;contain:strict;opacity:0;direction:ltr';
  stage.inert = true;
  try {
    const result = await mermaid.render(`sveltedown-mermaid-${count++}`, confined, stage);
    const svg = confineSvg(result.svg);
    const { width, height } = svg.viewBox.baseVal;
    return { svg, width: width || 768, height: height || 384, dark };
  } finally {
    stage.remove();
  }
}

export function draw(request: Request): Promise<Drawing> {
  const drawing = queue.then(() => render(request));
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
    copy.style.cssText = 'display:block;width:100%;height:auto;max-width:none';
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
