import type { Column, Layout } from './layout';
import { CONSUMED, INWARD, meaningOf, OPENING } from './meaning';
import { isYear, whenOf } from './when';
import { DAY_WORD, fold, MONTH_WORD, PAPERWORK_WORD, READING_DAY, stampIn, UTC_WORD, YEAR_WORD } from './words';

/** The columns that say when. A stamp has a date and perhaps a time of its own; a second stamp ends the row's period. */
export interface TimeColumns {
  date: Column;
  time?: Column;
  endDate?: Column;
  endTime?: Column;
  year?: Column;
  /** With a column of months: the day of the month. */
  day?: Column;
}

const varies = (column: Column | undefined): boolean => new Set(column?.sample).size > 1;
const opens = ({ header }: Column): boolean => stampIn(header) === 'start' || OPENING.test(fold(header));

/** Whether two columns of dates are the two ends of each row's period. */
export function arePaired(date: Column, endDate: Column): boolean {
  return (
    stampIn(endDate.header) === 'end' ||
    !endDate.header ||
    endDate.header === date.header ||
    (opens(date) && READING_DAY.test(fold(endDate.header)))
  );
}

function columnsOf({ columns }: Layout, kind: Column['kind']): Column[] {
  const ofKind = columns.filter((column) => column.kind === kind);
  const measured = ofKind.filter(({ header }) => !PAPERWORK_WORD.test(fold(header)));
  const dated = columns.some((other) => other.kind === 'date' && !PAPERWORK_WORD.test(fold(other.header)));
  const all = measured.length > 0 || (dated && kind !== 'date') ? measured : ofKind;
  // A date that is the same in every row, such as the day of the export, says nothing beside one that changes.
  const telling = all.filter((column) => varies(column) || stampIn(column.header));
  const found = telling.length > 0 ? telling : all;
  const [from, to] = [found.find(opens), found.find(({ header }) => stampIn(header) === 'end')];
  if (from && to && from !== to) return [from, to];
  const utc = found.slice(0, 2).filter(({ header }) => UTC_WORD.test(fold(header)));
  return found.length > 1 && utc.length === 1 ? utc : found;
}

/** Of a period and a day in one row, the period is what a consumption is for, and the day is when a state was read. */
function chooseDates({ columns }: Layout, dates: Column[]): Column[] {
  const [first, second] = dates;
  if (!first || !second || (arePaired(first, second) && second.header)) return dates;
  const isPeriod = ({ header, sample }: Column): boolean =>
    MONTH_WORD.test(fold(header)) || sample.some((cell) => whenOf(cell)?.months || whenOf(cell)?.until);
  const [period, day] = [dates.find(isPeriod), dates.find((column) => !isPeriod(column))];
  if (!period || !day) return dates;
  const labels = period.sample.filter(Boolean);
  const once = labels.length > 0.8 * day.sample.length && new Set(labels).size > new Set(day.sample).size / 2;
  const headers = columns.filter(({ kind }) => kind === 'number').map(({ header }) => fold(header));
  const onlyStates =
    headers.some((text) => meaningOf(text).register) &&
    !headers.some(
      (text) => OPENING.test(text) || CONSUMED.test(text) || (INWARD.test(text) && !meaningOf(text).register),
    );
  return once && !onlyStates ? [period] : dates.filter((column) => !isPeriod(column));
}

export function timeColumnsOf(layout: Layout): TimeColumns {
  const { columns, dateColumn = 0, made, style } = layout;
  const main = columns[dateColumn] as Column;
  if (made) return { date: main, time: made === 'pointed' ? columns.find(({ kind }) => kind === 'time') : undefined };
  const [dateTimes, dates] = [columnsOf(layout, 'dateTime'), columnsOf(layout, 'date')];
  const [time, endTime] = columnsOf(layout, 'time');
  if (dateTimes[0] && (varies(dateTimes[0]) || !varies(dates[0]))) {
    // A period may run from a date to "the last day, 23:59".
    const opening = dates.find(({ header }) => stampIn(header) === 'start' && !dateTimes[1] && !time);
    return opening ? { date: opening, endDate: dateTimes[0] } : { date: dateTimes[0], endDate: dateTimes[1] };
  }
  const [date = main, endDate] =
    style === 'day' || style === 'year'
      ? []
      : time
        ? dates.filter(({ header }) => dates.length < 2 || !MONTH_WORD.test(fold(header)))
        : chooseDates(layout, dates);
  const isYears = ({ header, sample, index }: Column): boolean =>
    index !== date.index &&
    (YEAR_WORD.test(fold(header)) ||
      (index < date.index && sample.some(isYear) && sample.every((cell) => !cell || isYear(cell))));
  const day = MONTH_WORD.test(fold(date.header))
    ? columns.find(({ header, kind }) => kind === 'number' && DAY_WORD.test(fold(header)))
    : undefined;
  return {
    date,
    time,
    endDate: endDate && (time || arePaired(date, endDate)) ? endDate : undefined,
    endTime,
    year: columns.find(isYears),
    day,
  };
}
