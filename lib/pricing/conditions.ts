import {
  addMonths,
  byFirstDay,
  countDays,
  isWholeMonth,
  joinAdjacent,
  monthNumber,
  monthOf,
  yearOf,
} from '@/lib/core/calendar';
import { dec, percentOf, round, sum } from '@/lib/core/decimal';
import { asMonth, asNumber, msg, type Message } from '@/lib/i18n/message';
import { testSeason } from '@/lib/mechanisms/seasonal-settlement/price';
import { testUtilisation } from '@/lib/mechanisms/utilisation-settlement/price';
import { totalKwh, type Measured, type Usage } from '@/lib/readings/usage';
import type { ChargeOf } from '@/lib/tariff/charge';
import type { Condition, ConditionOf } from '@/lib/tariff/condition';
import type { Decision, Rate } from '@/lib/tariff/decision';
import { chargesOf, findCharge } from '@/lib/tariff/lookup';
import { isReadMonthly } from './contract';
import { readingOf } from './item';
import type { Period, Point } from './request';

/** `unmet` rules the rate out, `open` leaves it in doubt, and `remark` only informs. */
export interface Finding {
  verdict: 'unmet' | 'open' | 'remark';
  message: Message;
}

const unmet = (message: Message): Finding[] => [{ verdict: 'unmet', message }];
const open = (message: Message): Finding[] => [{ verdict: 'open', message }];
const remark = (message: Message): Finding[] => [{ verdict: 'remark', message }];

/** The finest measurements there are, in order of time. */
const piecesOf = (usage: Usage[]): Measured[] => usage.flatMap((period) => period.parts ?? [period]).sort(byFirstDay);

function duration({ maxDays, maxTimesPerYear, clause }: ConditionOf<'duration'>, usage: Usage[]): Finding[] {
  const runs = joinAdjacent(piecesOf(usage));
  const days = Math.max(...runs.map(countDays));
  if (days > maxDays)
    return unmet(msg('pricing.condition.tooLong', { days: asNumber(days), most: asNumber(maxDays), clause }));
  const times = Math.max(...runs.map((run) => runs.filter(({ from }) => yearOf(from) === yearOf(run.from)).length));
  return times > maxTimesPerYear
    ? unmet(msg('pricing.condition.tooOften', { times: asNumber(times), most: asNumber(maxTimesPerYear), clause }))
    : [];
}

function heatingShare(
  { minPercent, heatPumpFactor, clause }: ConditionOf<'heating-share'>,
  { heating }: Point,
): Finding[] {
  const figures = { least: asNumber(minPercent), clause };
  if (!heating) return remark(msg('pricing.condition.heatingUnknown', figures));
  const counted = dec(heating.heatPumpKw ?? 0)
    .times(heatPumpFactor ?? 0)
    .plus(heating.directKw);
  if (counted.gte(percentOf(heating.totalKw, minPercent))) return [];
  return unmet(
    msg('pricing.condition.heatingLow', {
      ...figures,
      percent: asNumber(round(counted.times(100).div(heating.totalKw), 2)),
    }),
  );
}

function vtShare(condition: ConditionOf<'vt-share'>, usage: Usage[], ntHours: number): Finding[] {
  const { fromMonth, toMonth, maxPercent, clause } = condition;
  const sinceStart = (day: string): number => (monthNumber(day) - fromMonth + 12) % 12;
  const inSeason = piecesOf(usage).filter(
    ({ from, to }) => monthOf(from) !== monthOf(to) || sinceStart(from) <= (toMonth - fromMonth + 12) % 12,
  );
  const failedBySeason = new Map<string, Set<string>>();
  let untested = false;
  for (const { from, to, kwh, ntKwh, ntByHours } of inSeason) {
    const nt = ntKwh ?? ntByHours?.[ntHours]?.kwh;
    if (monthOf(from) !== monthOf(to) || kwh === undefined || nt === undefined) untested = true;
    else if (dec(kwh).minus(nt).gt(percentOf(kwh, maxPercent))) {
      const season = addMonths(from, -sinceStart(from));
      failedBySeason.set(season, (failedBySeason.get(season) ?? new Set<string>()).add(monthOf(from)));
    }
  }
  const failed = [...failedBySeason.values()].find((months) => months.size >= condition.failingMonths);
  const figures = { percent: asNumber(maxPercent), rate: condition.fallbackRate, clause };
  if (!failed) return untested ? remark(msg('pricing.condition.vtUntested', figures)) : [];
  return [
    ...unmet(msg('pricing.condition.vtHigh', { ...figures, months: [...failed].map(asMonth) })),
    ...readingOf(condition).flatMap(remark),
  ];
}

/** Each whole calendar year. Without one, the last twelve months in a row stand in for it. */
function testedYears<Month extends Usage>(usage: Month[]): Month[][] {
  const months = usage.filter(isWholeMonth).sort(byFirstDay);
  const runs = months.flatMap(({ from }, index) =>
    months[index + 11]?.from.startsWith(addMonths(from, 11)) ? [months.slice(index, index + 12)] : [],
  );
  const calendarYears = runs.filter(([first]) => first && monthNumber(first.from) === 1);
  return calendarYears.length > 0 ? calendarYears : runs.slice(-1);
}

function season(charge: ChargeOf<'seasonal-settlement'>, point: Point, usage: Usage[]): Finding[] {
  if (!isReadMonthly(point)) return unmet(msg('pricing.condition.seasonNeedsMeter', { clause: charge.clause }));
  const years = testedYears(usage);
  const figures = { months: charge.topMonths, least: asNumber(charge.minSharePercent), clause: charge.clause };
  if (years.length === 0) return open(msg('pricing.condition.seasonUnknown', figures));
  const failed = years.map((year) => testSeason(charge, year)).find(({ passes }) => !passes);
  return failed ? unmet(msg('pricing.condition.notSeasonal', { ...figures, percent: asNumber(failed.percent) })) : [];
}

function utilisation(charge: ChargeOf<'utilisation-settlement'>, point: Point, usage: Period[]): Finding[] {
  const years = testedYears(usage);
  const usual = point.rk?.kw ?? point.mrkKw;
  if (years.length === 0 || !usual) return open(msg('pricing.condition.utilisationUnknown', { clause: charge.clause }));
  const failed = years
    .map((year) => testUtilisation(charge, totalKwh(year), sum(year.map(({ rk }) => rk?.kw ?? usual)).div(12), 365))
    .find(({ passes }) => !passes);
  return failed ? unmet(msg('pricing.condition.utilisation', failed.figures)) : [];
}

function check(condition: Condition, point: Point, usage: Usage[], ntHours: number): Finding[] {
  const { clause } = condition;
  switch (condition.kind) {
    case 'use':
      return point.uses?.includes(condition.use)
        ? []
        : [
            msg('pricing.condition.use', { use: msg(`tariff.use.${condition.use}`), clause }),
            ...readingOf(condition),
          ].flatMap(open);
    case 'unmetered': {
      const most = asNumber(condition.maxWatts);
      if (!point.unmetered) return unmet(msg('pricing.condition.metered', { most, clause }));
      const { watts, occasional, railway } = point.unmetered;
      if (occasional || (railway && condition.exemptsRailway)) return [];
      if (watts === undefined) return remark(msg('pricing.condition.wattsUnknown', { most, clause }));
      if (dec(watts).lte(condition.maxWatts)) return [];
      return unmet(msg('pricing.condition.tooManyWatts', { watts: asNumber(watts), most, clause }));
    }
    case 'duration':
      return duration(condition, usage);
    case 'heating-share':
      return heatingShare(condition, point);
    case 'vt-share':
      return vtShare(condition, usage, ntHours);
    case 'duty':
      return remark(msg('pricing.condition.duty', { text: condition.text, clause }));
  }
}

/** Above NN every point has a meter, whatever the request says. */
export function isUnmetered({ voltage, unmetered }: Point): boolean {
  return voltage === 'NN' && unmetered !== undefined;
}

/** What stands between a point and a rate. */
export function checkConditions(decision: Decision, rate: Rate, point: Point, usage: Usage[]): Finding[] {
  const charges = chargesOf(decision, rate);
  const ntHours = findCharge(charges, 'two-band-energy')?.ntHoursPerDay ?? 0;
  const seasonal = findCharge(charges, 'seasonal-settlement');
  const utilised = findCharge(charges, 'utilisation-settlement');
  return [
    ...rate.conditions.flatMap((condition) => check(condition, point, usage, ntHours)),
    ...(seasonal ? season(seasonal, point, usage) : []),
    ...(utilised ? utilisation(utilised, point, usage) : []),
  ];
}
