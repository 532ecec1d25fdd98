import { countDays, monthOf, splitByMonth, type Month } from '@/lib/core/calendar';
import { cents, dec, round, ZERO, type Decimal } from '@/lib/core/decimal';
import type { PointFigures } from './point-figures';

export interface MonthlyCost {
  month: Month;
  regular: string;
  /** Overruns and charges for reactive energy. */
  penalties: string;
}

/** Several points' costs by month, oldest first. A longer period is spread by its days, and no cent is lost. */
export function monthlyCosts(costs: PointFigures['costs']): MonthlyCost[] {
  const months = new Map<Month, Record<'regular' | 'penalties', Decimal>>();
  for (const cost of costs)
    for (const piece of splitByMonth(cost)) {
      const through = countDays({ from: cost.from, to: piece.to });
      const upTo = (amount: Decimal, days: number): Decimal => round(amount.times(days).div(countDays(cost)), 2);
      const share = (amount: Decimal): Decimal => upTo(amount, through).minus(upTo(amount, through - countDays(piece)));
      const { regular = ZERO, penalties = ZERO } = months.get(monthOf(piece.from)) ?? {};
      months.set(monthOf(piece.from), {
        regular: regular.plus(share(dec(cost.total).minus(cost.penalties))),
        penalties: penalties.plus(share(dec(cost.penalties))),
      });
    }
  return [...months]
    .sort(([a], [b]) => a.localeCompare(b))
    .map(([month, { regular, penalties }]) => ({ month, regular: cents(regular), penalties: cents(penalties) }));
}
