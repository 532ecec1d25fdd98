import { countDays, covers, splitAt, type Day, type DayRange } from '@/lib/core/calendar';
import { cents, dec, sum, ZERO, type Decimal } from '@/lib/core/decimal';
import { asEuros, msg } from '@/lib/i18n/message';
import { about, shown } from '@/lib/pricing/item';
import type { Line, QuotePeriod } from '@/lib/pricing/result';
import { energyOf, type Metered } from './energy';

/** What the line's charge grew with on these days: the energy of its band, where it is charged on energy. */
function energyWeight(metered: Metered, period: QuotePeriod, { kind, unit }: Line, days: DayRange): Decimal {
  const energy = unit === 'kWh' || unit === 'MWh' ? energyOf(metered, period, days) : undefined;
  if (!energy) return ZERO;
  if (kind === 'energy-nt') return energy.nt ?? energy.kwh;
  return kind === 'energy-vt' ? energy.kwh.minus(energy.nt ?? 0) : energy.kwh;
}

function splitLine(metered: Metered, period: QuotePeriod, line: Line, cuts: Day[]): Line[] {
  const pieces = covers(period, line) ? splitAt(line, cuts) : [];
  if (pieces.length < 2) return [line];
  const energies = pieces.map((days) => energyWeight(metered, period, line, days));
  const byDays = sum(energies).isZero();
  const weights = byDays ? pieces.map((days) => dec(countDays(days))) : energies;
  const whole = sum(weights);
  const upTo = (count: number): Decimal => dec(cents(sum(weights.slice(0, count)).times(line.amount).div(whole)));
  return pieces.map((days, index) => {
    const weight = weights[index] ?? ZERO;
    const amount = cents(upTo(index + 1).minus(upTo(index)));
    const figures = { part: about(weight), whole: about(whole), amount: asEuros(amount) };
    return {
      ...{ ...line, ...days, amount, quantity: shown(weight.times(line.quantity).div(whole)) },
      steps: [...line.steps, msg(byDays ? 'billing.invoice.split.days' : 'billing.invoice.split.energy', figures)],
    };
  });
}

/**
 * Shares each line out between the days on either side of a VAT change. The parts add up to the line: pricing them
 * apart would prorate a whole month, and a tax must not change what the decision charges.
 */
export function splitLines(metered: Metered, periods: QuotePeriod[], cuts: Day[]): QuotePeriod[] {
  if (cuts.length === 0) return periods;
  return periods.map((period) => ({
    ...period,
    lines: period.lines.flatMap((line) => splitLine(metered, period, line, cuts)),
  }));
}
