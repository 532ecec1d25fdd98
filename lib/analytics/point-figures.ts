import { monthOf, type DayRange, type Month } from '@/lib/core/calendar';
import { cents, sum } from '@/lib/core/decimal';
import { OVERRUN_KINDS, REACTIVE_KINDS, type LineKind } from '@/lib/tariff/vocabulary';
import type { Analysis } from './analyse';

/** An avoidable charge: what it came to, and in which months. */
export interface Penalty {
  amount: string;
  months: Month[];
}

/** The little that a portfolio needs of a point's latest year. It does not depend on the day or the language. */
export interface PointFigures extends DayRange, Pick<Analysis, 'kwh' | 'total' | 'missing' | 'impossible'> {
  costs: (DayRange & { total: string; penalties: string })[];
  whatIf: boolean;
  /** Some periods are not in `total`. */
  unpriced: boolean;
  overrun?: Penalty;
  powerFactor?: Penalty;
}

function penalty(costs: Analysis['costs'], kinds: LineKind[]): Penalty | undefined {
  const lines = costs
    .flatMap(({ lines }) => lines)
    .filter(({ kind, amount }) => kinds.includes(kind) && Number(amount));
  if (lines.length === 0) return undefined;
  return {
    amount: cents(sum(lines.map(({ amount }) => amount))),
    months: [...new Set(lines.map(({ to }) => monthOf(to)))],
  };
}

export function figuresOf({ from, to, kwh, total, missing, impossible, costs, unpriced }: Analysis): PointFigures {
  return {
    ...{ from, to, kwh, total, missing, impossible },
    costs: costs.map((cost) => ({
      from: cost.from,
      to: cost.to,
      total: cost.total,
      penalties: penalty([cost], [...OVERRUN_KINDS, ...REACTIVE_KINDS])?.amount ?? '0.00',
    })),
    whatIf: costs.some(({ whatIf }) => whatIf),
    unpriced: unpriced.length > 0,
    overrun: penalty(costs, OVERRUN_KINDS),
    powerFactor: penalty(costs, ['power-factor']),
  };
}
