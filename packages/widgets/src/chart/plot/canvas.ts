import type { Dots } from './dots.js';
import type { Scales } from './figure.js';

/** Below this radius, a square looks like a disc and is drawn several times as fast. */
const squareRadius = 1.5;

function fillDots(context: CanvasRenderingContext2D, dots: Dots, scales: Scales, colors: string[]) {
  const width = Math.ceil(scales.area.x[1]) + 1;
  // For each pixel, the last dot that was drawn there, counted from 1. Its like would add nothing.
  const latest = new Uint32Array(width * (Math.ceil(scales.area.y[1]) + 1));
  let owner = -1;

  for (let dot = 0; dot < dots.count; dot++) {
    const x = scales.x(dots.xs[dot]);
    const y = scales.y(dots.ys[dot]);
    const radius = dots.radius(dot);
    const pixel = Math.floor(y) * width + Math.floor(x);
    const before = latest[pixel] - 1;
    if (before >= 0 && dots.owners[before] === dots.owners[dot] && dots.radius(before) >= radius) {
      continue;
    }
    latest[pixel] = dot + 1;

    if (owner !== dots.owners[dot]) context.fillStyle = colors[dots.owners[dot]];
    owner = dots.owners[dot];
    if (radius < squareRadius) {
      context.fillRect(x - radius, y - radius, radius * 2, radius * 2);
    } else {
      context.beginPath();
      context.arc(x, y, radius, 0, 2 * Math.PI);
      context.fill();
    }
  }
}

/** An element that turns a CSS colour into one for a canvas, and tells when a theme changes it. */
function colorProbe(color: string, onchange: () => void): HTMLElement {
  const probe = document.createElement('i');
  probe.style.cssText = `color: ${color}; transition: color 1ms !important; forced-color-adjust: none`;
  probe.addEventListener('transitionend', onchange);
  return probe;
}

/** Lays a canvas with the dots over the SVG in `host`. */
export function paintDots(host: HTMLElement, dots: Dots, scales: Scales, colors: string[]): void {
  const { clientWidth: width, clientHeight: height } = host;
  const canvas = document.createElement('canvas');
  canvas.style.cssText = `position: absolute; top: 0; left: 0; width: ${width}px; height: ${height}px`;
  canvas.ariaHidden = 'true';
  const probes = colors.map((color) => colorProbe(color, paint));
  let painted: string | undefined;

  function paint() {
    const resolved = probes.map((probe) => getComputedStyle(probe).color);
    if (painted === resolved.join()) return;
    painted = resolved.join();
    canvas.width = Math.round(width * devicePixelRatio);
    canvas.height = Math.round(height * devicePixelRatio);
    const context = canvas.getContext('2d')!;
    context.scale(devicePixelRatio, devicePixelRatio);
    context.globalAlpha = 0.55;
    fillDots(context, dots, scales, resolved);
  }

  host.append(canvas, ...probes);
  paint();
}
