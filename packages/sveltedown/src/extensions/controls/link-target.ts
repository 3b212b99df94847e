import type { HTMLAnchorAttributes } from 'svelte/elements';
import { parseUrl } from './parse-url.js';

/** A server does not know the page's origin, so there every URL with a host counts as another's. */
function leadsElsewhere(href: string): boolean {
  const page = globalThis.document?.baseURI;
  const base = page?.startsWith('http') ? page : 'https://page.invalid';
  const url = parseUrl(href, base);
  const own = base === page ? location.origin : base;
  return url !== undefined && /^https?:$/.test(url.protocol) && url.origin !== own;
}

/** A link's attributes, with `linkTarget` if it leads to another origin and has no target yet. */
export function withTarget(link: HTMLAnchorAttributes, linkTarget?: string): HTMLAnchorAttributes {
  if (!linkTarget || !link.href || !leadsElsewhere(link.href)) return link;
  const rel = new Set([...(link.rel?.match(/\S+/g) ?? []), 'noopener', 'noreferrer']);
  return { ...link, target: link.target ?? linkTarget, rel: [...rel].join(' ') };
}
