import { DAY_MS } from '@/lib/core/calendar';
import { EARLIEST_DAY, LATEST_DAY } from '@/lib/core/input';
import { msg } from '@/lib/i18n/message';
import type { Table } from '../file/table';
import type { FileOptions } from '../options';
import { choices, refuseRow, type Inquiry } from './inquiry';
import type { DateForm, StampReader } from './stamp';

type Order = NonNullable<FileOptions['dateOrder']>;

interface Written {
  form: DateForm;
  numbers: [number, number, number];
  row: number;
  column: number;
}

const [EARLIEST, LATEST] = [Date.parse(EARLIEST_DAY), Date.parse(LATEST_DAY)];

/** Days since 1970, or NaN if the date does not exist in that order. */
function dayOf({ form, numbers: [first, second, third] }: Written, order: Order): number {
  const yearFirst = form === 'ymd' || form === 'month' || order === 'ymd';
  const [year, month, day] = yearFirst
    ? [first, second, third]
    : order === 'dmy'
      ? [third, second, first]
      : [third, first, second];
  const time = Date.UTC(year < 100 ? year + (year < 90 ? 2000 : 1900) : year, month - 1, day);
  const exists = month >= 1 && month <= 12 && new Date(time).getUTCDate() === day;
  return exists && time >= EARLIEST && time <= LATEST ? time / DAY_MS : NaN;
}

/** The share of the days between the first and the last that are present. */
function density(days: number[]): number {
  const sorted = Int32Array.from(new Set(days)).sort();
  return sorted.length / ((sorted.at(-1) ?? 0) - (sorted[0] ?? 0) + 1);
}

/** A table's distinct dates as written. Whether the day or the month comes first is settled once all are known. */
export class DateList {
  private readonly written: Written[] = [];
  private readonly places = new Map<number, number>();
  private lastKey = -1;
  private lastPlace = 0;

  constructor(private readonly table: Table) {}

  /** The place in the list of the date that `stamp` has just read. */
  add(
    { form, first, second, third }: Pick<StampReader, 'form' | 'first' | 'second' | 'third'>,
    row: number,
    column: number,
  ): number {
    const key = (first * 32 + second) * 10_000 + third;
    if (key === this.lastKey) return this.lastPlace;
    let place = this.places.get(key);
    if (place === undefined) {
      place = this.written.push({ form, numbers: [first, second, third], row, column }) - 1;
      this.places.set(key, place);
    }
    this.lastKey = key;
    return (this.lastPlace = place);
  }

  /** Each date's day since 1970. `timed` rows are far likelier to run from day to day than to leap from month to month. */
  resolve(inquiry: Inquiry, timed: boolean, monthly: boolean): Int32Array {
    const loose = this.written.filter(({ form }) => form === 'dotted' || form === 'open');
    const order = loose.length > 0 ? (inquiry.source.dateOrder = this.orderOf(loose, inquiry, timed, monthly)) : 'ymd';
    return Int32Array.from(this.written, (date) => {
      const day = dayOf(date, order);
      return Number.isNaN(day)
        ? refuseRow('badDate', this.table.origin(date.row), this.table.cell(date.row, date.column))
        : day;
    });
  }

  private orderOf(dates: Written[], inquiry: Inquiry, timed: boolean, monthly: boolean): Order {
    if (inquiry.corrections.dateOrder) return inquiry.corrections.dateOrder;
    const readings = (['dmy', 'mdy', 'ymd'] as const).map((order) => {
      const days = dates.map((date) => dayOf(date, order));
      return { order, days, faults: days.filter(Number.isNaN).length };
    });
    const fewest = Math.min(...readings.map(({ faults }) => faults));
    const possible = readings.filter(({ faults }) => faults === fewest);
    const [{ order, days }] = possible as [(typeof possible)[number]];
    // With dots the day comes first wherever these files are written.
    if (dates.every(({ form }) => form === 'dotted') && (order === 'dmy' || fewest > 0)) return 'dmy';
    const rivals = possible.filter((other) => other.days.some((day, at) => day !== days[at]));
    if (fewest > 0 || rivals.length === 0) return order;
    if (inquiry.options.dateOrder) return inquiry.options.dateOrder;
    const fits = ({ days: own }: { days: number[] }): boolean =>
      timed
        ? own.length > 1 && density(own) > 0.5
        : monthly && own.every((day) => new Date(day * DAY_MS).getUTCDate() === 1);
    const [fitting, another] = possible.filter(fits);
    const date = dates.find((_, at) => rivals[0]?.days[at] !== days[at]) as Written;
    const value = this.table.cell(date.row, date.column);
    if (fitting && !another)
      inquiry.note(msg('readings.note.dateOrder', { value, order: msg(`readings.choice.${fitting.order}`) }));
    else
      inquiry.ask(
        'dateOrder',
        msg('readings.ask.dateOrder', { value, row: String(this.table.origin(date.row) + 1) }),
        choices(...possible.map((reading) => reading.order)),
      );
    return fitting?.order ?? order;
  }
}
