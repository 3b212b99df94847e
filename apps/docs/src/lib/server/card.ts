import type { PageInfo } from '#lib/site/pages.js';
import { Resvg } from '@resvg/resvg-js';
import { readFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import satori from 'satori';

const { resolve } = createRequire(import.meta.url);

function font(name: string, weight: 400 | 500) {
  const file = resolve(`@fontsource/${name}/files/${name}-latin-${weight}-normal.woff`);
  return { name, weight, data: readFileSync(file) };
}

const fonts = [font('newsreader', 500), font('hanken-grotesk', 400)];

function box(style: Record<string, string | number>, children?: string | object[]) {
  const display = Array.isArray(children) ? 'flex' : 'block';
  return { type: 'div', key: null, props: { style: { display, ...style }, children } };
}

/** Draws a page's social card as a PNG. */
export async function drawCard({ title, description }: PageInfo): Promise<Uint8Array<ArrayBuffer>> {
  const wordmark = box({ alignItems: 'center', fontSize: 52 }, [
    box({}, 'sveltedown'),
    box({ width: 16, height: 38, margin: '-12px 0 0 7px', background: '#ff9560' }),
  ]);
  const frame = {
    width: 1200,
    height: 630,
    boxSizing: 'border-box',
    padding: 80,
    flexDirection: 'column',
  };
  const card = box(
    { ...frame, background: '#12403c', color: '#fbfaf7', fontFamily: 'newsreader' },
    [
      wordmark,
      box({ flexGrow: 1 }),
      box({ fontSize: title.length > 24 ? 80 : 104, lineHeight: 1.05, letterSpacing: -2 }, title),
      box(
        { marginTop: 20, fontFamily: 'hanken-grotesk', fontSize: 34, color: '#b9d9d3' },
        description,
      ),
    ],
  );

  const svg = await satori(card, { width: 1200, height: 630, fonts });
  // Satori has turned the text into paths, and looking for system fonts is slow.
  return new Uint8Array(new Resvg(svg, { font: { loadSystemFonts: false } }).render().asPng());
}
