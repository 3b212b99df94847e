/** A URL that may name a file, as seen from the page. */
export interface RelativeUrl {
  /** As typed, without the query and the hash. */
  path: string;
  /** With its `?`, or empty. */
  query: string;
  /** With its `#`, or empty. */
  hash: string;
}

export function readRelativeUrl(url: string): RelativeUrl | undefined {
  if (/^(?:[a-z][a-z\d+.-]*:|[/\\])/i.test(url)) return undefined;
  const [, path, query = '', hash = ''] = /^([^?#]*)(\?[^#]*)?(#[^]*)?$/.exec(url)!;
  return path ? { path, query, hash } : undefined;
}

export const startsWithDots = (url: string) => /^\.\.?(?:[/?#]|$)/.test(url);

/** Undoes percent-encoding. A `%` that encodes nothing stays, as in `100%.png`. */
export function decode(text: string): string {
  return text.replace(/(?:%[\da-f]{2})+/gi, (bytes) => {
    try {
      return decodeURIComponent(bytes);
    } catch {
      return bytes;
    }
  });
}

/** The candidates of a `srcset`. A URL runs to white space, and so may hold commas. */
export function readSrcset(srcset: string): { url: string; descriptor: string }[] {
  const candidates = srcset.matchAll(/([^\s,](?:\S*[^\s,])?)(?:,+(?!\S)|(\s[^,]*))?/g);
  return [...candidates].map(([, url, descriptor = '']) => ({
    url,
    descriptor: descriptor.trim() && ` ${descriptor.trim()}`,
  }));
}
