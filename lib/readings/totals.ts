import { addDays, byFirstDay, countDays, extentOf, monthOf, totalDays, type DayRange } from '@/lib/core/calendar';
import { dec, sum } from '@/lib/core/decimal';
import { refuse } from '@/lib/core/refusal';
import { asDay, asNumber, msg, type Formatted, type Message } from '@/lib/i18n/message';
import { ROLES } from './choices';
import type { Role } from './options';
import { addFinding } from './quality';
import type { QualityReport } from './reading';
import { QUARTERS_A_DAY } from './series';
import { inSource } from './table/inquiry';
import type { Period } from './table/periods';
import type { Usage } from './usage';

const FIELDS = {
  offtake: 'kwh',
  nt: 'ntKwh',
  supply: 'supplyKwh',
  inductive: 'inductiveKvarh',
  capacitive: 'capacitiveKvarh',
} as const;

const kilo = (milli: number[]): string => sum(milli).div(1e6).toFixed();
const days = ({ from, to }: DayRange): Record<string, Formatted> => ({ from: asDay(from), to: asDay(to) });

/** The periods in order, each once. */
function distinct(periods: Period[], report: QualityReport, keep: 'first' | 'last'): Period[] {
  const kept: Period[] = [];
  for (const period of periods.toSorted(byFirstDay)) {
    const before = kept.at(-1);
    const { name } = period.inquiry.source;
    const row = period.row + 1;
    const where = { source: name, rows: [row, row] as [number, number] };
    if (!before || before.to < period.from) {
      const gap = before && { from: addDays(before.to, 1), to: addDays(period.from, -1) };
      if (gap && gap.from <= gap.to)
        addFinding(
          report,
          {
            kind: 'gap',
            ...where,
            text: inSource(name, msg('readings.finding.missingDays', { ...days(gap), row: String(row) })),
          },
          countDays(gap) * QUARTERS_A_DAY,
        );
      kept.push(period);
      continue;
    }
    if (before.from !== period.from || before.to !== period.to)
      refuse(inSource(name, msg('readings.row.periodsOverlap', { row: String(row), value: period.from })), 'file');
    const role = ROLES.find((key) => Math.abs((before.figures[key] ?? NaN) - (period.figures[key] ?? NaN)) > 0);
    const side = ({ inquiry, figures, row: own }: Period, key: Role): Message =>
      msg('readings.finding.side', {
        name: inquiry.source.name,
        row: String(own + 1),
        value: asNumber(dec(figures[key] ?? 0).div(1e6)),
        unit: key === 'peak' ? 'kW' : key.endsWith('ive') ? 'kVArh' : 'kWh',
      });
    if (!role)
      addFinding(report, {
        kind: 'duplicate',
        ...where,
        text: inSource(name, msg('readings.finding.repeatedPeriod', { row: String(row) })),
      });
    else
      addFinding(report, {
        kind: 'conflict',
        ...where,
        text: msg('readings.finding.filesConflict', {
          at: asDay(period.from),
          first: side(before, role),
          second: side(period, role),
        }),
      });
    if (role && keep === 'last') kept[kept.length - 1] = period;
  }
  return kept;
}

function usageOfGroup(group: Period[]): Usage {
  const usage: Usage = extentOf(group);
  const all = (role: Role): number[] | undefined => {
    const figures = group.flatMap((period) => period.figures[role] ?? []);
    return figures.length === group.length ? figures : undefined;
  };
  for (const [role, field] of Object.entries(FIELDS)) {
    const figures = all(role as Role);
    if (figures) usage[field] = kilo(figures);
  }
  const peaks = all('peak');
  if (peaks) usage.peakKw = kilo([Math.max(...peaks)]);
  const missing = countDays(usage) - totalDays(group);
  if (missing > 0) usage.quality = { missing: missing * QUARTERS_A_DAY, estimated: 0, hourly: 0 };
  return usage;
}

/** Periods within one month become one entry. One that runs over a month's end stays whole: dividing it would be a guess. */
export function totalsOf(periods: Period[], report: QualityReport, keep: 'first' | 'last'): Usage[] {
  const groups: Period[][] = [];
  for (const period of distinct(periods, report, keep)) {
    const group = groups.at(-1);
    if (group && monthOf(group[0]?.from ?? '') === monthOf(period.to)) group.push(period);
    else groups.push([period]);
  }
  return groups.map(usageOfGroup);
}
