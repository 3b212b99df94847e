import { toHast, toHtml, type Extension } from 'sveltedown/core';
import { repair, type RepairOptions } from 'sveltedown/repair';
import { findStrayMarkup, textOf, verbatimOf, type Finding, type Tree } from './stray-markup.ts';

export interface Comparison {
  before: Finding[];
  after: Finding[];
  /** The rules without which the result would be another. Empty if nothing changed. */
  rules: string[];
  /** The lines of HTML that only one side has, after `-` or `+`. */
  difference: string[];
  harm: string[];
}

const rules = Object.keys({
  bullets: true,
  indents: true,
  margins: true,
  rules: true,
  emphasis: true,
  delimiterRows: true,
  codeBars: true,
  extraCells: true,
  linkSpaces: true,
  diagramLabels: true,
} satisfies Required<RepairOptions>);

const wordsOf = (text: string) => text.match(/\p{L}+/gu) ?? [];

/** The words of a repaired link's address are in its attribute. */
function findHarm(strict: Tree, repaired: Tree, html: string): string[] {
  const shown = textOf(repaired);
  const lost = wordsOf(textOf(strict)).filter(
    (word) => !shown.includes(word) && !html.includes(encodeURI(word)),
  );
  const kept = new Set(verbatimOf(repaired));
  // A fence whose body was at the margin had no code before.
  const changed = verbatimOf(strict).filter((text) => text.trim() && !kept.has(text));
  return [
    ...lost.map((word) => `loses the word "${word}"`),
    ...changed.map((text) => `changes the code or formula ${JSON.stringify(text.slice(0, 40))}`),
  ];
}

function onlyIn(html: string, other: string, sign: string): string[] {
  const others = new Set(other.split('\n'));
  return html.split('\n').flatMap((line) => (others.has(line) ? [] : [`${sign} ${line}`]));
}

/** Renders `text` with and without `repair()`. */
export async function compare(text: string, extensions: Extension[]): Promise<Comparison> {
  const using = (options?: RepairOptions) => ({ extensions: [...extensions, repair(options)] });
  const [strict, repaired] = [await toHast(text, { extensions }), await toHast(text, using())];
  const [strictHtml, html] = [await toHtml(text, { extensions }), await toHtml(text, using())];

  const needed: string[] = [];
  for (const rule of html === strictHtml ? [] : rules) {
    if ((await toHtml(text, using({ [rule]: false }))) !== html) needed.push(rule);
  }
  if (html !== strictHtml && needed.length === 0) needed.push('any of several');
  return {
    before: findStrayMarkup(strict),
    after: findStrayMarkup(repaired),
    rules: needed,
    difference: [...onlyIn(strictHtml, html, '-'), ...onlyIn(html, strictHtml, '+')],
    harm: findHarm(strict, repaired, html),
  };
}
