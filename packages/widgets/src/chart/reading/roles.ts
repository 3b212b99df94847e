// Gives each role the column that its setting names, or else the one that suits it.

import type { Meta } from '../../shared/fence.js';
import { quote, Undecided } from '../../shared/problem.js';
import type { Column } from '../../table/column.js';
import type { Table } from '../../table/table.js';
import { isMissing } from '../../table/text.js';
import { columnsNamed } from './named.js';

const counter = /^(?:|#|no\.|nr\.?|id|index|rank|row)$/i;
const period = /^(?:year|season|quarter|month|week|weekday|day|hour|jahr|año|année|år)$/i;

/** Whether a column's numbers name things, and are no amounts. */
export const isKey = ({ name }: Column) =>
  counter.test(name) || period.test(name) || /[ _]id$|^zip|^post ?code$/i.test(name);

const isCounter = ({ name }: Column) => counter.test(name) || /^(?:no|pos)$/i.test(name);

export class Roles {
  #table: Table;
  #named = new Map<string, Column[]>();
  #taken = new Set<Column>();

  /** `settings` has, for each role, the settings that may name it. */
  constructor(table: Table, meta: Meta, settings: Record<string, string[]>) {
    this.#table = table;
    for (const [role, names] of Object.entries(settings)) {
      const setting = names.find((name) => meta[name]);
      const columns = setting ? columnsNamed(table, meta, setting, role === 'y') : [];
      this.#named.set(role, columns);
      this.take(columns);
    }
  }

  named(role: string): Column[] {
    return this.#named.get(role) ?? [];
  }

  take(columns: Column[]): Column[] {
    for (const column of columns) this.#taken.add(column);
    return columns;
  }

  /** The columns that have no role yet. */
  free(): Column[] {
    return this.#table.columns.filter((column) => !this.#taken.has(column));
  }

  /** The free columns of amounts. */
  amounts(): Column[] {
    const numeric = this.free().filter((column) => this.#table.holds(column, 'number'));
    const amounts = numeric.filter((column) => !isKey(column));
    if (amounts.length > 0) return amounts;
    const uneven = this.withNumbers();
    return uneven.length > 0 ? uneven : numeric.slice(0, 1);
  }

  /** The free columns that have any amount, even among words or in many units. */
  withNumbers(): Column[] {
    return this.free().filter(
      (column) => !isKey(column) && this.#table.read(column, 'number').count > 0,
    );
  }

  /** The free columns that may say what a row is about. */
  labels(): Column[] {
    return this.free().filter((column) => isKey(column) || !this.#table.holds(column, 'number'));
  }

  /** The role's column, or else the first that `suited` gives, or else the first that is free. */
  one(role: string, suited: () => (Column | undefined)[] = () => []): Column {
    const column = this.named(role)[0] ?? suited().find(Boolean) ?? this.free()[0];
    if (!column) {
      const hint = this.#table.columns.length > 1 ? '' : ' Put commas between the cells.';
      throw new Undecided(`The table has no column left for ${role}.${hint}`);
    }
    return this.take([column])[0];
  }

  amount(role: string): Column {
    return this.one(role, () => this.amounts());
  }

  /** The first free column, unless it only numbers the rows, or has the only amounts. */
  label(role: string): Column {
    return this.one(role, () => {
      const [first, second, ...rest] = this.free();
      const isNumeric = (column: Column) => this.#table.holds(column, 'number');
      if (!second || !isNumeric(first) || isNumeric(second)) return [];
      const hasAmounts = this.named('y').length > 0 || rest.some(isNumeric);
      const hasText = second.categories().names.some((name) => !isMissing(name));
      const isPassedOver = hasAmounts ? isCounter(first) : !isKey(first);
      return hasText && isPassedOver && !this.#table.read(second, 'number').count ? [second] : [];
    });
  }
}

export const namesOf = (columns: Column[]): string =>
  columns.length > 4
    ? `${namesOf(columns.slice(0, 3))} and ${columns.length - 3} more`
    : columns.map(({ name }) => quote(name)).join(', ');
