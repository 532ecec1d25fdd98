import { yearOf } from '@/lib/core/calendar';
import { msg } from '@/lib/i18n/message';
import { DateList } from './dates';
import { refuseRow, type Inquiry } from './inquiry';
import type { Column, Layout } from './layout';
import { NumberReader } from './numbers';
import type { Part } from './parts';
import { NO_OFFSET, StampReader } from './stamp';
import {
  DAY_WORD,
  PAPERWORK_WORD,
  eicIn,
  fold,
  meaningOf,
  MONTH_WORD,
  stampIn,
  TIME_WORD,
  TOTALS,
  UNIT_LABEL,
  UTC_WORD,
  YEAR_WORD,
} from './words';

export const DAY_MINUTES = 1440;
const FOOTER_ROWS = 10;

/** The columns that say when. A stamp has a date and perhaps a time of its own; a second stamp ends the row's period. */
export interface TimeColumns {
  date: Column;
  time?: Column;
  endDate?: Column;
  endTime?: Column;
  year?: Column;
  /** With a column of numbered months: the day of the month. */
  day?: Column;
}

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
  /** The dates are names of months. */
  months: boolean;
  /** For rows without a time of day: each period's end in minutes since 1970, if the table has it. */
  ends?: Int32Array;
  /** With a row per day: the column of each record's value. */
  valueColumns?: Int32Array;
}

export function timeColumnsOf({ columns, dateColumn }: Layout): TimeColumns {
  const of = (kind: Column['kind']): Column[] => {
    const ofKind = columns.filter((column) => column.kind === kind);
    const measured = ofKind.filter(({ header }) => !PAPERWORK_WORD.test(fold(header)));
    const all = measured.length > 0 ? measured : ofKind;
    // A date that is the same in every row, such as the day of the export, says nothing beside one that changes.
    const telling = all.filter(({ sample, header }) => new Set(sample).size > 1 || stampIn(header));
    const [first, second] = telling.length > 0 ? telling : all;
    if (!first || !second) return first ? [first] : [];
    const utc = [first, second].filter(({ header }) => UTC_WORD.test(fold(header)));
    if (utc.length === 1) return utc;
    return stampIn(first.header) === 'end' && stampIn(second.header) === 'start' ? [second, first] : [first, second];
  };
  const [dateTimes, dates, [time, endTime]] = [of('dateTime'), of('date'), of('time')];
  const varies = (column: Column | undefined): boolean => new Set(column?.sample).size > 1;
  const year = columns.find(({ header }) => YEAR_WORD.test(fold(header)));
  if (dateTimes[0] && (varies(dateTimes[0]) || !varies(dates[0]))) {
    // A period may run from a date to "the last day, 23:59".
    const opening = dates.find(({ header }) => stampIn(header) === 'start' && !dateTimes[1] && !time);
    return opening ? { date: opening, endDate: dateTimes[0] } : { date: dateTimes[0], endDate: dateTimes[1] };
  }
  // A column of months beside the days is only a label.
  const [date = columns[dateColumn ?? 0] as Column, endDate] =
    dates.length > 1 ? dates.filter(({ header }) => !MONTH_WORD.test(fold(header))) : dates;
  const day = MONTH_WORD.test(fold(date.header))
    ? columns.find(({ header }) => DAY_WORD.test(fold(header)))
    : undefined;
  return { date, time, endDate, endTime, year, day };
}

/** A row that has no stamp is left out only if it cannot be a reading. */
function passOver({ table, headerRows }: Layout, part: Part, row: number, stampColumn: number, inquiry: Inquiry): void {
  const cells = table.cells(row);
  const line = cells.filter(Boolean).join(' ');
  if (headerRows.some((header) => header.filter(Boolean).join(' ') === line)) return;
  const numbers = new NumberReader(table);
  const values = part.columns.filter(({ kind, index }) => kind === 'number' && !Number.isNaN(numbers.read(row, index)));
  const total = TOTALS.test(fold(line));
  let next = row + 1;
  while (next < table.rowCount && table.isBlank(next)) next++;

  const stamps = part.columns
    .filter(({ kind }) => ['date', 'dateTime', 'time'].includes(kind))
    .map(({ index }) => cells[index] ?? '')
    .join('');
  // Under the data there may be a total with no label, or a few lines such as a count of rows.
  const footer = stamps ? !/\d/.test(stamps) && table.rowCount - next < FOOTER_ROWS : next === table.rowCount;
  if (values.length > 0 && !total && !footer) refuseRow('badDate', row, cells[stampColumn] ?? '');
  const isHeader =
    TIME_WORD.test(fold(cells[stampColumn] ?? '')) &&
    part.columns.some(({ kind, index }) => kind === 'number' && meaningOf(cells[index] ?? '').unit);
  const another = (eicIn(line) ?? part.eic) !== part.eic || (!total && (isHeader || UNIT_LABEL.test(fold(line))));
  if (another && table.rowCount - next > FOOTER_ROWS) refuseRow('secondTable', row, line);
  if (!total)
    inquiry.report('skipped', [row, row], () =>
      msg('readings.finding.skipped', { row: String(row + 1), value: line.slice(0, 60) }),
    );
}

/** Gives a month that has no year the year of its row, of the title, or of the month before it. */
function yearSupplier(
  { table, preamble, columns }: Layout,
  yearColumn: Column | undefined,
  inquiry: Inquiry,
): (row: number, month: number) => number {
  const titled = [
    ...new Set(
      [...preamble.flat(), ...columns.map(({ header }) => header)].flatMap(
        (cell) => cell.match(/(?<![\d.])20\d\d(?!\d)/g) ?? [],
      ),
    ),
  ];
  const { start } = inquiry.options;
  let year = start ? yearOf(start) : titled.length === 1 ? Number(titled[0]) : 0;
  let previous = 0;
  return (row, month) => {
    const own = yearColumn && Number(table.cell(row, yearColumn.index));
    if (own) year = own;
    else if (year === 0) {
      inquiry.ask('start', msg('readings.ask.year'));
      year = 2001;
    } else if (month < previous) year++;
    previous = month;
    return year;
  };
}

export function readRecords(layout: Layout, part: Part, when: TimeColumns, inquiry: Inquiry): Records {
  const { table, firstRow, numericDates, headerRows, columns } = layout;
  const capacity = part.rows?.length ?? table.rowCount - firstRow;
  const [rows, places, walls] = [new Int32Array(capacity), new Int32Array(capacity), new Int32Array(capacity)];
  const offsets = new Int16Array(capacity);
  const stamp = new StampReader(table, numericDates);
  const dates = new DateList(table);
  const yearFor = yearSupplier(layout, when.year, inquiry);
  const repeats = new Set<number>();
  const dateAt = when.date.index;
  const timeAt = when.time?.index ?? -1;
  const headerWidth =
    table.separator === ',' && headerRows.length > 0 ? columns.findLastIndex(({ header }) => header) + 1 : Infinity;
  const numberedMonths = numericDates && MONTH_WORD.test(fold(when.date.header));
  let [count, place, zoned] = [0, -1, 0];
  let [timed, ending] = [false, false];

  for (let at = 0; at < capacity; at++) {
    const row = part.rows ? (part.rows[at] as number) : firstRow + at;
    if (table.isBlank(row)) continue;
    const numbered = numberedMonths && /^\d\d?\.?$/.test(table.cell(row, dateAt));
    if (
      (numbered ? stamp.readText(`0000-${parseInt(table.cell(row, dateAt))}`) : stamp.read(row, dateAt)) &&
      stamp.form !== 'none'
    ) {
      if (stamp.first === 0 && stamp.form === 'month') stamp.first = yearFor(row, stamp.second);
      if (
        when.day &&
        stamp.form === 'month' &&
        !stamp.readText(`${stamp.first}-${stamp.second}-${parseInt(table.cell(row, when.day.index))}`)
      )
        refuseRow('badDate', row, table.cell(row, when.day.index));
      place = dates.add(stamp, row, dateAt);
    } else if (!(place >= 0 && timeAt >= 0 && table.isEmpty(row, dateAt) && stamp.read(row, timeAt))) {
      passOver(layout, part, row, dateAt, inquiry);
      continue;
    }
    if (timeAt >= 0 && !(stamp.read(row, timeAt) && stamp.seconds >= 0)) {
      if (TOTALS.test(fold(table.cells(row).join(' ')))) continue;
      refuseRow('badTime', row, table.cell(row, timeAt));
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
  }

  const endPlaces = timed ? undefined : readEnds(rows.subarray(0, count), when, stamp, dates, layout);
  const days = dates.resolve(
    inquiry,
    timed || columns.length > 23 || count > 400,
    MONTH_WORD.test(fold(when.date.header)) || endPlaces !== undefined,
  );
  // Some meters end the day at 23:59.
  const lateMidnight = ending && !walls.includes(DAY_MINUTES - 2);
  for (let at = 0; at < count; at++) {
    const minutes = walls[at] as number;
    walls[at] =
      (days[places[at] as number] as number) * DAY_MINUTES +
      (lateMidnight && minutes === DAY_MINUTES - 1 ? DAY_MINUTES : minutes);
  }
  return {
    rows: rows.subarray(0, count),
    walls: walls.subarray(0, count),
    offsets: zoned > 0 ? offsets.subarray(0, count) : undefined,
    repeats,
    timed,
    ending: ending && (lateMidnight || !walls.some((wall) => wall % DAY_MINUTES === DAY_MINUTES - 1)),
    months: dates.areMonths,
    ends: endPlaces?.map((endPlace) => (days[endPlace] as number) * DAY_MINUTES),
  };
}

/** The place in `dates` of each row's second date, from a column of its own or from a range in the first. */
function readEnds(
  rows: Int32Array,
  { date, endDate }: TimeColumns,
  stamp: StampReader,
  dates: DateList,
  { table }: Layout,
): Int32Array | undefined {
  const paired = endDate && (stampIn(endDate.header) === 'end' || !endDate.header);
  if (!paired && !(stamp.read(rows[0] ?? 0, date.index) && stamp.until)) return undefined;
  const { index } = paired ? endDate : date;
  return rows.map((row) => {
    const read = stamp.read(row, index) && (paired || stamp.readText(stamp.until));
    return read && stamp.form !== 'none'
      ? dates.add(stamp, row, index)
      : refuseRow('badDate', row, table.cell(row, index));
  });
}
