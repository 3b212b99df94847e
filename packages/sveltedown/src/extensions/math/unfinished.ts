import type { ElementContent } from 'hast';
import { isInText } from './delimiters.js';
import type { Typeset } from './typeset.js';

const structure =
  /\\begin\s*\{([^{}]*)\}|\\(end\s*\{[^{}]*\}|left(?![a-z])|right(?![a-z]))|\\.|[{}]/gis;

/** Closes the groups, `\left`s and environments that are still open, with `filler` before each. */
function closeGroups(tex: string, filler: string): string {
  const awaited: string[] = [];
  for (const [token, environment, command] of tex.matchAll(structure)) {
    if (environment !== undefined) awaited.push(`\\end{${environment}}`);
    else if (token === '{') awaited.push('}');
    else if (command === 'left') awaited.push('\\right.');
    else if (token === '}' || command) awaited.pop();
  }
  const [innermost = '', ...others] = awaited.reverse();
  return `${tex} ${innermost === '}' ? `}${filler}` : filler + innermost}${others.join('')}`.trim();
}

/** Drops the last command or character, along with an environment's half-arrived name. */
function shorten(tex: string): string {
  const tail = /\\(begin|end)\s*\{[\w*]*$|\\[a-z]*$|[^]$/i.exec(tex.slice(-40));
  return tex.slice(0, tex.length - (tail?.[0].length ?? 0)).trimEnd();
}

/** `\le` may yet become `\left`, and a backslash or a dollar sign the closer. */
export function withoutHalfCommand(tex: string): string {
  const end = tex.slice(-40);
  const half = /(?<!\\)(?:\\\\)*(\\[a-z]*|[$`])$/i.exec(end)?.[1] ?? '';
  return tex.slice(0, tex.length - half.length);
}

/** Drops the start of a formula within `\text{…}`, which would show as typed. */
export function withoutOpenDollar(tex: string): string {
  const last = tex.lastIndexOf('$');
  const isOpener = tex.split(/(?<!\\)\$/).length % 2 === 0 && !/\d/.test(tex.charAt(last + 1));
  return isOpener && tex[last - 1] !== '\\' && isInText(tex) ? tex.slice(0, last) : tex;
}

/** A last line with only words may yet turn out to be the prose after a formula that never closes. */
export function withoutUndecidedLine(tex: string): string {
  const start = tex.lastIndexOf('\n');
  const isUndecided = /^\s*([-+*>#`~|]+|\d+[.)]?)?[\s\p{L},:]*$/u.test(tex.slice(start));
  return start > 0 && isUndecided && tex.length - start <= 60 ? tex.slice(0, start) : tex;
}

/** Typesets as much as makes sense of a formula that is still arriving. It never fails. */
export function typesetUnfinished(source: string, display: boolean, typeset: Typeset) {
  let tex = withoutOpenDollar(source).trim();

  for (let tries = 0; tex && tries < 5; tries++) {
    const result = typeset(closeGroups(tex, ''), display);
    if (!('message' in result)) return result;
    // An empty group stands in for an argument to come, as in `\frac{a}`.
    const filled = typeset(closeGroups(tex, '{}'), display);
    if (!('message' in filled)) return filled;

    const shorter = shorten(tex);
    tex = shorter.slice(0, Math.min(shorter.length, result.position ?? Infinity)).trimEnd();
  }
  return [] as ElementContent[];
}
