import type { DayRange } from '@/lib/core/calendar';
import type { Role } from '../options';
import type { Inquiry } from '../table/inquiry';

/** Milliwatt-hours; the peak in milliwatts. `offtake` is all active energy; `vt`, `nt` and a single or third tariff are parts of it. */
export type Figures = Partial<Record<Role | 'extra', number>>;
export type Figure = keyof Figures;

/** A row of daily or monthly totals, or the time between two readings of a register. */
export interface Period extends DayRange {
  figures: Figures;
  /** In the file, counted from 0. */
  row: number;
  inquiry: Inquiry;
}

export const figuresIn = (figures: Figures): [Figure, number][] =>
  (Object.entries(figures) as [Figure, number | undefined][]).filter(
    (entry): entry is [Figure, number] => entry[1] !== undefined,
  );

export const isEmpty = (figures: Figures): boolean => figuresIn(figures).length === 0;

export function scaled(figures: Figures, factor: number): Figures {
  return Object.fromEntries(figuresIn(figures).map(([figure, value]) => [figure, Math.round(value * factor)]));
}

/** Two meters' shares of one period. */
export function added(a: Figures, b: Figures): Figures {
  const sum = { ...a };
  for (const [figure, value] of figuresIn(b))
    sum[figure] = figure === 'peak' ? Math.max(value, a.peak ?? 0) : value + (a[figure] ?? 0);
  return sum;
}

/** What the tariffs add up to, if all are there. A single tariff that only repeats VT and NT counts once. */
export function tariffSum({ vt, nt, extra }: Figures): number | undefined {
  if (extra === undefined) return vt === undefined || nt === undefined ? undefined : vt + nt;
  const both = (vt ?? 0) + (nt ?? 0);
  return extra === both ? both : both + extra;
}

export const activeOf = (figures: Figures): number | undefined => figures.offtake ?? tariffSum(figures);
