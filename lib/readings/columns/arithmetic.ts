import type { FileOptions } from '../options';
import type { Column, Layout } from '../table/layout';
import { COMMA, NumberReader, POINT } from '../table/numbers';
import type { Timeline } from '../table/timeline';

/** Enough rows to tell how columns relate. Every row is checked later, once the columns have their roles. */
const EVIDENCE_ROWS = 400;

export interface Trend {
  rises: number;
  falls: number;
  /** The least value is more than the values' whole range, as with a meter that has been counting for long. */
  far: boolean;
  /** Every rise is the same. */
  even: boolean;
}

const near = (a: number, b: number, slack = 0): boolean => Math.abs(a - b) <= slack + 1e-9 + 1e-4 * Math.abs(b);

/** What a table's numbers say of its columns, whatever their headers. */
export class Arithmetic {
  private readonly rows: number[];
  private readonly read = new Map<number, number[]>();
  private readonly reader: NumberReader;

  constructor(
    { table, columns, sampleRows }: Layout,
    { rows, walls, step, carried }: Timeline,
    { decimal }: FileOptions,
  ) {
    const records = [...rows.subarray(0, step > 0 ? EVIDENCE_ROWS / 4 : EVIDENCE_ROWS).keys()];
    const newestFirst = (walls[0] as number) > (walls.at(-1) as number);
    this.rows = (newestFirst ? records.reverse() : records)
      .sort((a, b) => (walls[a] as number) - (walls[b] as number))
      .map((at) => rows[at] as number)
      .sort((a, b) => Number(b === carried) - Number(a === carried));
    const seen = new NumberReader(table);
    for (const { kind, index } of columns)
      if (kind === 'number' && step === 0) for (const row of sampleRows) seen.read(row, index);
    this.thousands = [COMMA, POINT].find((mark) => seen.has('grouping', mark) && !seen.has('decimal', mark)) ?? 0;
    this.reader = new NumberReader(
      table,
      decimal && table.separator ? (decimal === 'comma' ? POINT : COMMA) : this.thousands,
    );
  }

  /** The mark that any column shows to set off thousands, as in 9,775.80; else 0. */
  readonly thousands: number;

  /** Oldest first; NaN where a cell has no number. */
  of({ index, suffix = '' }: Column): number[] {
    this.reader.suffix = suffix;
    const numbers = this.read.get(index) ?? this.rows.map((row) => this.reader.read(row, index));
    this.read.set(index, numbers);
    return numbers;
  }

  trend(column: Column): Trend {
    const numbers = this.of(column).filter((number) => !Number.isNaN(number));
    const changes = numbers.slice(1).map((number, at) => number - (numbers[at] as number));
    const [least, most] = [Math.min(...numbers), Math.max(...numbers)];
    return {
      rises: changes.filter((change) => change > 0).length,
      falls: changes.filter((change) => change < 0).length,
      far: least > most - least,
      even: changes.every((change) => near(change, changes[0] as number)),
    };
  }

  /** Whether the two agree in at least `fewest` rows and in the given share of those that have both, zeros aside. */
  private agree(a: number[], b: number[], { slack = 0, share = 1, fewest = 1 }): boolean {
    const pairs = a.flatMap((one, at) =>
      Number.isNaN(one + (b[at] ?? NaN)) || (one === 0 && b[at] === 0) ? [] : [near(one, b[at] as number, slack)],
    );
    const equal = pairs.filter(Boolean).length;
    return equal >= fewest && equal >= share * pairs.length;
  }

  isSame(a: Column, b: Column, factor = 1, slack = 0): boolean {
    const [one, other] = [this.of(a), this.of(b)];
    const filledAlike = one.every((number, at) => Number.isNaN(number) === Number.isNaN(other[at]));
    return (
      filledAlike &&
      this.agree(
        one.map((number) => number * factor),
        other,
        { slack },
      )
    );
  }

  isSum(total: Column, parts: Column[]): boolean {
    const sums = this.rows.map((_, at) => parts.reduce((sum, part) => sum + (this.of(part)[at] || 0), 0));
    return this.agree(sums, this.of(total), { slack: 0.002 * parts.length });
  }

  isProduct(product: Column, raw: Column, factors: number[]): boolean {
    return (
      factors.some((factor) => factor !== 1) &&
      this.agree(
        this.of(raw).map((number, at) => number * (factors[at] ?? NaN)),
        this.of(product),
        { slack: 0.5 },
      )
    );
  }

  /** Whether `states` rise by `use` from each row to the next, with or without the rows' multipliers. */
  countsUp(states: Column, use: Column, factors: number[], fewest: number): boolean {
    const [numbers, used] = [this.of(states), this.of(use)];
    const rises = numbers.slice(1).map((number, at) => number - (numbers[at] as number));
    const ways = [rises, rises.map((rise, at) => rise * (factors[at + 1] ?? 1))];
    return ways.some((own) => [used.slice(1), used].some((other) => this.agree(own, other, { share: 0.7, fewest })));
  }

  /** Whether each row opens with the state that the row before it closed with, or closes `use` higher than it opened. */
  isPair(opening: Column, closing: Column, use?: Column): boolean {
    const [opened, closed] = [this.of(opening), this.of(closing)];
    if (
      this.agree(opened.slice(1), closed, { share: 0.7 }) &&
      closed.some((number, at) => number > (opened[at] as number))
    )
      return true;
    return (
      use !== undefined &&
      this.agree(
        closed.map((number, at) => number - (opened[at] as number)),
        this.of(use),
        { share: 0.7 },
      )
    );
  }

  /** One for each of the rows that `of` gives. */
  each<Value>(read: (row: number) => Value): Value[] {
    return this.rows.map(read);
  }
}
