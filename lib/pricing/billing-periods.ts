import { addDays, yearOf } from '@/lib/core/calendar';
import { sumIfKnown } from '@/lib/core/decimal';
import type { Measured, Usage } from '@/lib/readings/usage';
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

/** Monthly usage as the point is billed: month by month, or by calendar year with metering C. */
export function toBillingPeriods(usage: Usage[], point: Pick<Point, 'voltage' | 'metering'>): Usage[] {
  if (isReadMonthly(point)) return usage;
  const runs: [Usage, ...Usage[]][] = [];
  for (const entry of usage) {
    const run = runs.at(-1);
    const last = run?.at(-1);
    if (run && last && addDays(last.to, 1) === entry.from && yearOf(last.from) === yearOf(entry.to)) run.push(entry);
    else runs.push([entry]);
  }
  return runs.map((run) => (run.length === 1 ? run[0] : mergeUsage(run[0], run)));
}
