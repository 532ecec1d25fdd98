import { addDays, countDays, covers, extentOf, monthOf, totalDays, type DayRange } from '@/lib/core/calendar';
import { dec, sum } from '@/lib/core/decimal';
import { refuse } from '@/lib/core/refusal';
import { asDay, asNumber, msg, type Formatted, type Message } from '@/lib/i18n/message';
import type { Role } from '../options';
import { addFinding } from '../quality';
import type { Finding, QualityReport } from '../reading';
import { QUARTERS_A_DAY } from '../series';
import { choices, inSource } from '../table/inquiry';
import type { Usage } from '../usage';
import { activeOf, figuresIn, tariffSum, type Figure, type Period } from './figures';

const FIELDS = {
  offtake: 'kwh',
  nt: 'ntKwh',
  supply: 'supplyKwh',
  inductive: 'inductiveKvarh',
  capacitive: 'capacitiveKvarh',
} as const;

const kilo = (milli: number[]): string => sum(milli).div(1e6).toFixed();
const days = ({ from, to }: DayRange): Record<string, Formatted> => ({ from: asDay(from), to: asDay(to) });

const placeOf = ({ inquiry, row }: Period): Pick<Finding, 'source' | 'rows'> => ({
  source: inquiry.source.name,
  rows: [row + 1, row + 1],
});
const about = ({ inquiry }: Period, text: Message): Message => inSource(inquiry.source.name, text);

function refusePeriod(key: 'periodsOverlap' | 'partsDiffer', period: Period, value: string): never {
  refuse(about(period, msg(`readings.row.${key}`, { row: String(period.row + 1), value })), 'file');
}

function conflictText(before: Period, period: Period, figure: Figure): Message {
  const side = ({ inquiry, figures, row }: Period): Message =>
    msg('readings.finding.side', {
      name: inquiry.source.name,
      row: String(row + 1),
      value: asNumber(dec(figures[figure] ?? 0).div(1e6)),
      unit: figure === 'peak' ? 'kW' : figure.endsWith('ive') ? 'kVArh' : 'kWh',
    });
  return msg('readings.finding.filesConflict', { at: asDay(period.from), first: side(before), second: side(period) });
}

/** Rows for the same days become one: tariffs and directions fill each other in, and what comes twice is reported. */
function merged(periods: Period[], report: QualityReport, keep: 'first' | 'last'): Period[] {
  const kept: Period[] = [];
  const whole = periods.map((period) => ({
    ...period,
    figures: {
      ...period.figures,
      offtake:
        period.figures.extra === undefined || period.figures.nt !== undefined
          ? activeOf(period.figures)
          : period.figures.offtake,
    },
  }));
  for (const period of whole.sort((a, b) => a.from.localeCompare(b.from) || b.to.localeCompare(a.to))) {
    const before = kept.at(-1);
    if (before?.from !== period.from || before.to !== period.to) {
      kept.push(period);
      continue;
    }
    const shared = figuresIn(period.figures).filter(([figure]) => before.figures[figure] !== undefined);
    // Each tariff's row may have a peak of its own.
    const tariffs = shared.every(([figure]) => figure === 'peak');
    const [figure] = tariffs ? [] : (shared.find(([own, value]) => before.figures[own] !== value) ?? []);
    if (figure)
      addFinding(report, { kind: 'conflict', ...placeOf(period), text: conflictText(before, period, figure) });
    else if (!tariffs)
      addFinding(report, {
        kind: 'duplicate',
        ...placeOf(period),
        text: about(period, msg('readings.finding.repeatedPeriod', { row: String(period.row + 1) })),
      });
    const figures = {
      ...Object.fromEntries(figuresIn(period.figures)),
      ...Object.fromEntries(figuresIn(before.figures)),
    };
    if (tariffs && shared.length > 0) figures.peak = Math.max(before.figures.peak ?? 0, period.figures.peak ?? 0);
    kept[kept.length - 1] = figure ? (keep === 'last' ? period : before) : { ...before, figures };
  }
  return kept;
}

/** Fills in the total from the tariffs, or NT from the other two, and asks about three that do not add up. */
function completed(period: Period, report: QualityReport, noOfftake: boolean): Period[] {
  const { vt, extra, ...figures } = period.figures;
  const { nt, offtake = tariffSum(period.figures) ?? (noOfftake ? 0 : undefined) } = figures;
  if (offtake === undefined) {
    addFinding(report, {
      kind: 'skipped',
      ...placeOf(period),
      text: about(period, msg('readings.finding.noTotal', { row: String(period.row + 1) })),
    });
    return [];
  }
  // Each of three registers is rounded on its own.
  const parts = vt !== undefined && nt !== undefined ? (tariffSum(period.figures) as number) : offtake;
  const differs = Math.abs(parts - offtake) > 2e6 + offtake / 1000;
  const { inquiry } = period;
  const { tariffs } = inquiry.options;
  if (differs) {
    const said = { row: String(period.row + 1), sum: asNumber(parts / 1e6), total: asNumber(offtake / 1e6) };
    if (tariffs)
      inquiry.note(msg('readings.note.tariffsDiffer', { ...said, answer: msg(`readings.choice.${tariffs}`) }));
    else inquiry.ask('tariffs', msg('readings.ask.tariffs', said), choices('sum', 'total'));
  }
  const whole = differs && tariffs !== 'total' ? parts : offtake;
  const low = nt ?? (vt === undefined ? undefined : whole - vt - (extra ?? 0));
  if (low !== undefined && (low < 0 || low > whole)) refusePeriod('partsDiffer', period, String(offtake / 1e6));
  return [{ ...period, figures: { ...figures, offtake: whole, nt: low } }];
}

/** A period that holds others is their subtotal: it must be their sum, and does not count itself. */
function withoutSubtotals(periods: Period[]): Period[] {
  const leaves = periods.filter((period, at) => !periods[at + 1] || !covers(period, periods[at + 1] as Period));
  let next = 0;
  for (const period of periods) {
    if (period === leaves[next]) {
      if (next > 0 && (leaves[next - 1] as Period).to >= period.from)
        refusePeriod('periodsOverlap', period, period.from);
      next++;
      continue;
    }
    let end = next;
    while (leaves[end] && covers(period, leaves[end] as Period)) end++;
    const inside = leaves.slice(next, end);
    const [total, rows] = [
      period.figures.offtake ?? 0,
      inside.reduce((all, { figures }) => all + (figures.offtake ?? 0), 0),
    ];
    if (Math.abs(total - rows) <= 0.5e6 * (inside.length + 1)) continue;
    if (totalDays(inside) < countDays(period) && inside.length < 2)
      refusePeriod('periodsOverlap', inside[0] as Period, (inside[0] as Period).from);
    const { inquiry } = period;
    const figures = { row: String(period.row + 1), total: asNumber(total / 1e6), sum: asNumber(rows / 1e6) };
    if (inquiry.options.mismatch) inquiry.note(msg('readings.note.totalDiffers', figures));
    else inquiry.ask('mismatch', msg('readings.ask.totalDiffers', figures), choices('rows'));
  }
  return leaves;
}

function reportGaps(periods: Period[], report: QualityReport): void {
  periods.slice(1).forEach((period, at) => {
    const gap = { from: addDays((periods[at] as Period).to, 1), to: addDays(period.from, -1) };
    const text = about(period, msg('readings.finding.missingDays', { ...days(gap), row: String(period.row + 1) }));
    if (gap.from <= gap.to)
      addFinding(report, { kind: 'gap', ...placeOf(period), text }, countDays(gap) * QUARTERS_A_DAY);
  });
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
export function totalsOf(
  periods: Period[],
  report: QualityReport,
  keep: 'first' | 'last',
  noOfftake: boolean,
): Usage[] {
  const kept = withoutSubtotals(
    merged(periods, report, keep).flatMap((period) => completed(period, report, noOfftake)),
  );
  reportGaps(kept, report);
  const groups: Period[][] = [];
  for (const period of kept) {
    const group = groups.at(-1);
    if (group && monthOf(group[0]?.from ?? '') === monthOf(period.to)) group.push(period);
    else groups.push([period]);
  }
  return groups.map(usageOfGroup);
}
