import { cents, dec } from '@/lib/core/decimal';
import { isRefusal } from '@/lib/core/refusal';
import { quoteTotal } from '@/lib/pricing/quote';
import type { Rk } from '@/lib/pricing/request';
import { hasRkTerms } from '@/lib/tariff/contract-terms';
import { findRate } from '@/lib/tariff/lookup';
import { pricedRkTypes } from '@/lib/tariff/partial';
import type { RkType } from '@/lib/tariff/vocabulary';
import type { Pricer } from './pricer';
import type { Curve } from './result';
import { capacityChargeOf } from './runs';
import { hasMonthlyPeaks, highestPeak, requestFor, type SetUp, type Situation } from './set-up';

const STEPS_EACH_WAY = 8;
const STEP_SHARE = 0.025;

function roundStep(about: number): number {
  const power = 10 ** Math.floor(Math.log10(Math.max(1, about)));
  return power * ([1, 2, 5].find((factor) => factor * power * 1.5 >= about) ?? 10);
}

/** The cost of evenly spaced RK values around `centre`, or around the highest peak, each kept for all the usage. */
export function curveOf(pricer: Pricer, situation: Situation, { rate, point }: SetUp, centre: Rk | null): Curve | null {
  const { decision, others } = pricer;
  const known = findRate(decision, rate);
  const charge = known && capacityChargeOf(decision, known);
  if (!charge || !hasMonthlyPeaks(situation)) return null;
  const middle = dec(centre?.kw ?? centre?.amps ?? highestPeak(situation.usage) ?? 0)
    .ceil()
    .toNumber();
  const step = roundStep(middle * STEP_SHARE);
  const types: readonly RkType[] = hasRkTerms([charge]) ? pricedRkTypes([charge]) : ['12m'];
  const totalAt = (value: string, type: RkType): string => {
    const rk = { [centre?.amps ? 'amps' : 'kw']: value, type };
    return cents(quoteTotal(decision, requestFor(situation, { rate, point: { ...point, rk } }), others));
  };

  const points: Curve['points'] = [];
  for (let steps = -STEPS_EACH_WAY; steps <= STEPS_EACH_WAY; steps++) {
    const value = middle + steps * step;
    try {
      const totals = Object.fromEntries(types.map((type) => [type, totalAt(String(value), type)]));
      if (value > 0) points.push({ value: String(value), totals });
    } catch (error) {
      // The curve ends where the decision allows no such RK.
      if (!isRefusal(error)) throw error;
    }
  }
  return points.length > 2 ? { rate, unit: centre?.amps ? 'A' : 'kW', points } : null;
}
