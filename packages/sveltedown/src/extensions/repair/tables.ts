// Tables whose rows do not have the cells that GFM counts on.

import type { Table } from 'mdast';
import type { Extension as TreeBuilder } from 'mdast-util-from-markdown';
import type {
  Construct,
  Event,
  Extension as Syntax,
  State,
  Token,
  TokenizeContext,
} from 'micromark-util-types';
import { endsLine, peekLine } from '../../extension/plain.js';
import { cellCount, keepCodeWhole, keepExtraCells } from './cells.js';
import { isDisabled, resolvingFirst } from './constructs.js';
import type { Switches } from './options.js';

declare module 'micromark-util-types' {
  interface TokenTypeMap {
    tableCellDivider: 'tableCellDivider';
    tableDelimiterRow: 'tableDelimiterRow';
    tableHead: 'tableHead';
    tableRow: 'tableRow';
  }
}

/** GFM's table, or the nameless stand-in of an extension that has disabled it, as `math()` does. */
function tableOf(context: TokenizeContext): Construct | undefined {
  const constructs = [context.parser.constructs.flow.null ?? []].flat();
  return isDisabled(context, 'table')
    ? constructs.find(({ name, resolveAll }) => !name && resolveAll)
    : constructs.find(({ name }) => name === 'table');
}

/** The header rows that GFM refused. */
const rescued = new WeakSet<Token>();

const followsRow = ({ events }: TokenizeContext) =>
  /^table(Head|Row)$/.test(
    events.findLast(([, { type }]) => type !== 'lineEnding' && type !== 'linePrefix')?.[1].type ??
      '',
  );

/** Tries GFM's table, and takes it only if GFM refuses it for the count of cells. */
const miscountedHead: Construct = {
  tokenize(effects, ok, nok) {
    const table = tableOf(this);
    if (!table || followsRow(this)) return nok;
    const first = this.events.length;

    const refused: State = (code) => {
      const tokens = this.events.slice(first).map(([, token]) => token);
      const row = tokens.find(({ type }) => type === 'tableDelimiterRow');
      if (!row || !endsLine(code) || tokens.at(-1) === row) return nok(code);
      const source = this.sliceSerialize({ start: row.start, end: this.now() });
      if (!source.includes('|') || !source.includes('-')) return nok(code);
      effects.exit('tableDelimiterRow');
      effects.exit('tableHead');
      rescued.add(tokens.find(({ type }) => type === 'tableRow')!);
      return ok(code);
    };
    return peekLine(effects, (line) =>
      /(?<!\\)\|/.test(line) ? table.tokenize.call(this, effects, nok, refused) : nok,
    );
  },
};

/** Each row's token, with the tokens inside it. */
function* rowsOf(events: Event[]): Generator<{ row: Token; parts: Token[]; isHead: boolean }> {
  let start = 0;
  for (const [index, [kind, row]] of events.entries()) {
    if (row.type !== 'tableRow') continue;
    if (kind === 'enter') {
      start = index;
      continue;
    }
    const inside = events.slice(start + 1, index).filter(([kind]) => kind === 'enter');
    const isHead = events[start - 1]?.[1].type === 'tableHead' && events[start - 1][0] === 'enter';
    yield { row, parts: inside.map(([, token]) => token), isHead };
  }
}

export function tableSyntax({ delimiterRows, codeBars, extraCells }: Switches): Syntax {
  /** Turns bars into text, before GFM makes cells of what lies between the others. */
  function resolveRows(events: Event[], context: TokenizeContext): Event[] {
    const rows = [...rowsOf(events)];
    let columns = 0;
    for (const { parts, isHead } of rows) {
      if (codeBars) keepCodeWhole(parts, isHead ? Infinity : columns, context);
      if (isHead) columns = cellCount(parts);
      else if (extraCells) keepExtraCells(parts, columns);
    }
    // GFM's resolver runs by itself only if GFM has taken some row.
    const isAllOurs = rows.length > 0 && rows.every(({ row }) => rescued.has(row));
    return isAllOurs ? tableOf(context)!.resolveAll!(events, context) : events;
  }

  return {
    flowInitial: { null: resolvingFirst(resolveRows) },
    flow: delimiterRows ? { null: miscountedHead } : {},
  };
}

/** The header says how many columns there are. */
export const tableBuilder: TreeBuilder = {
  exit: {
    tableHead() {
      const table = this.stack.at(-1) as Table;
      table.align = table.children[0].children.map((_, index) => table.align?.[index] ?? null);
    },
  },
};
