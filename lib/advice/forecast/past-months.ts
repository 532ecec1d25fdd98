import {
  addMonths,
  countDays,
  daysInMonth,
  monthOf,
  splitByMonth,
  type DayRange,
  type Month,
} from '@/lib/core/calendar';
import { Decimal, dec, sumIfKnown } from '@/lib/core/decimal';
import type { Period } from '@/lib/pricing/request';
import { QUARTERS_A_DAY } from '@/lib/readings/series';
import type { Measured } from '@/lib/readings/usage';
import { isWithinMonth } from '../set-up';

/** What a forecast keeps of a measurement. A regime or a waiver is not expected again. */
export type Figures = Omit<Measured, keyof DayRange | 'peaks' | 'quality'>;

interface Piece {
  figures: Figures;
  /** The days that were measured. */
  days: number;
}

export interface PastMonth {
  month: Month;
  /** Of a whole month where `isKnown`, else of the few days that there are. */
  figures: Figures;
  isKnown: boolean;
}

/** With less of a month measured, its peak may well have been missed. */
const ENOUGH = 2 / 3;
const MOST_YEARS = 3;

const highest = (values: (string | undefined)[]): string | undefined =>
  values.every((value) => value !== undefined) ? Decimal.max(...values).toFixed() : undefined;

/** The pieces' energies summed and multiplied by `factor`, with their highest peaks. */
export function combined(pieces: Figures[], factor: number): Figures {
  const of = (figure: (piece: Figures) => string | undefined): string | undefined => {
    const total = sumIfKnown(pieces.map(figure));
    return total === undefined || factor === 1 ? total : dec(total).times(factor).toDP(3).toFixed();
  };
  const { ntByHours, timeBands } = pieces[0] ?? {};
  const lengths = Object.entries(ntByHours ?? {}).flatMap(([hours, { windows }]) => {
    const kwh = of((piece) => piece.ntByHours?.[hours]?.kwh);
    return kwh === undefined ? [] : [[hours, { kwh, windows }] as const];
  });
  const bands = Object.keys(timeBands ?? {}).map((band) => {
    const kwh = of((piece) => piece.timeBands?.[band]?.kwh) ?? '0';
    return [band, { kwh, inductiveKvarh: of((piece) => piece.timeBands?.[band]?.inductiveKvarh) }] as const;
  });
  return {
    kwh: of((piece) => piece.kwh),
    ntKwh: of((piece) => piece.ntKwh),
    inductiveKvarh: of((piece) => piece.inductiveKvarh),
    capacitiveKvarh: of((piece) => piece.capacitiveKvarh),
    supplyKwh: of((piece) => piece.supplyKwh),
    peakKw: highest(pieces.map(({ peakKw }) => peakKw)),
    supplyPeakKw: highest(pieces.map(({ supplyPeakKw }) => supplyPeakKw)),
    ntByHours: ntByHours && Object.fromEntries(lengths),
    timeBands: timeBands && Object.fromEntries(bands),
  };
}

/** A total over several months is shared out by days, and its peak belongs to none of them. */
function piecesOf(period: Period): [Month, Piece][] {
  return (isWithinMonth(period) ? [period] : (period.parts ?? [period])).flatMap((measured) => {
    const missing = (measured.quality?.missing ?? 0) / QUARTERS_A_DAY;
    const peakKw = measured.peakKw ?? highest((period.parts ?? [period]).map((part) => part.peakKw));
    if (isWithinMonth(measured)) {
      const figures = isWithinMonth(period) ? { ...measured, peakKw } : measured;
      return [[monthOf(measured.from), { figures, days: countDays(measured) - missing }]];
    }
    return splitByMonth(measured).map((range): [Month, Piece] => {
      const share = countDays(range) / countDays(measured);
      const figures = { ...combined([measured], share), peakKw: undefined, supplyPeakKw: undefined };
      return [monthOf(range.from), { figures, days: countDays(range) - missing * share }];
    });
  });
}

const daysOf = (pieces: Piece[]): number => pieces.reduce((all, { days }) => all + days, 0);
const isEnough = (month: Month, pieces: Piece[]): boolean => daysOf(pieces) >= ENOUGH * daysInMonth(month);

/** The readings as years of twelve consecutive months, the latest year first, each ending with `last`'s calendar month. */
export function pastYears(usage: Period[]): { last: Month; years: (PastMonth | undefined)[][] } {
  const byMonth = new Map<Month, Piece[]>();
  for (const [month, piece] of usage.flatMap(piecesOf)) byMonth.set(month, [...(byMonth.get(month) ?? []), piece]);
  let last = [...byMonth.keys()].sort().at(-1) as Month;
  const [begun, yearBefore] = [byMonth.get(last) ?? [], byMonth.get(addMonths(last, -12))];
  // A month that has only begun completes the same month of the year before.
  if (yearBefore && !isEnough(last, begun)) {
    yearBefore.push(...begun);
    last = addMonths(last, -1);
  }
  const monthAt = (back: number): PastMonth | undefined => {
    const month = addMonths(last, -back);
    const pieces = byMonth.get(month);
    if (!pieces) return undefined;
    const isKnown = isEnough(month, pieces);
    const figures = pieces.map((piece) => piece.figures);
    return { month, isKnown, figures: combined(figures, isKnown ? daysInMonth(month) / daysOf(pieces) : 1) };
  };
  const years = Array.from({ length: MOST_YEARS }, (_, year) =>
    Array.from({ length: 12 }, (_, at) => monthAt(year * 12 + 11 - at)),
  );
  return { last, years: years.filter((_, year) => years.slice(year).some((months) => months.some(Boolean))) };
}
