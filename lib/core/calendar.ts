/** `YYYY-MM-DD`. Days and months compare as strings. */
export type Day = string;
/** `YYYY-MM` */
export type Month = string;

/** `to` is inclusive. */
export interface DayRange {
  from: Day;
  to: Day;
}

export const DAY_MS = 86_400_000;

export function dayAt(utcMs: number): Day {
  return new Date(utcMs).toISOString().slice(0, 10);
}

export function isDay(text: string): boolean {
  if (!/^\d{4}-(0[1-9]|1[0-2])-\d{2}$/.test(text)) return false;
  const day = Number(text.slice(8));
  return day >= 1 && day <= daysInMonth(text);
}

export function addDays(day: Day, days: number): Day {
  return dayAt(Date.parse(day) + days * DAY_MS);
}

export function countDays({ from, to }: DayRange): number {
  return (Date.parse(to) - Date.parse(from)) / DAY_MS + 1;
}

export function totalDays(ranges: DayRange[]): number {
  return ranges.reduce((days, range) => days + countDays(range), 0);
}

/** From the first day to the last of ranges that are in order. Of none, both ends are empty. */
export function extentOf(ranges: DayRange[]): DayRange {
  return { from: ranges[0]?.from ?? '', to: ranges.at(-1)?.to ?? '' };
}

export function byFirstDay(a: { from: Day }, b: { from: Day }): number {
  return a.from.localeCompare(b.from);
}

export function monthOf(day: Day): Month {
  return day.slice(0, 7);
}

export function yearOf(day: Day | Month): number {
  return Number(day.slice(0, 4));
}

/** 1 for January. */
export function monthNumber(day: Day | Month): number {
  return Number(day.slice(5, 7));
}

export function daysInMonth(day: Day | Month): number {
  const [year, month] = [yearOf(day), monthNumber(day)];
  return (Date.UTC(year, month, 1) - Date.UTC(year, month - 1, 1)) / DAY_MS;
}

export function addMonths(day: Day | Month, months: number): Month {
  const index = yearOf(day) * 12 + monthNumber(day) - 1 + months;
  return `${Math.floor(index / 12)}-${String((index % 12) + 1).padStart(2, '0')}`;
}

export function monthRange(day: Day | Month): DayRange {
  const month = monthOf(day);
  return { from: `${month}-01`, to: `${month}-${daysInMonth(month)}` };
}

export function yearRange(year: number): DayRange {
  return { from: `${year}-01-01`, to: `${year}-12-31` };
}

export function isWholeMonth({ from, to }: DayRange): boolean {
  return from.endsWith('-01') && to === monthRange(from).to;
}

export function overlap(a: DayRange, b: DayRange): DayRange | undefined {
  const from = a.from > b.from ? a.from : b.from;
  const to = a.to < b.to ? a.to : b.to;
  return from <= to ? { from, to } : undefined;
}

export function covers(outer: DayRange, inner: DayRange): boolean {
  return outer.from <= inner.from && inner.to <= outer.to;
}

/** Ranges that are in order, with each that starts the day after another joined to it. */
export function joinAdjacent(ranges: DayRange[]): DayRange[] {
  const runs: DayRange[] = [];
  for (const { from, to } of ranges) {
    const last = runs.at(-1);
    if (last && addDays(last.to, 1) === from) last.to = to;
    else runs.push({ from, to });
  }
  return runs;
}

/** The range cut at each month's end. */
export function splitByMonth({ from, to }: DayRange): DayRange[] {
  const pieces: DayRange[] = [];
  for (let start = from; start <= to; start = `${addMonths(start, 1)}-01`) {
    const end = monthRange(start).to;
    pieces.push({ from: start, to: end < to ? end : to });
  }
  return pieces;
}

/** The range cut before each of `days` that lies inside it. */
export function splitAt({ from, to }: DayRange, days: Day[]): DayRange[] {
  const starts = [from, ...[...new Set(days)].filter((day) => day > from && day <= to).sort()];
  return starts.map((start, index) => {
    const next = starts[index + 1];
    return { from: start, to: next ? addDays(next, -1) : to };
  });
}
