import { daysOfRun } from '@/lib/billing/billable';
import { DAY_MS } from '@/lib/core/calendar';
import { instantAt } from '@/lib/readings/clock';
import { QUARTER_HOUR_MS, type Profile } from '@/lib/readings/profile';

/** A month or a year (`2025-03`, `2025`) at one steady power. */
export function steadyProfile(period: string, kw: number): Profile {
  const { from, to } = daysOfRun(period);
  const [start, end] = [instantAt(Date.parse(from), 'local'), instantAt(Date.parse(to) + DAY_MS, 'local')];
  const offtake = new Float64Array((end - start) / QUARTER_HOUR_MS).fill(Math.round(kw * 1e6));
  return { start, clock: 'local', channels: { offtake } };
}
