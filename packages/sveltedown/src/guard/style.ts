import type { Element } from 'hast';
import { makerOf } from '../base/tree.js';

/** Anything that loads a URL, or that could hide such a thing from these checks. */
const loadsOrHides = /url|image|src\s*\(|attr\s*\(|expression|[\\@]|\/\*/i;

/** Properties that cannot move an element out of its place or paint outside it. */
const staysInPlace =
  /^(color|background(-color)?|font(-(family|size|style|weight|variant))?|text-(align|decoration[a-z-]*|transform)|(line-|min-|max-)?(width|height)|(margin|padding|border)(-(?!image)[a-z-]+)?|vertical-align|white-space|word-break|overflow(-[a-z]+)?|display|float|clear|gap|flex[a-z-]*|(align|justify)-[a-z]+|list-style-type|object-fit|direction|opacity|fill[a-z-]*|stroke[a-z-]*)$/;

function isHarmless(declaration: string, element: Element): boolean {
  const colon = declaration.indexOf(':');
  const property = declaration.slice(0, colon).trim().toLowerCase();
  const value = declaration.slice(colon + 1).trim();
  if (colon === -1 || loadsOrHides.test(value) || !/^[\w-]+$/.test(property)) return false;
  const maker = makerOf(element);
  if (maker === 'plugin') return property !== 'position' || /^(relative|static)$/i.test(value);
  // Highlighters set variables and counters.
  if (maker === 'both' && /^(--|counter-)/.test(property)) return true;
  // `display: contents` can join all the rows of a table into one.
  if (/contents/i.test(value)) return false;
  return staysInPlace.test(property) && !(/^margin/.test(property) && /[-(]/.test(value));
}

/**
 * Keeps the declarations of a `style` attribute that cannot load anything or cover the page.
 * Styles that were written in the content get a short list of properties. The others
 * come from plugins: KaTeX shifts boxes about, and Shiki sets variables.
 */
export function filterStyle(style: string, element: Element): string {
  return style
    .split(';')
    .filter((declaration) => !declaration.trim() || isHarmless(declaration, element))
    .join(';');
}
