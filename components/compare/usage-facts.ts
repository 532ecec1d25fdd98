import { countDays, isDay, type DayRange } from '@/lib/core/calendar';
import type { Usage } from '@/lib/readings/usage';

/** For display only, so floats will do: nothing here is priced. */
export interface UsageFacts extends DayRange {
  days: number;
  kwh: number;
  peak?: { kw: string; at?: string };
  missing: number;
  estimated: number;
}

export function usageFacts(usage: Usage[]): UsageFacts | undefined {
  const ordered = usage.toSorted((a, b) => a.from.localeCompare(b.from));
  const [first, last] = [ordered[0], ordered.at(-1)];
  if (!first || !last || !usage.every(({ from, to }) => isDay(from) && isDay(to))) return undefined;
  const total = (of: (period: Usage) => number | undefined): number =>
    usage.reduce((sum, period) => sum + (of(period) ?? 0), 0);
  const [highest] = usage.filter(({ peakKw }) => peakKw).sort((a, b) => Number(b.peakKw) - Number(a.peakKw));
  return {
    from: first.from,
    to: last.to,
    days: total(countDays),
    kwh: total(({ kwh }) => Number(kwh ?? 0)),
    peak: highest?.peakKw ? { kw: highest.peakKw, at: highest.peaks?.[0]?.at } : undefined,
    missing: total(({ quality }) => quality?.missing),
    estimated: total(({ quality }) => quality?.estimated),
  };
}
