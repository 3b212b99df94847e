import { draw, paper, type Drawing } from './draw.js';

/** Labels that were measured in the page's web font would not fit their boxes in a file. */
const redrawForFile = ({ request }: Drawing) =>
  draw({ ...request, signal: undefined, forFile: true });

/** With a background, as light lines on none cannot be read elsewhere. */
function serialize({ svg, dark }: Drawing): string {
  const copy = svg.cloneNode(true) as SVGSVGElement;
  copy.style.backgroundColor = paper(dark);
  return new XMLSerializer().serializeToString(copy);
}

export async function toSvgFile(shown: Drawing): Promise<string> {
  return serialize(await redrawForFile(shown));
}

/** The drawing at twice its size, or as large as a canvas may be on a phone. */
export async function toPngFile(shown: Drawing): Promise<Blob> {
  const drawing = await redrawForFile(shown);
  const { width, height } = drawing;
  const scale = Math.min(2, 4096 / Math.sqrt(width * height), 16_384 / Math.max(width, height));
  const image = new Image();
  // From a blob's URL, an SVG with HTML labels would taint the canvas.
  image.src = `data:image/svg+xml,${encodeURIComponent(serialize(drawing))}`;
  await image.decode();

  const canvas = new OffscreenCanvas(Math.ceil(width * scale), Math.ceil(height * scale));
  const context = canvas.getContext('2d')!;
  context.fillStyle = paper(drawing.dark);
  context.fillRect(0, 0, canvas.width, canvas.height);
  context.drawImage(image, 0, 0, canvas.width, canvas.height);
  return canvas.convertToBlob();
}
