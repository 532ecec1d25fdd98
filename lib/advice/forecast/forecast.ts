import { addMonths, monthNumber, monthOf, monthRange, type Month } from '@/lib/core/calendar';
import { isReadMonthly } from '@/lib/pricing/contract';
import type { Period } from '@/lib/pricing/request';
import { loadOf } from '../breakers';
import { monthsBetween } from '../history';
import type { Situation } from '../set-up';
import { JUMP } from './constants';
import { peakOdds, type PeakOdds } from './draws';
import { known } from './level';
import { combined } from './past-months';
import type { Past } from './read-past';

/** The user expects so much more load from a month on; less, where negative. */
export interface Expectation {
  percent: string;
  from?: Month;
}

export interface ComingMonth {
  month: Month;
  /** Whether readings say what it takes. */
  isKnown: boolean;
  /** Absent where no peak is known, or none is billed. */
  odds: PeakOdds | undefined;
  /** After a marked rise, the recent peaks: no RK is advised below them. */
  leastKw: number;
}

export interface Forecast {
  months: ComingMonth[];
  /**
   * The twelve months with their expected energy and middle peak. They are dated January to December of one year,
   * whenever they begin, so that a yearly settlement is priced too.
   */
  situation: Situation;
  /** The most that the connection has to carry; unknown without a whole year of peaks. */
  loadKw: number | undefined;
}

/** A traction group is billed on its points' joint peak, so its latest year stands for the next. */
function latestYearOf({ usage, traction, ...situation }: Situation, last: Month): Situation {
  const latest = (periods: Period[]): Period[] => periods.filter(({ from }) => monthsBetween(from, last) < 12);
  const points = traction?.points.map((point) => ({ ...point, usage: latest(point.usage) })) ?? [];
  return { ...situation, usage: latest(usage), traction: traction && { ...traction, points } };
}

function recentKw({ months, peaks: { level, freaks } }: Past): number {
  if (!level.lasts || level.gap < JUMP) return 0;
  const usual = months.filter((month, at) => month?.isKnown && freaks.every((freak) => freak.at !== at));
  return Math.max(...usual.slice(-2).map((month) => Number(month?.figures.peakKw ?? 0)));
}

/** The twelve months from `start`. Each is its calendar month of the readings, brought to the present level. */
export function forecastOf(given: Situation, past: Past, start: Month, expectation?: Expectation): Forecast {
  const { last, peaks, energy } = past;
  const billsPeaks = isReadMonthly(given.point) && !given.traction && peaks.months.some(Boolean);
  const freakKws = peaks.freaks.map(({ kw }) => kw);
  const nothing = combined([past.months.find(Boolean)?.figures ?? {}], 0);
  const recent = recentKw(past);

  const coming = Array.from({ length: 12 }, (_, ahead) => {
    const month = addMonths(start, ahead);
    const at = (((monthsBetween(last, month) - 1) % 12) + 12) % 12;
    const expected = expectation && month >= (expectation.from ?? start) ? 1 + Number(expectation.percent) / 100 : 1;
    // The user's own word takes the place of a trend.
    const grown = (trend: number): number => (expectation ? 0 : (trend * (ahead + 1)) / 12);
    const [read, model] = [past.months[at], peaks.months[at]];
    const centre = model && model.centre + grown(peaks.level.trend) + Math.log(expected);
    const odds =
      billsPeaks && model
        ? peakOdds(
            ahead,
            centre ?? 0,
            model.spread,
            freakKws.map((kw) => kw * expected),
          )
        : undefined;
    const factor = expected * (energy ? Math.exp((energy.lifts[at] ?? 0) + grown(energy.trend)) : 1);
    const middleKw = centre === undefined ? undefined : Math.exp(centre);
    const period: Period = {
      ...(read ? combined([read.figures], factor) : { ...nothing, supplyPeakKw: undefined }),
      ...monthRange(start.slice(0, 4) + month.slice(4)),
      peakKw: billsPeaks ? (middleKw ?? 0).toFixed(3) : undefined,
    };
    const isKnown = Boolean(read?.isKnown) && (!billsPeaks || Boolean(odds));
    return { month, isKnown, odds, leastKw: recent * Math.min(1, expected), period, middleKw, expected };
  });

  const sinceYear = given.usage.filter(({ to }) => monthsBetween(to, last) < 12);
  const measuredLoad = loadOf({ ...given, usage: sinceYear });
  const most = Math.max(1, ...coming.map(({ expected }) => expected));
  const middles = known(coming.map(({ middleKw }) => middleKw));
  const usage = coming.map(({ period }) => period).sort((a, b) => a.from.localeCompare(b.from));
  return {
    months: coming.map(({ month, isKnown, odds, leastKw }) => ({ month, isKnown, odds, leastKw })),
    situation: given.traction ? latestYearOf(given, last) : { decision: given.decision, point: given.point, usage },
    loadKw:
      // A year without any load is more likely a silent meter than a reason to give up the connection.
      measuredLoad?.gt(0) && coming.every(({ isKnown }) => isKnown)
        ? Math.max(measuredLoad.toNumber() * most, ...middles)
        : undefined,
  };
}

/** The coming month that a period of the forecast's situation stands for. */
export function comingMonthOf({ months }: Forecast, { from }: Pick<Period, 'from'>): ComingMonth {
  return months.find(({ month }) => monthNumber(month) === monthNumber(from)) as ComingMonth;
}

/** The month of the forecast's situation that stands for a coming one. */
export function pricedMonthOf({ situation }: Forecast, month: Month): Month {
  return monthOf(situation.usage[monthNumber(month) - 1]?.from ?? month);
}
