import type { Element } from 'hast';
import { MarkdownError } from '../base/errors.js';
import type { UrlTransform } from '../base/types.js';
import { defaultUrlTransform } from './urls.js';

/**
 * Each list holds origins (`https://example.com`, `https://*.example.com`), origins with a path
 * prefix (`https://example.com/docs`), paths on the page's own origin (`/uploads`), schemes
 * (`mailto:`, `data:image/png`), or `'*'` for all that `defaultUrlTransform` allows.
 * A list that is left out is `['*']`.
 */
export interface AllowUrlsOptions {
  /** Where a link may lead. Links to a `#fragment` always pass. */
  links?: readonly string[];
  /** What the browser may load with no click: images, posters, media, pings. */
  images?: readonly string[];
}

/** `parsed` has the page's own origin when, and only when, the URL is relative to it. */
type Rule = (parsed: URL, written: string) => boolean;

// Stands for the page's origin, which a server does not know. The random name keeps content from
// spelling it out, and the odd scheme makes `https:host` parse as the absolute URL it can be.
const pageOrigin = `ftp://${Math.random().toString(36).slice(2)}.invalid`;

function parse(url: string): URL | undefined {
  try {
    // A URL such as `a.png` depends on the page's path, so only the rule `/` may match it.
    return new URL(/^[\p{Cc} ]*[/\\][\t\n\r]*[/\\]/u.test(url) ? `https:${url.trim()}` : url, base);
  } catch {
    return undefined;
  }
}
const base = `${pageOrigin}${'/-'.repeat(32)}/`;

function isUnder(path: string, prefix: string): boolean {
  if (prefix === '/') return true;
  // Some servers decode a slash before they resolve `..`.
  if (/%2f|%5c/i.test(path)) return false;
  return path === prefix || path.startsWith(prefix.endsWith('/') ? prefix : `${prefix}/`);
}

function toRule(entry: string): Rule {
  if (entry === '*') return (_, written) => defaultUrlTransform(written) !== '';

  const lower = entry.toLowerCase();
  if (/^(javascript|vbscript)\b/.test(lower)) {
    throw new MarkdownError('options', `allowUrls: "${entry}" would let content run script.`);
  }
  if (/^data:./.test(lower)) return ({ href }) => href.toLowerCase().startsWith(lower);
  const scheme = /^([a-z][a-z\d+-]*)(:|:\/\/)?$/.exec(lower)?.[1];
  if (scheme) return (url) => url.protocol === `${scheme}:` && url.origin !== pageOrigin;

  const allowed = /^\/|^[a-z][a-z\d+.-]*:\/\//.test(lower) && parse(entry.replace('//*.', '//'));
  if (!allowed) {
    throw new MarkdownError(
      'options',
      `allowUrls: "${entry}" is not an origin, a path or a scheme. ` +
        'Write it like "https://example.com", "/uploads" or "mailto:".',
    );
  }
  const anySubdomain = entry.includes('//*.');
  return (url) =>
    url.protocol === allowed.protocol &&
    (anySubdomain ? url.host.endsWith(`.${allowed.host}`) : url.host === allowed.host) &&
    isUnder(url.pathname || '/', allowed.pathname || '/');
}

function needsClick(key: string, { tagName }: Element): boolean {
  if (/^(cite|action|formaction)$/i.test(key)) return true;
  return /href$/i.test(key) && /^(a|area)$/i.test(tagName);
}

/** Makes a `urlTransform` that removes every URL outside the given lists. */
export function allowUrls({ links = ['*'], images = ['*'] }: AllowUrlsOptions = {}): UrlTransform {
  const linkRules = links.map(toRule);
  const imageRules = images.map(toRule);

  return (url, key, node) => {
    if (url.startsWith('#')) return url;
    const parsed = parse(url);
    const rules = needsClick(key, node) ? linkRules : imageRules;
    return parsed && rules.some((rule) => rule(parsed, url)) ? url : '';
  };
}
