import { countDays, DAY_MS } from '@/lib/core/calendar';
import { activeOf } from './periods/figures';
import { QUARTER_HOUR_MS } from './profile';
import type { TableData } from './read-table';

// Whether tables continue one another as one point's readings would.

/** One point's mean power may differ so many times from one table to the next. */
const SEASONAL = 3;

interface Course {
  /** In ms since the epoch; `to` is exclusive. */
  from: number;
  to: number;
  /** The mean power in milliwatts. */
  power: number;
}

function courseOf({ profile, periods = [] }: TableData): Course {
  if (profile) {
    const { start, channels } = profile;
    const measured = channels.offtake.filter((value) => value >= 0);
    const power = measured.reduce((sum, value) => sum + value, 0) / measured.length;
    return { from: start, to: start + channels.offtake.length * QUARTER_HOUR_MS, power };
  }
  const [from = '', to = ''] = [
    periods.map((own) => own.from).sort()[0],
    periods
      .map((own) => own.to)
      .sort()
      .at(-1),
  ];
  const energy = periods.reduce((sum, { figures }) => sum + (activeOf(figures) ?? 0), 0);
  const hours = periods.reduce((sum, period) => sum + 24 * countDays(period), 0);
  return { from: Date.parse(from), to: Date.parse(to) + DAY_MS, power: energy / hours };
}

/** Each begins where another ends, at a like level. Meter states have checks of their own where they meet. */
export function areSeamless(tables: TableData[]): boolean {
  if (tables.every(({ dials }) => dials?.length)) return true;
  const courses = tables.map(courseOf).sort((a, b) => a.from - b.from);
  return courses.slice(1).every(({ from, power }, at) => {
    const before = courses[at] as Course;
    return from - before.to <= DAY_MS && power <= SEASONAL * before.power && before.power <= SEASONAL * power;
  });
}
