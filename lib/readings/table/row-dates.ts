import { addDays, addMonths, monthNumber, yearOf } from '@/lib/core/calendar';
import { msg } from '@/lib/i18n/message';
import { between } from '../file/table';
import { choices, refuseRow, type Inquiry } from './inquiry';
import type { Layout } from './layout';
import type { Part } from './parts';
import { dayNumberOf } from './probe';
import { countsQuarters } from './quarters';
import type { StampReader } from './stamp';
import type { TimeColumns } from './time-columns';
import { titledPeriod, titledYear } from './titles';
import { ordinalOf, whenIn, whenOf } from './when';
import { fold, TOTALS } from './words';

/** Stands in until the user has named the first day. */
const ANY_DAY = '2001-01-01';

/** Reads a row's date into `stamp`, with what the cell leaves out taken from the row, the titles or the user. */
export class RowDates {
  private suppliedYear = 0;
  private month?: string;
  private years?: Map<number, number>;
  private counted = 0;
  private lastDay = 0;
  private readonly column: number;
  private readonly quarters: boolean;
  private readonly ordinals: boolean;
  private readonly usual: boolean;

  constructor(
    private readonly layout: Layout,
    private readonly part: Part,
    private readonly when: TimeColumns,
    private readonly stamp: StampReader,
    private readonly inquiry: Inquiry,
  ) {
    this.column = when.date.index;
    this.quarters = countsQuarters(layout, when.date, inquiry);
    this.ordinals = layout.style === 'numeric' && when.date.sample.some(ordinalOf);
    this.usual = (layout.style === 'plain' || layout.style === 'numeric') && !this.ordinals;
  }

  /** False if the row has no date. `dayRow` has the day of the month, where that is a column of its own. */
  read(row: number, dayRow = row): boolean {
    const { stamp, when } = this;
    if (!this.readCell(row)) return false;
    if (stamp.first === 0 && (stamp.form === 'month' || stamp.form === 'ymd'))
      stamp.first = this.suppliedYear = this.yearOf(row);
    if (when.day && stamp.form === 'month') {
      const cell = this.layout.table.cell(dayRow, when.day.index);
      if (!stamp.readText(`${stamp.first}-${stamp.second}-${parseInt(cell)}`)) refuseRow('badDate', dayRow, cell);
    }
    return true;
  }

  private readCell(row: number): boolean {
    const { stamp, column, layout } = this;
    if (!(this.usual ? stamp.read(row, column) : this.readStyled(row)) || stamp.form === 'none') {
      // "január 2025 (odhad)" and "Stav k 31.12.2024" are dates; "Spolu január" is a total.
      const cell = layout.table.cell(row, column);
      const worded =
        layout.style !== 'day' &&
        layout.table.filled(row).length > 1 &&
        /\p{L}{3}|\*/u.test(cell) &&
        !/\d:\d\d/.test(cell) &&
        !TOTALS.test(fold(cell));
      if (!worded || !stamp.readWhen(whenIn(cell))) return false;
    }
    if (this.quarters && stamp.form === 'month' && stamp.months === 1)
      [stamp.second, stamp.months] = [3 * stamp.second - 2, 3];
    return true;
  }

  private readStyled(row: number): boolean {
    const { stamp, column } = this;
    const { table, style } = this.layout;
    const cell = table.cell(row, column);
    if (style === 'day') return dayNumberOf(cell) > 0 && this.readDay(dayNumberOf(cell));
    if (style === 'year') return stamp.readWhen(whenOf(cell));
    if (style === 'unknown') return cell !== '' && stamp.readText(this.start('readings.ask.month').slice(0, 7));
    if (style === 'counted') return !TOTALS.test(fold(cell)) && stamp.readText(this.nextCounted());
    return this.ordinals && ordinalOf(cell) ? stamp.readText(`0000-${ordinalOf(cell)}`) : stamp.read(row, column);
  }

  private start(question: 'readings.ask.month' | 'readings.ask.year' | 'readings.ask.firstRow'): string {
    const { start } = this.inquiry.options;
    if (!start) this.inquiry.ask('start', msg(question));
    return start ?? ANY_DAY;
  }

  private nextCounted(): string {
    const { covers } = this.inquiry.options;
    const start = this.start('readings.ask.firstRow');
    if (covers !== 'day' && covers !== 'month')
      this.inquiry.ask('covers', msg('readings.ask.eachRow'), [
        { value: 'month', label: msg('readings.choice.oneMonth') },
        ...choices('day'),
      ]);
    return (covers === 'day' ? addDays : addMonths)(start, this.counted++);
  }

  /** Days that start again at 1 are those of the next month. */
  private readDay(day: number): boolean {
    if (!this.month) {
      const titled = this.inquiry.corrections.start ? undefined : titledPeriod(this.layout);
      const year = titled && (titled.year || titledYear(this.layout) || yearOf(this.start('readings.ask.year')));
      this.month = titled
        ? `${year}-${String(titled.month).padStart(2, '0')}`
        : this.start('readings.ask.month').slice(0, 7);
    }
    if (day < this.lastDay - 20) this.month = addMonths(this.month, 1);
    this.lastDay = day;
    return this.stamp.readText(`${yearOf(this.month)}-${monthNumber(this.month)}-${day}`);
  }

  yearOf(row: number): number {
    if (!this.years) {
      const kept = { ...this.stamp };
      this.years = this.supplyYears();
      Object.assign(this.stamp, kept);
    }
    return this.years.get(row) ?? this.suppliedYear;
  }

  /** The year of each row that has none: its own cell's, else one that runs on from the title or from the rows around. */
  private supplyYears(): Map<number, number> {
    const { stamp, layout, when, inquiry } = this;
    const { table } = layout;
    const yearAt = (row: number): number => {
      const end = when.endDate && whenOf(table.cell(row, when.endDate.index));
      if (end?.year) return end.year - (end.month < stamp.second ? 1 : 0);
      return (when.year && Number(table.cell(row, when.year.index))) || 0;
    };
    // Rows under a merged month belong to several parts, and all of them need its year.
    const own = this.part.rows?.every((row) => !table.isEmpty(row, this.column)) && !when.year && this.part.rows;
    const dated = (own || between(layout.firstRow, table.rowCount)).flatMap((row) =>
      this.readCell(row) && (stamp.form === 'month' || stamp.form === 'ymd')
        ? [{ row, month: stamp.second, months: stamp.months, year: stamp.first || yearAt(row) }]
        : [],
    );
    const shortest = Math.min(...new Set(dated.map(({ months }) => months)));
    const rows = dated.filter(({ months }) => months === shortest);
    const moves = rows.slice(1).map(({ month }, at) => Math.sign(month - (rows[at]?.month ?? 0)));
    const way = moves.filter((move) => move < 0).length > Math.max(1, moves.filter((move) => move > 0).length) ? -1 : 1;
    const turns = (at: number): boolean => moves[at - 1] === -way;
    const known = rows.findIndex(({ year }) => year);
    // A December on top of the title's year is the state that it opens with.
    const carried = way > 0 && rows[0]?.month === 12 && turns(1);
    const titled = inquiry.options.start ? 0 : titledYear(layout);
    let year =
      known >= 0
        ? (rows[known]?.year ?? 0) - way * rows.filter((_, at) => at <= known && turns(at)).length
        : titled
          ? titled - (carried ? 1 : 0)
          : yearOf(this.start('readings.ask.year'));
    this.suppliedYear = year;
    return new Map(rows.map(({ row, year: written }, at) => [row, (year = written || year + (turns(at) ? way : 0))]));
  }
}
