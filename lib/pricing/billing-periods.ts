import { addDays, monthNumber, yearOf, type Day } from '@/lib/core/calendar';
import { sumIfKnown } from '@/lib/core/decimal';
import type { Measured, Usage } from '@/lib/readings/usage';
import type { BillingFrequency } from '@/lib/tariff/vocabulary';
import { isReadMonthly } from './contract';
import type { Point } from './request';

/** Consecutive usage as one period that keeps its parts. Peaks and power factor stay in the parts: they are monthly. */
function mergeUsage(first: Usage, usage: Usage[]): Usage {
  const parts: Measured[] = usage.flatMap((entry) => entry.parts ?? [entry]);
  const of = (figure: (part: Usage) => string | undefined): string | undefined => sumIfKnown(usage.map(figure));
  const ntByHours = Object.entries(first.ntByHours ?? {}).flatMap(([hours, { windows }]) => {
    const kwh = of((part) => part.ntByHours?.[hours]?.kwh);
    return kwh === undefined ? [] : [[hours, { kwh, windows }] as const];
  });
  const count = (flaw: 'missing' | 'estimated' | 'hourly'): number =>
    usage.reduce((all, { quality }) => all + (quality?.[flaw] ?? 0), 0);
  return {
    from: first.from,
    to: usage.at(-1)?.to ?? first.to,
    kwh: of((part) => part.kwh),
    ntKwh: of((part) => part.ntKwh),
    capacitiveKvarh: of((part) => part.capacitiveKvarh),
    supplyKwh: of((part) => part.supplyKwh),
    ...(ntByHours.length > 0 && { ntByHours: Object.fromEntries(ntByHours) }),
    ...(usage.some(({ quality }) => quality) && {
      quality: { missing: count('missing'), estimated: count('estimated'), hourly: count('hourly') },
    }),
    parts,
  };
}

type Billed = Pick<Point, 'voltage' | 'metering' | 'billing'>;

export function billingOf(point: Billed): BillingFrequency {
  return point.billing ?? (isReadMonthly(point) ? 'month' : 'year');
}

const MONTHS = { month: 1, quarter: 3, year: 12 };

/** The same for all days of one calendar month, quarter or year. */
export function cycleOf(day: Day, billing: BillingFrequency): number {
  return Math.floor((yearOf(day) * 12 + monthNumber(day) - 1) / MONTHS[billing]);
}

/** Monthly usage as the point is priced: by its billing periods, but month by month wherever monthly peaks count. */
export function toBillingPeriods(usage: Usage[], point: Billed): Usage[] {
  const billing = billingOf(point);
  if (isReadMonthly(point) || billing === 'month') return usage;
  const runs: [Usage, ...Usage[]][] = [];
  for (const entry of usage) {
    const run = runs.at(-1);
    const last = run?.at(-1);
    if (run && last && addDays(last.to, 1) === entry.from && cycleOf(last.from, billing) === cycleOf(entry.to, billing))
      run.push(entry);
    else runs.push([entry]);
  }
  return runs.map((run) => (run.length === 1 ? run[0] : mergeUsage(run[0], run)));
}
