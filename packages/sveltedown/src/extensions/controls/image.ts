import { saveFile, saveUrl } from '../../extension/index.js';

const imageEnding = /^(a?png|jpe?g|gif|webp|avif|svg|bmp|ico|jxl|heic|tiff?)$/i;

/** A name for the file. It ends as an image's does, whatever the address says. */
export function imageName(url: URL, type: string): string {
  const last = url.pathname.startsWith('/') ? url.pathname.split('/').pop()! : '';
  const dot = last.includes('.') ? last.lastIndexOf('.') : last.length;
  const subtype = /^image\/(?:x-(?:ms-)?|vnd\.microsoft\.)?([a-z]+)/i.exec(type)?.[1];
  const ending = [subtype?.replace('icon', 'ico') ?? '', last.slice(dot + 1)].find((it) =>
    imageEnding.test(it),
  );
  if (!ending || type.startsWith('text/')) throw new Error(`${url} is not an image.`);

  let stem = last.slice(0, dot);
  try {
    stem = decodeURIComponent(stem);
  } catch {
    // A stray percent sign is replaced below.
  }
  return `${stem.replace(/[^\p{L}\p{M}\p{N} _-]+/gu, '-').slice(0, 100) || 'image'}.${ending}`;
}

export async function saveImage({
  currentSrc,
  referrerPolicy,
}: HTMLImageElement): Promise<boolean> {
  const url = new URL(currentSrc);
  if (url.protocol === 'data:') {
    // Fetching it would need leave from the page's `connect-src`.
    saveUrl(imageName(url, url.pathname), currentSrc);
    return true;
  }
  const response = await fetch(url, { referrerPolicy: referrerPolicy as ReferrerPolicy });
  if (!response.ok) return false;
  const blob = await response.blob();
  saveFile(imageName(url, blob.type), blob);
  return true;
}

/** An attachment that tells whether an image loaded, also if that was settled before hydration. */
export function watchLoading(onsettled: (image: HTMLImageElement, loaded: boolean) => void) {
  return (element: HTMLElement) => {
    const image = element as HTMLImageElement;
    const controller = new AbortController();
    const { signal } = controller;
    const tell = (loaded: boolean) => () => void (signal.aborted || onsettled(image, loaded));
    image.addEventListener('load', tell(true), { signal });
    image.addEventListener('error', tell(false), { signal });
    // An SVG that has loaded may have no width either, so only decoding tells.
    if (image.complete && image.currentSrc) {
      (image.naturalWidth ? Promise.resolve() : image.decode()).then(tell(true), tell(false));
    }
    return () => controller.abort();
  };
}

/** In pixels. A button would cover an icon or a badge. */
const leastSide = 48;

/** An attachment that keeps its element in the top right corner of `image`. */
export function pinTo(image: HTMLImageElement) {
  return (element: HTMLElement) => {
    function place() {
      const { top, right, width, height } = image.getBoundingClientRect();
      const origin = element.parentElement!.getBoundingClientRect();
      element.style.top = `${top - origin.top}px`;
      element.style.right = `${origin.right - right}px`;
      element.style.display = Math.min(width, height) < leastSide ? 'none' : '';
    }
    // jsdom has no layout.
    if (typeof ResizeObserver === 'undefined') return;
    const observer = new ResizeObserver(place);
    observer.observe(image);
    // A floating image can move away from its place in the text with no change of size.
    image.addEventListener('pointerenter', place);
    element.addEventListener('focusin', place);
    return () => {
      observer.disconnect();
      image.removeEventListener('pointerenter', place);
    };
  };
}
