import { byFirstDay } from '@/lib/core/calendar';
import { dec, type Decimal } from '@/lib/core/decimal';
import type { Formatted } from '@/lib/i18n/message';
import { mrkKwOf, rkKwOf } from '@/lib/advice/history';
import type { Point, QuoteRequest } from '@/lib/pricing/request';
import type { Line } from '@/lib/pricing/result';
import { pointAfter } from '@/lib/pricing/timeline';
import type { PowerFactorTable } from '@/lib/tariff/decision';
import type { LineKind } from '@/lib/tariff/vocabulary';
import type { Setting } from './side';

export interface TableRow {
  above?: string;
  upTo?: string;
  cos: string;
  percent: string;
  applies: boolean;
  /** Rows of the table are left out before this one. */
  afterGap: boolean;
}

export interface PowerFactorEvidence {
  tg: string;
  clause: string;
  /** The free row, and the one that applies with its neighbours. */
  rows: TableRow[];
}

export interface LoadEvidence {
  rkKw?: string;
  mrkKw?: string;
  /** On an overrun: the highest quarter-hours, highest first. */
  peaks: { at: string; kw: string }[];
}

/** What a line rests on, beyond its own steps. */
export interface Evidence {
  powerFactor?: PowerFactorEvidence;
  load?: LoadEvidence;
}

const FROM_LOAD: LineKind[] = ['capacity', 'energy', 'energy-vt', 'energy-nt', 'losses'];

/** Feeding in and a second feeder are billed as overruns too, but the offtake does not show them. */
export const isOfftakeOverrun = ({ kind, steps }: Line): boolean =>
  kind.endsWith('-overrun') &&
  steps.some(({ messageKey }) => messageKey === 'pricing.overrun.peak' || messageKey === 'pricing.overrun.peakAt');

function tgOf({ steps }: Line): string | undefined {
  const step = steps.find(({ messageKey }) => messageKey === 'pricing.reactive.tg');
  return (step?.values?.tg as Formatted | undefined)?.value;
}

/** The kW from which an overrun was counted, which some decisions round. Absent where it was counted in amperes. */
export function countedFromKw({ unit, steps }: Line): string | undefined {
  const step = steps.find(
    ({ messageKey }) => messageKey === 'pricing.overrun.rk' || messageKey === 'pricing.overrun.mrk',
  );
  return unit === 'kW' ? (step?.values?.from as Formatted | undefined)?.value : undefined;
}

/** The point's terms on a day of the request. */
export function pointOn({ point, changes = [], usage }: QuoteRequest, day: string): Point {
  const changed = changes
    .filter(({ from }) => from <= day)
    .sort(byFirstDay)
    .reduce(pointAfter, point);
  const rk = usage.find(({ from, to }) => from <= day && day <= to)?.rk;
  return rk ? pointAfter(changed, { rk }) : changed;
}

function excerpt({ rows, unit, clause }: PowerFactorTable, tg: string): PowerFactorEvidence {
  const found = rows.findIndex(({ upToTg }) => upToTg === undefined || dec(tg).lte(upToTg));
  const isShown = (index: number): boolean => index <= 0 || Math.abs(index - found) <= 1;
  const shown = rows.flatMap(({ upToTg, cos, surcharge }, index) => {
    const percent = (unit === 'percent' ? dec(surcharge) : dec(surcharge).times(100)).toFixed();
    const row = { above: rows[index - 1]?.upToTg, upTo: upToTg, cos, percent };
    return isShown(index) ? [{ ...row, applies: index === found, afterGap: !isShown(index - 1) }] : [];
  });
  return { tg, clause, rows: shown };
}

function loadOf(request: QuoteRequest, line: Line): LoadEvidence | undefined {
  const overrun = isOfftakeOverrun(line);
  if (line.point || !(overrun || FROM_LOAD.includes(line.kind))) return undefined;
  if (!overrun && line.kind !== 'capacity') return { peaks: [] };
  const point = pointOn(request, line.from);
  const inKw = (value: Decimal): string | undefined => (value.isZero() ? undefined : value.toDP(2).toFixed());
  const counted = line.kind === 'mrk-overrun' ? countedFromKw(line) : undefined;
  const rkKw = point.rk && inKw(rkKwOf(point));
  const mrkKw = inKw(counted ? dec(counted) : mrkKwOf(point));
  const period = request.usage.find(({ from, to }) => from <= line.from && line.from <= to);
  return { rkKw: rkKw === mrkKw ? undefined : rkKw, mrkKw, peaks: (overrun && period?.peaks) || [] };
}

export function evidenceOf({ decision, others = [], request }: Setting, line: Line): Evidence {
  const table = [decision, ...others].find(({ number }) => number === line.source.decision)?.powerFactorTable;
  const tg = tgOf(line);
  return { powerFactor: table && tg ? excerpt(table, tg) : undefined, load: loadOf(request, line) };
}
