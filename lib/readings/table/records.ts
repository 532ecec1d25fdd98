import { addMonths, dayAt, DAY_MS } from '@/lib/core/calendar';
import { msg } from '@/lib/i18n/message';
import { DateList } from './dates';
import { refuseRow, type Inquiry } from './inquiry';
import type { Column, Layout } from './layout';
import { meaningOf } from './meaning';
import { NumberReader } from './numbers';
import type { Part } from './parts';
import { RowDates } from './row-dates';
import { NO_OFFSET, StampReader } from './stamp';
import type { TimeColumns } from './time-columns';
import { isYear } from './when';
import { CARRIED, DAYS_WORD, eicIn, fold, MONTH_WORD, TIME_WORD, TOTALS, UNIT_LABEL } from './words';

export const DAY_MINUTES = 1440;
/** The end of a record that states none. */
export const NO_END = -1;
const FOOTER_ROWS = 10;

/** A table's data rows and their stamps as written. */
export interface Records {
  rows: Int32Array;
  /** Minutes since 1970 on the table's own clock. */
  walls: Int32Array;
  /** Minutes ahead of UTC, if the stamps say. */
  offsets?: Int16Array;
  /** Records marked, by one extra second, as the second pass through the autumn's repeated hour. */
  repeats: Set<number>;
  /** Some stamp has a time of day. */
  timed: boolean;
  /** Some stamp is 24:00 or a second short of a whole minute, as only the end of an interval is. */
  ending: boolean;
  /** The dates are names of months or of longer periods. */
  months: boolean;
  /** For each record, how many months its date names: 3 for a quarter, 0 for a day. */
  spans?: Uint8Array;
  /** For rows without a time of day: each period's last day as written, in minutes since 1970. */
  ends?: Int32Array;
  /** With a row per day: the column of each record's value. */
  valueColumns?: Int32Array;
  /** Rows that add up others. */
  sums: number[];
  /** A row before the first month with the state that it opens with. */
  carried?: number;
}

/** A column of each row's number of days shows that the rows are months. */
const countsMonthDays = ({ header, sample }: Column): boolean =>
  DAYS_WORD.test(fold(header)) && sample.some(Boolean) && sample.every((cell) => /^(|2[89]|3[01])$/.test(cell));

/** A row that has no stamp is left out only if it cannot be a reading. True for a row of totals. */
function passOver(
  { table, headerRows }: Layout,
  part: Part,
  row: number,
  stampColumn: number,
  inquiry: Inquiry,
): boolean {
  const cells = table.cells(row);
  const line = cells.filter(Boolean).join(' ');
  if (headerRows.some((header) => header.filter(Boolean).join(' ') === line)) return false;
  const numbers = new NumberReader(table);
  const values = part.columns.filter(({ kind, index }) => kind === 'number' && !Number.isNaN(numbers.read(row, index)));
  const total = TOTALS.test(fold(line)) || (isYear(cells[stampColumn] ?? '') && values.length > 0);
  let next = row + 1;
  while (next < table.rowCount && table.isBlank(next)) next++;

  const stamps = part.columns
    .filter(({ kind }) => ['date', 'dateTime', 'time'].includes(kind))
    .map(({ index }) => cells[index] ?? '')
    .join('');
  // Under the data there may be a total with no label, or a few lines such as a count of rows.
  const footer = stamps ? !/\d/.test(stamps) && table.rowCount - next < FOOTER_ROWS : next === table.rowCount;
  const shown = table.origin(row);
  // A row of numbers alone is a subtotal if it proves to add up.
  if (!stamps && !footer && values.length > 0 && values.length === table.filled(row).length) return true;
  // A word over a value like the one above it is a mistyped month.
  const ratio = values[0] ? numbers.read(row, values[0].index) / numbers.read(row - 1, values[0].index) : NaN;
  const mistyped =
    /^\p{L}+$/u.test(stamps) &&
    !meaningOf(stamps).role &&
    ratio > 0.4 &&
    ratio < 2.5 &&
    !table.isEmpty(row - 1, stampColumn);
  if (values.length > 0 && !total && (!footer || mistyped)) refuseRow('badDate', shown, cells[stampColumn] ?? '');
  const isHeader =
    TIME_WORD.test(fold(cells[stampColumn] ?? '')) &&
    part.columns.some(({ kind, index }) => kind === 'number' && meaningOf(cells[index] ?? '').unit);
  const another = (eicIn(line) ?? part.eic) !== part.eic || (!total && (isHeader || UNIT_LABEL.test(fold(line))));
  if (another && table.rowCount - next > FOOTER_ROWS) refuseRow('secondTable', shown, line);
  if (!total)
    inquiry.report('skipped', [shown, shown], () =>
      msg('readings.finding.skipped', { row: String(shown + 1), value: line.slice(0, 60) }),
    );
  return total;
}

/** The row above whose date a row shares: one of several tariffs, meters or days under a merged cell. */
function rowWithDate({ table, firstRow }: Layout, part: Part, when: TimeColumns, row: number): number | undefined {
  const own = when.day ? [when.day] : part.keys;
  if (!table.isEmpty(row, when.date.index) || own.every(({ index }) => table.isEmpty(row, index))) return undefined;
  if (TOTALS.test(fold(table.cells(row).join(' ')))) return undefined;
  while (row > firstRow && table.isEmpty(row, when.date.index)) row--;
  return row;
}

function eachRow(rows: number[] | undefined, first: number, count: number, take: (row: number) => void): void {
  for (let at = 0; at < count; at++) take(rows ? (rows[at] as number) : first + at);
}

/** Turns minutes of the day into minutes since 1970. `places` are each record's in `days`. */
function addDays(walls: Int32Array, places: Int32Array, days: Int32Array, lateMidnight: boolean): void {
  for (let at = 0; at < walls.length; at++) {
    const minutes = walls[at] as number;
    walls[at] =
      (days[places[at] as number] as number) * DAY_MINUTES +
      (lateMidnight && minutes === DAY_MINUTES - 1 ? DAY_MINUTES : minutes);
  }
}

export function readRecords(layout: Layout, part: Part, when: TimeColumns, inquiry: Inquiry): Records {
  const { table, firstRow, headerRows, columns } = layout;
  const capacity = part.rows?.length ?? table.rowCount - firstRow;
  const [rows, places, walls] = [new Int32Array(capacity), new Int32Array(capacity), new Int32Array(capacity)];
  const [offsets, spans] = [new Int16Array(capacity), new Uint8Array(capacity)];
  const stamp = new StampReader(table, layout.style === 'numeric');
  const dates = new DateList(table);
  const rowDates = new RowDates(layout, part, when, stamp, inquiry);
  const [repeats, sums, untils] = [new Set<number>(), [] as number[], new Map<number, string>()];
  const dateAt = when.date.index;
  const timeAt = when.time?.index ?? -1;
  const headerWidth =
    table.separator === ',' && headerRows.length > 0 && !layout.made
      ? columns.findLastIndex(({ header }) => header) + 1
      : Infinity;
  let [count, place, zoned, monthly] = [0, -1, 0, 0];
  let [timed, ending] = [false, false];
  let carried: number | undefined;
  const readShared = (row: number): boolean => {
    const above = rowWithDate(layout, part, when, row);
    return above !== undefined && rowDates.read(above, row);
  };

  eachRow(part.rows, firstRow, capacity, (row) => {
    if (table.isBlank(row)) return;
    if (rowDates.read(row) || (timeAt < 0 && readShared(row))) {
      if (stamp.form === 'month') spans[count] = Math.min(stamp.months, 255);
      if (stamp.form === 'month') monthly++;
      if (stamp.until && stamp.seconds <= 0) untils.set(count, stamp.until.replace(/^0000/, String(stamp.first)));
      place = dates.add(stamp, row, dateAt);
    } else if (!(place >= 0 && timeAt >= 0 && table.isEmpty(row, dateAt) && stamp.read(row, timeAt))) {
      if (count === 0 && CARRIED.test(fold(table.cells(row).find(Boolean) ?? ''))) carried = row;
      else if (passOver(layout, part, row, dateAt, inquiry)) sums.push(row);
      return;
    }
    if (timeAt >= 0 && !(stamp.read(row, timeAt) && stamp.seconds >= 0)) {
      if (!table.isEmpty(row, timeAt) && !TOTALS.test(fold(table.cells(row).join(' '))))
        refuseRow('badTime', row, table.cell(row, timeAt));
      sums.push(row);
      return;
    }
    if (table.width(row) > headerWidth && /^\d+$/.test(table.cell(row, headerWidth)))
      refuseRow('splitNumber', row, table.cells(row).join(','));
    const { seconds } = stamp;
    if (seconds > 0) {
      const spare = seconds % 60;
      const minutes = ((seconds + 30) / 60) | 0;
      if (spare === 1) repeats.add(count);
      if (spare === 59 || minutes >= DAY_MINUTES - 1) ending = true;
      walls[count] = minutes;
      timed = true;
    }
    if (stamp.offset !== NO_OFFSET) zoned++;
    if (zoned !== 0 && zoned !== count + 1) refuseRow('mixedOffsets', row, table.cell(row, dateAt));
    offsets[count] = stamp.offset;
    places[count] = place;
    rows[count++] = row;
  });
  // The carried state was read as the first month began.
  if (carried !== undefined && spans[0]) [rows[count], places[count++]] = [carried, places[0] as number];
  else if (carried !== undefined) passOver(layout, part, carried, dateAt, inquiry);

  const endsAt = timed ? undefined : readEnds(rows.subarray(0, count), untils, when, stamp, dates, rowDates, layout);
  const days = dates.resolve(
    inquiry,
    timed || columns.length > 23 || count > 400,
    MONTH_WORD.test(fold(when.date.header)) || endsAt !== undefined || columns.some(countsMonthDays),
  );
  // Some meters end the day at 23:59.
  const lateMidnight = ending && !walls.includes(DAY_MINUTES - 2);
  addDays(walls.subarray(0, count), places, days, lateMidnight);
  const lastDay = ({ place: own, months }: End): number => {
    const day = days[own] as number;
    return months ? Date.parse(addMonths(dayAt(day * DAY_MS), months)) / DAY_MS - 1 : day;
  };
  return {
    rows: rows.subarray(0, count),
    walls: walls.subarray(0, count),
    offsets: zoned > 0 ? offsets.subarray(0, count) : undefined,
    repeats,
    timed,
    ending: ending && (lateMidnight || !walls.some((wall) => wall % DAY_MINUTES === DAY_MINUTES - 1)),
    months: monthly > 0 && monthly >= count / 2,
    spans: monthly > 0 ? spans.subarray(0, count) : undefined,
    ends: endsAt && Int32Array.from(endsAt, (end) => (end ? lastDay(end) * DAY_MINUTES : NO_END)),
    sums,
    carried,
  };
}

interface End {
  place: number;
  months: number;
}

/** The place in `dates` of each row's second date, from a column of its own or from a range in the first. */
function readEnds(
  rows: Int32Array,
  untils: Map<number, string>,
  { date, endDate }: TimeColumns,
  stamp: StampReader,
  dates: DateList,
  rowDates: RowDates,
  { table }: Layout,
): (End | undefined)[] | undefined {
  if (!endDate && untils.size === 0) return undefined;
  const { index } = endDate ?? date;
  return [...rows].map((row, at) => {
    const until = untils.get(at);
    if (!endDate && !until) return undefined;
    const read = endDate ? stamp.read(row, index) : stamp.readText(until ?? '');
    if (!read || stamp.form === 'none') refuseRow('badDate', table.origin(row), table.cell(row, index));
    if (stamp.first === 0) stamp.first = rowDates.yearOf(row);
    return { place: dates.add(stamp, row, index), months: stamp.form === 'month' ? stamp.months : 0 };
  });
}
