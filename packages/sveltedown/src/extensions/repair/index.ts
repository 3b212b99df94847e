import type { Processor } from 'unified';
import type { Extension } from '../../core.js';
import { addSyntax, booleanRule, checkOptions } from '../../extension/plain.js';
import { healCodeInRow } from './cells.js';
import { flagDiagrams } from './diagrams.js';
import { emphasisBuilder } from './emphasis-nodes.js';
import { emphasisSyntax, healEmphasis } from './emphasis.js';
import { wideSpaces } from './line.js';
import { healLink, linkSyntax } from './links.js';
import { listSyntax } from './lists.js';
import { bullets } from './markers.js';
import { allOn, type RepairOptions, type Switches } from './options.js';
import { ruleSyntax, strokes } from './rules.js';
import { reach } from './runs.js';
import { tableBuilder, tableSyntax } from './tables.js';

export type { RepairOptions };

const optionRules = Object.fromEntries(Object.keys(allOn).map((name) => [name, booleanRule]));

/** Used from another plugin, this is attached last, so its syntax is tried before that of `cjk()`. */
function remarkRepairEmphasis(this: Processor): void {
  addSyntax(this, emphasisSyntax, emphasisBuilder);
}

function remarkRepair(this: Processor, on: Switches): void {
  if (on.bullets || on.indents || on.margins) addSyntax(this, listSyntax(on));
  if (on.rules) addSyntax(this, ruleSyntax);
  if (on.emphasis) this.use(remarkRepairEmphasis);
  if (on.delimiterRows || on.codeBars || on.extraCells) {
    addSyntax(this, tableSyntax(on), tableBuilder);
  }
  if (on.linkSpaces) addSyntax(this, linkSyntax);
  if (on.diagramLabels) addSyntax(this, {}, { transforms: [flagDiagrams] });
}

function heal(rest: string, before: string): string | undefined {
  if (rest[0] === '[') return healLink(rest, before);
  return rest[0] === '*' ? healEmphasis(rest, before) : healCodeInRow(rest, before);
}

/** Reads what models write as they meant it, where CommonMark would not. */
export function repair(options: RepairOptions = {}): Extension {
  checkOptions('repair', options, optionRules);
  const given = Object.entries(options).filter(([, value]) => value !== undefined);
  const on: Switches = { ...allOn, ...Object.fromEntries(given) };
  return {
    remarkPlugins: [[remarkRepair, on]],
    local: true,
    lineMarkers: (on.bullets ? bullets : '') + (on.rules ? strokes : '') + wideSpaces,
    lookahead: on.emphasis ? reach : 0,
    healMarkers: (on.emphasis ? '*' : '') + (on.codeBars ? '`' : '') + (on.linkSpaces ? '[' : ''),
    heal,
  };
}
