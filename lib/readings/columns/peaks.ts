import { asNumber, msg } from '@/lib/i18n/message';
import type { Inquiry } from '../table/inquiry';
import type { Column } from '../table/layout';
import type { Timeline } from '../table/timeline';
import type { Unit } from '../table/words';
import type { Arithmetic } from './arithmetic';
import { columnLabel, type Assigned } from './roles';

// "In thousands" or "in MWh" over a table need not hold for its peaks. No peak is below the mean power, which tells.

type Read = Column & Pick<Assigned, 'role' | 'holds'> & { unit: Unit };

const MONTH_HOURS = 730;
/** Months differ in length, and values are rounded. */
const SLACK = 0.85;

const median = (numbers: number[]): number | undefined => numbers.toSorted((a, b) => a - b)[numbers.length >> 1];

function hoursOfRow({ step, spans, walls, ends }: Timeline): number {
  if (step > 0) return step / 60;
  const starts = [...new Set(walls)].sort((a, b) => a - b);
  const minutes = ends
    ? [...ends].map((end, at) => end - (walls[at] as number) + 1440)
    : starts.slice(1).map((start, at) => start - (starts[at] as number));
  return spans && !ends ? MONTH_HOURS * (median([...spans]) || 1) : (median(minutes) ?? 60 * MONTH_HOURS) / 60;
}

/** The usual ratio of a row's peak to its mean power. */
function peakToMean(peak: Read, columns: Read[], sums: Arithmetic, timeline: Timeline): number | undefined {
  const [main] = columns as [Read];
  const parts =
    main.role === 'vt'
      ? columns.filter(({ role, holds }) => holds === main.holds && (role === 'vt' || role === 'nt'))
      : [main];
  const written = (at: number): number =>
    parts.reduce((sum, part) => sum + (sums.of(part)[at] ?? NaN) * part.unit.scale, 0);
  const hours = main.unit.energy ? hoursOfRow(timeline) : 1;
  const ratios = sums.of(peak).map((value, at) => {
    const taken = main.holds === 'use' ? written(at) : written(at) - written(at - 1);
    return (value * peak.unit.scale * hours) / taken;
  });
  return median(ratios.filter((ratio) => ratio > 0 && Number.isFinite(ratio)));
}

/** The columns with each peak times the factor that `factorOf` leaves open, if that is its lowest possible reading. */
export function withPeaksScaled<Own extends Read>(
  columns: Own[],
  factorOf: (peak: Own) => number,
  sums: Arithmetic,
  timeline: Timeline,
  inquiry: Inquiry,
): Own[] {
  return columns.map((column, at) => {
    const factor = column.role === 'peak' && at > 0 ? factorOf(column) : 1;
    if (factor === 1) return column;
    const ratio = peakToMean(column, columns, sums, timeline) ?? 1;
    const scaled = factor > 1 ? ratio < SLACK : ratio * factor >= SLACK;
    const said = { column: columnLabel(column), ratio: asNumber(factor) };
    inquiry.note(msg(scaled ? 'readings.note.scaled' : 'readings.note.peakUnscaled', said));
    return scaled ? { ...column, unit: { ...column.unit, scale: column.unit.scale * factor } } : column;
  });
}
