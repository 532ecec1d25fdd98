import { addMonths, daysInMonth, monthNumber, monthOf, yearOf, type Day } from '@/lib/core/calendar';
import { msg } from '@/lib/i18n/message';
import type { Inquiry } from '../table/inquiry';
import type { Layout } from '../table/layout';
import type { Timeline } from '../table/timeline';
import { STATES, titledYear, titlesOf } from '../table/titles';
import { DAYS_WORD, fold, PAPERWORK_WORD } from '../table/words';

// A total dated the 1st is for the month that begins then, or for the one that was read then. No list knows every
// word for a reading day, so it is the header that says no more than "date" that is trusted.

const PERIOD = /obdobi|period|zeitraum|interval/;
const ONLY_DATE =
  /\b(datum\w*|date\w*|den|day|tag|cas\w*|time\w*|\w*stamp|znacka|peciatka|razitko|\w*zeit|kalendar\w*|dodavk\w*|rok|year|spotreb\w*|odber\w*|consum\w*|usage|local|miestny|mistni|utc|sec|cet|[dmyr]+|and|of|za|[td]s|dt|index|label|category)\b/g;

type Stamp = 'start' | 'end';

/** What a column with each row's number of days shows. */
function byDayCounts({ table, columns }: Layout, { rows }: Timeline, days: Day[]): Stamp | undefined {
  const column = columns.find(({ header, kind }) => kind === 'number' && DAYS_WORD.test(fold(header)));
  if (!column || days.length !== rows.length) return undefined;
  const fits = (shift: number): boolean =>
    days.every((day, at) =>
      table.holds(rows[at] as number, column.index, String(daysInMonth(addMonths(monthOf(day), shift)))),
    );
  return fits(0) === fits(-1) ? undefined : fits(0) ? 'start' : 'end';
}

/** "Stav" is a meter's only over numbers, and "stav k" dates the sheet. */
function speaksOfReadings(layout: Layout): boolean {
  const titles = titlesOf(layout).flat().map(fold);
  const headers = layout.columns.flatMap(({ header, kind }) => (kind === 'number' ? [fold(header)] : []));
  return [...titles.filter((title) => !/\bstav ku? /.test(title)), ...headers].some((text) => STATES.test(text));
}

/** Which end of its month each of these first days marks; none if the table leaves it open. */
export function stampOfFirsts(days: Day[], layout: Layout, timeline: Timeline, inquiry: Inquiry): Stamp | undefined {
  const counted = byDayCounts(layout, timeline, days);
  if (counted) return counted;
  const distinct = [...new Set(days)].sort();
  const [first, last] = [distinct[0] as Day, distinct.at(-1) as Day];
  // A sheet for 2025 holds nothing that began in 2026.
  const year = titledYear(layout);
  if (last === `${year + 1}-01-01` && yearOf(first) === year && monthNumber(first) > 1) return 'end';
  const header = fold(timeline.used[0]?.header ?? '');
  // A year of readings runs from 1 February to 1 January.
  const shifted = distinct.length % 12 === 0 && monthNumber(first) === 2 && monthNumber(last) === 1;
  if (shifted || PAPERWORK_WORD.test(header)) return undefined;
  if (PERIOD.test(header) || !(/[a-z]{2}/.test(header.replace(ONLY_DATE, '')) || speaksOfReadings(layout)))
    return 'start';
  // As reading days, these dates would begin the table with a December.
  if (monthNumber(first) !== 1) return undefined;
  inquiry.note(msg('readings.note.ownMonth'));
  return 'start';
}
