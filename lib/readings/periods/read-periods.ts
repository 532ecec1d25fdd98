import type { DayRange } from '@/lib/core/calendar';
import { msg } from '@/lib/i18n/message';
import type { Chosen } from '../columns/choose-columns';
import { givenFactor, statedFactor } from '../columns/multiplier';
import type { Values } from '../columns/values';
import { refuseRow, type Inquiry } from '../table/inquiry';
import type { Layout } from '../table/layout';
import type { Part } from '../table/parts';
import type { Timeline } from '../table/timeline';
import { entriesOf, type Entry } from './entries';
import { added, isEmpty, scaled, type Period } from './figures';
import { rangesOf } from './ranges';
import { readStates, type StatesRead } from './read-states';
import { isAnotherMeter, type Dial } from './registers';

function readUse(layout: Layout, timeline: Timeline, entries: Entry[], chosen: Chosen, inquiry: Inquiry): StatesRead {
  const { table } = layout;
  const { ratios, multiplied, columns } = chosen;
  const factor =
    givenFactor(ratios, inquiry) ??
    (multiplied ? undefined : statedFactor(layout, ratios, timeline.rows, false, inquiry));
  const opensEmpty = entries.length > 1 && isEmpty(entries[0]?.use ?? {}) && !isEmpty(entries[1]?.use ?? {});
  const ranges = rangesOf(
    layout,
    timeline,
    [...timeline.rows].map((row) => table.origin(row)),
    opensEmpty,
    inquiry,
  );
  const covered = new Set<Entry>(opensEmpty && !timeline.months ? entries.slice(0, 1) : []);
  const periods = entries.flatMap((entry) => {
    if (covered.has(entry) || entry.row === timeline.carried) return [];
    // One value in a cell that is merged over several rows is for all of them.
    const merge = table.mergeAt(entry.row, columns[0]?.index ?? 0);
    const under = merge ? entries.filter(({ row }) => row >= merge.top && row <= merge.bottom) : [entry];
    for (const other of under) covered.add(other);
    const to = (ranges[(under.at(-1) as Entry).record] as DayRange).to;
    const figures = scaled((under.find(({ use }) => !isEmpty(use)) ?? entry).use, factor?.(entry.row) ?? 1);
    return [{ from: (ranges[entry.record] as DayRange).from, to, entry, figures }];
  });
  return { periods, dials: [] };
}

/** A table of totals or of meter states as periods, with the states themselves. */
export function readPeriods(
  layout: Layout,
  part: Part,
  timeline: Timeline,
  chosen: Chosen,
  values: Values[],
  inquiry: Inquiry,
): { periods: Period[]; dials: Dial[] } {
  const entries = entriesOf(layout, part, timeline, values, inquiry);
  const counted = chosen.columns.some(({ holds }) => holds === 'state');
  const read = (counted ? readStates : readUse)(layout, timeline, entries, chosen, inquiry);
  const periods: (Period & Pick<Entry, 'meter'>)[] = [];
  for (const { from, to, entry, figures } of read.periods) {
    const { line: row, meter } = entry;
    const last = periods.at(-1);
    if (to < from) refuseRow('badDate', row, to);
    if (isEmpty(figures))
      inquiry.report('skipped', [row, row], () => msg('readings.finding.noTotal', { row: String(row + 1) }));
    // The old and the new meter each have a row for the month of the replacement.
    else if (
      last?.from === from &&
      last.to === to &&
      (isAnotherMeter(last, entry) || (counted && isOtherCount(entries, last.row, entry)))
    )
      last.figures = added(last.figures, figures);
    else periods.push({ from, to, row, figures, meter, inquiry });
  }
  return { periods, dials: read.dials };
}

/** Whether a row's states are not just those of an earlier row again. */
function isOtherCount(entries: Entry[], line: number, entry: Entry): boolean {
  const earlier = entries.find((other) => other.line === line);
  const same = (holds: 'state' | 'opening'): boolean =>
    !isEmpty(entry[holds]) && JSON.stringify(earlier?.[holds]) === JSON.stringify(entry[holds]);
  return !same('state') && !same('opening');
}
