import { totalDays } from '@/lib/core/calendar';
import { round, sum, type Decimal } from '@/lib/core/decimal';
import { priceRequest } from '@/lib/pricing/quote';
import type { QuoteRequest } from '@/lib/pricing/request';
import type { Decision } from '@/lib/tariff/decision';
import type { LineKind } from '@/lib/tariff/vocabulary';

/** The consumption at which two rates cost the same, with the NT share, capacity and surcharges as they are. */
export interface BreakEven {
  /** The cheaper rate below that consumption. */
  below: string;
  above: string;
  /** Whole kWh over the compared days. */
  kwh: string;
  /** The same, for a year. */
  yearlyKwh: string;
}

interface CostLine {
  rate: string;
  fixed: Decimal;
  /** The per-kWh charges at the present consumption. */
  variable: Decimal;
  twoBands: boolean;
}

const PER_KWH: LineKind[] = ['energy', 'energy-vt', 'energy-nt', 'losses'];

function costLine(decision: Decision, request: QuoteRequest, others: Decision[]): CostLine {
  const items = priceRequest(decision, request, others).flatMap(({ slices }) => slices.flatMap(({ items }) => items));
  const total = (perKwh: boolean): Decimal =>
    sum(items.filter(({ kind }) => PER_KWH.includes(kind) === perKwh).map(({ amount }) => amount));
  return {
    rate: request.rate,
    fixed: total(false),
    variable: total(true),
    twoBands: items.some(({ kind }) => kind === 'energy-nt'),
  };
}

/**
 * `ranked` holds one request per rate, cheapest first. Neighbours are the rates next to each other in fixed cost
 * among those with the same number of bands, and the two cheapest.
 */
export function breakEvens(decision: Decision, ranked: QuoteRequest[], others: Decision[]): BreakEven[] {
  const usage = ranked[0]?.usage ?? [];
  const kwh = sum(usage.map((period) => period.kwh ?? 0));
  const days = totalDays(usage);
  const lines = ranked.map((request) => costLine(decision, request, others));
  const byFixed = lines.toSorted((a, b) => a.fixed.cmp(b.fixed));

  return byFixed.flatMap((low, index) => {
    const dearer = byFixed.slice(index + 1);
    const next = dearer.find(({ twoBands }) => twoBands === low.twoBands);
    const neighbours = dearer.filter((high) => high === next || (lines.indexOf(low) < 2 && lines.indexOf(high) < 2));
    return neighbours
      .filter((high) => high.fixed.gt(low.fixed) && high.variable.lt(low.variable))
      .map((high) => {
        const at = kwh.times(high.fixed.minus(low.fixed)).div(low.variable.minus(high.variable));
        const yearly = days === 366 ? at : at.times(365).div(days);
        return {
          below: low.rate,
          above: high.rate,
          kwh: round(at, 0).toFixed(),
          yearlyKwh: round(yearly, 0).toFixed(),
        };
      });
  });
}
