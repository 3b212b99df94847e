/*
 * Mermaid 11 and 12 measure a diagram by laying it out, which loads every URL in its styles. The
 * stage is a hidden frame for that: it has the page's styles and fonts, and a Content Security
 * Policy of its own that lets nothing more load.
 */

const policy = "default-src 'none'; style-src 'unsafe-inline'";

/** Milliseconds after which a diagram is measured without a style sheet or font that is slow. */
const patience = 3000;

/** The text that will be measured, which decides what parts of a web font it needs. */
export interface Lettering {
  text: string;
  fontFamily: string;
  /** Whether it is for a file, which has neither the page's styles nor its fonts. */
  forFile?: boolean;
}

function loaded(element: Element): Promise<unknown> {
  return new Promise((resolve) => {
    element.addEventListener('load', resolve);
    element.addEventListener('error', resolve);
  });
}

function settledOrLate(promises: Promise<unknown>[]): Promise<unknown> {
  const late = new Promise((resolve) => setTimeout(resolve, patience));
  return Promise.race([Promise.allSettled(promises), late]);
}

/** Copies the elements, since the rules of another origin's style sheet cannot be read. */
function copyStyles(inner: Document): Promise<unknown>[] {
  for (const name of ['documentElement', 'body'] as const) {
    for (const attribute of document[name].attributes) {
      if (!/^(class|lang|data-.*)$/.test(attribute.name)) continue;
      inner[name].setAttributeNode(attribute.cloneNode() as Attr);
    }
    inner[name].style.cssText = document[name].style.cssText;
  }
  return [...document.styleSheets].flatMap(({ ownerNode, disabled }) =>
    ownerNode instanceof HTMLElement && !disabled
      ? loaded(inner.head.appendChild(inner.importNode(ownerNode, true)))
      : [],
  );
}

const nameOf = (face: FontFace) =>
  [face.family, face.weight, face.style, face.stretch, face.unicodeRange].join();

/** Loads the fonts that the page has in use, and those that the labels need. */
function loadFonts(inner: Document, { text, fontFamily }: Lettering): Promise<unknown>[] {
  const inUse = new Set<string>();
  for (const face of document.fonts) {
    if (face.status === 'loaded') inUse.add(nameOf(face));
    try {
      inner.fonts.add(face);
    } catch {
      // Only a font made by script can be shared. The others came with their style sheets.
    }
  }
  return [
    ...[...inner.fonts].filter((face) => inUse.has(nameOf(face))).map((face) => face.load()),
    ...['', 'bold', 'italic'].map((style) => inner.fonts.load(`${style} 1em ${fontFamily}`, text)),
  ];
}

/** Firefox stops laying out a label that has no size yet, so Mermaid would measure it as empty. */
function keepLabelsLaidOut(inner: Document): void {
  const sheet = new inner.defaultView!.CSSStyleSheet();
  sheet.replaceSync('foreignObject:not([width], [height]) { width: 1px; height: 1px }');
  inner.adoptedStyleSheets = [sheet];
}

/**
 * The font files that are already loaded, as sources of a policy. On a page with `@layer`,
 * Chromium asks for its fonts again whenever a style sheet is added, and Mermaid adds one.
 */
function loadedFonts(inner: Document): string[] {
  // A file that the frame took from memory is listed only by the page.
  return [window, inner.defaultView!]
    .flatMap(({ performance }) => performance.getEntriesByType('resource'))
    .map(({ name }) => name.replace(/[?#].*/, '').replace(/[;,]/g, encodeURIComponent))
    .filter((url) => /\.(woff2?|[ot]tf)$/.test(url));
}

function forbidLoading(inner: Document): void {
  const meta = inner.createElement('meta');
  meta.httpEquiv = 'Content-Security-Policy';
  meta.content = `${policy}; font-src data: ${loadedFonts(inner).join(' ')}`;
  inner.head.append(meta);
}

/** Calls `draw` with an element in which things are laid out as in the page, and nothing loads. */
export async function withStage<Result>(
  lettering: Lettering,
  draw: (stage: HTMLElement) => Promise<Result>,
): Promise<Result> {
  const frame = document.createElement('iframe');
  // It has the size of the window, so that the same media queries apply.
  frame.style.cssText =
    'display:block!important;position:fixed;inset:0;width:100%;height:100%;visibility:hidden';
  frame.inert = true;
  // A blank frame would be laid out in quirks mode.
  frame.srcdoc = '<!doctype html>';
  try {
    const ready = loaded(frame);
    document.body.append(frame);
    await ready;

    const inner = frame.contentDocument!;
    if (!lettering.forFile) {
      await settledOrLate(copyStyles(inner));
      await settledOrLate(loadFonts(inner, lettering));
    }
    forbidLoading(inner);
    keepLabelsLaidOut(inner);

    const stage = inner.body.appendChild(inner.createElement('div'));
    stage.style.cssText = 'position:fixed;width:48rem;height:0;contain:strict;direction:ltr';
    return await draw(stage);
  } finally {
    frame.remove();
  }
}
