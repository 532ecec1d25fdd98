import { addDays, countDays, overlap, type Day, type DayRange } from '@/lib/core/calendar';
import { Decimal, dec, sum, ZERO } from '@/lib/core/decimal';
import { refuse } from '@/lib/core/refusal';
import { asDay, asNumber, msg } from '@/lib/i18n/message';
import type { Measured, Usage } from '@/lib/readings/usage';
import type { Change } from './request';
import type { Measure, Slice } from './slice';

type Figure = (measured: Measured) => string | undefined;

/** A running total since the period began, at the start of each day where it is known. */
type Known = Map<Day, Decimal>;

/** What the last digit of a division can leave. */
const NOISE = '1e-30';

const maybe = (value: string | undefined): Decimal | undefined => (value === undefined ? undefined : dec(value));
const energy: Figure = (measured) => measured.kwh;
const ntFor =
  (hours: number): Figure =>
  (measured) =>
    measured.ntKwh ?? measured.ntByHours?.[hours]?.kwh;

/** The peak of the slice's whole month, also where a change splits it. */
export function monthPeak({ period, measure }: Slice): Decimal | undefined {
  return maybe(period.peakKw) ?? measure.peakKw;
}

export function measureWhole(usage: Usage): Measure {
  return {
    kwh: maybe(usage.kwh),
    nt(hours) {
      return maybe(ntFor(hours)(usage));
    },
    capacitiveKvarh: maybe(usage.capacitiveKvarh),
    peakKw: maybe(usage.peakKw),
    supplyPeakKw: maybe(usage.supplyPeakKw),
    steps: [],
    notes: [],
  };
}

/** Measured parts go before a meter reading for the same day. */
function knownTotals(usage: Usage, figure: Figure, readings: [Day, string | undefined][]): Known | undefined {
  const total = figure(usage);
  if (total === undefined) return undefined;
  const known: Known = new Map(readings.flatMap(([day, value]) => (value === undefined ? [] : [[day, dec(value)]])));
  let running = ZERO;
  for (const part of usage.parts?.every((part) => figure(part) !== undefined) ? usage.parts : []) {
    known.set(part.from, running);
    running = running.plus(figure(part) ?? 0);
  }
  return known.set(usage.from, ZERO).set(addDays(usage.to, 1), dec(total));
}

/** Between two known days a total grows in step with `pace` where that moves, else with the days. */
function totalAt(known: Known, day: Day, pace?: (day: Day) => Decimal): Decimal {
  const points = [...known].sort(([a], [b]) => a.localeCompare(b));
  const [from, low] = points.findLast(([at]) => at <= day) ?? [day, ZERO];
  const [to, high] = points.find(([at]) => at >= day) ?? [day, low];
  if (from === to) return low;
  const position = pace && !pace(from).eq(pace(to)) ? pace : (at: Day): Decimal => dec(Date.parse(at));
  const start = position(from);
  return low.plus(high.minus(low).times(position(day).minus(start)).div(position(to).minus(start)));
}

type Pace = (day: Day) => Decimal;

/**
 * An NT register runs only on the days of a two-band rate, so its total follows their energy. Nothing where that
 * energy cannot hold it: then the register did run on the other days too.
 */
function twoBandPace(knownNt: Known, pace: Pace, twoBandDays: DayRange[]): Pace | undefined {
  const upTo: Pace = (day) =>
    sum(
      twoBandDays.map(({ from, to }) => (day <= from ? 0 : pace(day <= to ? day : addDays(to, 1)).minus(pace(from)))),
    );
  const points = [...knownNt].sort(([a], [b]) => a.localeCompare(b));
  const fits = points.every(([day, nt], index) => {
    const [before, ntBefore] = points[index - 1] ?? [day, nt];
    const room = upTo(day).minus(upTo(before));
    return room.isZero() || nt.minus(ntBefore).minus(room).lte(NOISE);
  });
  return fits ? upTo : undefined;
}

/**
 * The share of a billing period that falls on `range`: by its measured parts, else by meter readings, else by days.
 * `twoBandDays` is given where the period has days of a one-band rate too.
 */
export function measurePart(usage: Usage, range: DayRange, changes: Change[], twoBandDays?: DayRange[]): Measure {
  const end = addDays(range.to, 1);
  const inside = changes.filter(({ from }) => from > usage.from && from <= usage.to);
  const readings = (field: 'kwh' | 'ntKwh'): [Day, string | undefined][] =>
    inside.map(({ from, reading }) => [from, reading?.[field]]);
  const knownKwh = knownTotals(usage, energy, readings('kwh'));
  const pace = knownKwh && ((day: Day): Decimal => totalAt(knownKwh, day));

  const between = (known: Known | undefined, step?: typeof pace, most?: Decimal): Decimal | undefined => {
    const part = known && totalAt(known, end, step).minus(totalAt(known, range.from, step));
    if (part && (part.lt(0) || (most && part.minus(most).gt(NOISE)))) {
      const at = changes.findIndex(({ from, reading }) => reading && (from === range.from || from === end));
      refuse(
        msg('pricing.refusal.reading', { from: asDay(range.from), to: asDay(range.to) }),
        at < 0 ? 'usage' : `changes.${at}.reading`,
      );
    }
    return part;
  };
  const highest = (figure: Figure): Decimal | undefined => {
    const peaks = (usage.parts ?? []).filter((part) => overlap(part, range)).map(figure);
    return peaks.length > 0 && peaks.every((peak) => peak !== undefined) ? Decimal.max(...peaks) : maybe(figure(usage));
  };

  const kwh = between(knownKwh);
  const cuts = [range.from, end].filter((day) => day > usage.from && day <= usage.to);
  const measured = cuts.every((day) => usage.parts?.some((part) => part.from === day));
  const method = measured ? 'measured' : cuts.every((day) => knownKwh?.has(day)) ? 'reading' : 'days';
  const figures = { days: countDays(range), of: asNumber(countDays(usage)), total: asNumber(usage.kwh ?? 0) };
  const register = twoBandDays && knownTotals(usage, (part) => part.ntKwh, readings('ntKwh'));
  const ntPace = register && pace && twoBandPace(register, pace, twoBandDays);
  const isNtShared =
    register && twoBandDays.some((days) => overlap(days, range)) && !cuts.every((day) => register.has(day));
  return {
    kwh,
    nt: (hours) => between(knownTotals(usage, ntFor(hours), readings('ntKwh')), ntPace ?? pace, kwh),
    ntNote: isNtShared ? msg(ntPace ? 'pricing.split.ntOnTwoBands' : 'pricing.split.ntOnAll') : undefined,
    capacitiveKvarh: between(
      knownTotals(usage, (part) => part.capacitiveKvarh, []),
      pace,
    ),
    peakKw: highest((part) => part.peakKw),
    supplyPeakKw: highest((part) => part.supplyPeakKw),
    steps: [msg(`pricing.split.${method}`, figures)],
    notes: [],
  };
}
