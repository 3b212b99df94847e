// Rewrites what models mean as TeX into what KaTeX reads. Only what KaTeX would refuse, or silently
// drop, is changed.

const token = /\\[a-z]+\*?|\\.|_{2,}|[^]/gis;
const textCommand = /^\\(text(bf|it|rm|sf|tt|up|md|normal)?|[hmf]box|emph|tag\*?)$/;
/** Their argument has a syntax of its own. */
const verbatimCommand = /^\\(ce|pu|url|href|(text|f)?color(box)?)$/;

/** Environments that KaTeX lacks, and what it has in their place. */
const standIns: Record<string, [name: string, columns?: string]> = {
  eqnarray: ['darray', '{rcl}'],
  multline: ['gathered'],
  flalign: ['aligned'],
  displaymath: ['gathered'],
  math: ['gathered'],
};

/** Whether KaTeX sets this only as display. */
export const needsDisplay = (tex: string) =>
  /\\tag\b|\\begin\s*\{(equation|align|alignat|gather|split|CD)\*?\}/.test(tex);

/** Where the group ends that starts at `from`, after any white space. Without one, that is `from`. */
function groupEnd(tex: string, from: number): number {
  let index = from;
  while (/\s/.test(tex.charAt(index))) index++;
  if (tex[index] !== '{') return from;
  for (let depth = 0; index < tex.length; index++) {
    if (tex[index] === '\\') index++;
    else if (tex[index] === '{') depth++;
    else if (tex[index] === '}' && --depth === 0) return index + 1;
  }
  return tex.length;
}

/** An escape, a formula within text, a power, or a character that text cannot hold. */
const inText = /\\\(.*?\\\)|\\.|\$(?!\d[\d.,]*\s+[a-z]{2})[^$]+\$(?!\d)|\^-?\d+|[$_%#&^]/gis;

function forgiveText(text: string): string {
  if (/\\(text)?color|\\ce\b/.test(text)) return text.replace(/(?<!\\)%/g, '\\%');
  return text.replace(inText, (found) => {
    if (found === '^') return '\\textasciicircum{}';
    if (found[0] === '^') return `$^{${found.slice(1)}}$`;
    return found.length === 1 ? `\\${found}` : found.replace(/(?<!\\)%/g, '\\%');
  });
}

/** A comment stands apart, has a line after it, and follows no number. Any other `%` is meant. */
function startsComment(tex: string, index: number): boolean {
  if (!tex.includes('\n', index)) return false;
  const before = tex.slice(tex.lastIndexOf('\n', index) + 1, index);
  const after = tex.slice(index + 1, tex.indexOf('\n', index));
  if (!before.trim()) return !after.includes('=') || /^[\s%]/.test(after);
  if (/(?<![\^_\d])\d+\s*$/.test(before)) return false;
  return /\{$/.test(before) ? !after.trim() : /\s$/.test(before) && /^\s*(\p{L}{2}|$)/u.test(after);
}

function replaceEnvironments(tex: string): string {
  return tex.replace(/\\(begin|end)\s*\{(\w+)\*?\}/g, (all, command, given) => {
    if (!Object.hasOwn(standIns, given)) return all;
    const [name, columns = ''] = standIns[given];
    return `\\${command}{${name}}${command === 'begin' ? columns : ''}`;
  });
}

/** `macros` are the app's, and a command that it defines is left to it. */
export function forgive(source: string, macros: Record<string, string> = {}): string {
  const tex = replaceEnvironments(source);
  const hasEnvironment = /\\begin\b/.test(tex) || Object.values(macros).join().includes('\\begin');
  const isAligned = !hasEnvironment && /(?<!\\)&\s*[=<>\\]|=\s*&/.test(tex);
  let result = '';

  for (let index = 0; index < tex.length;) {
    token.lastIndex = index;
    const [found] = token.exec(tex)!;
    let end = index + found.length;
    const takeArgument = () => tex.slice(end, (end = groupEnd(tex, end)));

    if (Object.hasOwn(macros, found)) result += found;
    else if (/^\\verb\*?$/.test(found)) {
      end = tex.indexOf(tex[end], end + 1) + 1 || tex.length;
      result += tex.slice(index, end);
    } else if (found === '\\label') result += takeArgument() && ' ';
    else if (found === '\\ref') result += `\\text${forgiveText(takeArgument())}`;
    else if (found === '\\eqref') result += `(\\text${forgiveText(takeArgument())})`;
    else if (found === '\\mbox') result += `\\text${forgiveText(takeArgument())}`;
    else if (textCommand.test(found)) result += found + forgiveText(takeArgument());
    else if (verbatimCommand.test(found)) result += found + takeArgument();
    else if (found === '%' && startsComment(tex, index)) end = tex.indexOf('\n', index);
    else if (/^[%$#]$/.test(found)) result += `\\${found}`;
    else if (found === '&' && !hasEnvironment && !isAligned) result += '\\&';
    else if (found.startsWith('__')) result += '\\_'.repeat(found.length);
    else result += found;
    index = end;
  }
  // A space after a backslash is a command, and stays.
  result = result.trim() + (/\\\s+$/.test(result.slice(-80)) ? ' ' : '');
  return isAligned ? `\\begin{aligned}${result}\\end{aligned}` : result;
}
