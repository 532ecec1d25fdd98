import { dec, sum, type Decimal } from '@/lib/core/decimal';
import { isRefusal } from '@/lib/core/refusal';
import { addLevies } from '@/lib/pricing/levies';
import { quote } from '@/lib/pricing/quote';
import type { QuoteRequest } from '@/lib/pricing/request';
import type { LevyLine, Line, WholeBill } from '@/lib/pricing/result';
import type { Levy } from '@/lib/tariff/levy';
import { billedFor, tryCosts, type Setting } from '../side';
import { figuresOf, type Figures } from './figures';
import { isLineKind, type InvoiceKind } from './invoice';
import { daysOwed, type LevyDays } from './levy-days';

export interface Scaling {
  by: Decimal;
  /** Absent where the invoice could show it in either. */
  of?: 'quantity' | 'price';
}

/** A way in which the invoice may have been made. */
export interface Scenario extends Setting {
  levies: Levy[];
  levyDays?: LevyDays;
  /** Lines that were multiplied after they were worked out. */
  scaled?: Partial<Record<InvoiceKind, Scaling>>;
}

export function withRequest(scenario: Scenario, changed: Partial<QuoteRequest>): Scenario {
  return { ...scenario, request: { ...scenario.request, ...changed } };
}

/** The invoice that a scenario gives. */
export interface Priced {
  amount(kind: InvoiceKind): Decimal;
  figures(kind: InvoiceKind): Figures;
}

export const billOf = ({ decision, others, request, levies, levyDays = [] }: Scenario): WholeBill =>
  addLevies(quote(decision, request, others), request, levies, (kind, period) => daysOwed(levyDays, kind, period));

export function linesOf(bill: WholeBill, kind: InvoiceKind): (Line | (LevyLine & { unit: 'MWh' }))[] {
  return isLineKind(kind)
    ? bill.periods.flatMap(({ lines }) => lines).filter((line) => line.kind === kind)
    : bill.levies.lines.filter((line) => line.kind === kind).map((line) => ({ ...line, unit: 'MWh' }));
}

export function tryBill(scenario: Scenario): WholeBill | undefined {
  try {
    return billOf(scenario);
  } catch (error) {
    if (isRefusal(error)) return undefined;
    throw error;
  }
}

/** Undefined where it cannot be priced. Most scenarios are dropped on their amounts, so the rest is worked out on demand. */
export function priceScenario(scenario: Scenario): Priced | undefined {
  const costs = tryCosts(scenario);
  // Only a quote takes a capacity that has no price.
  let bill = !costs && scenario.decision.partial ? tryBill(scenario) : undefined;
  if (!costs && !bill) return undefined;
  const whole = (): WholeBill => (bill ??= billOf(scenario));
  const unscaled = (kind: InvoiceKind): Decimal => {
    if (isLineKind(kind)) return costs ? costs([kind]) : billedFor(whole(), [kind]);
    return sum(linesOf(whole(), kind).map(({ amount }) => amount ?? 0));
  };
  return {
    amount: (kind) => unscaled(kind).times(scenario.scaled?.[kind]?.by ?? 1),
    figures(kind) {
      const figures = figuresOf(linesOf(whole(), kind));
      const { by = dec(1), of } = scenario.scaled?.[kind] ?? {};
      return of ? { ...figures, [of]: figures[of]?.times(by) } : figures;
    },
  };
}
