import { countDays, covers, overlap, totalDays, type DayRange } from '@/lib/core/calendar';
import { round, sum, type Decimal } from '@/lib/core/decimal';
import { asEuros, msg, type Formatted, type Message } from '@/lib/i18n/message';
import { CHARGE_GROUPS, type ChargeIn } from '@/lib/tariff/charge-groups';
import { chargesOf, findCharge } from '@/lib/tariff/lookup';
import type { LineKind, RkType } from '@/lib/tariff/vocabulary';
import { monthlyCapacity } from '../capacity-mechanisms';
import type { Capacity } from '../connection';
import { rateOf } from '../contract';
import type { Explanation, Item } from '../item';
import type { PricedSlice, SettledYear } from '../stages';

type Settlement = ChargeIn<'settlement'>;

const CAPACITY_KINDS: LineKind[] = ['capacity', 'producer'];
const SETTLED: LineKind[] = ['energy', ...CAPACITY_KINDS];

const ownCharge = (charge: Settlement, { slice }: PricedSlice): Settlement | undefined =>
  findCharge(slice.contract.charges, charge.mechanism);

/** The slices that make up `days`, and those of them that have the charge, month by month. Nothing if any day is missing. */
export function slicesOf(
  charge: Settlement,
  { all }: SettledYear,
  days: DayRange | undefined,
): { whole: PricedSlice[]; under: PricedSlice[] } | undefined {
  const whole = all.filter(({ slice }) => days && overlap(slice, days));
  const under = whole.filter((priced) => ownCharge(charge, priced));
  const isKnown =
    days &&
    whole.every(({ slice }) => covers(days, slice)) &&
    totalDays(whole.map(({ slice }) => slice)) === countDays(days) &&
    under.every(({ slice }) => slice.withinMonth);
  return isKnown ? { whole, under } : undefined;
}

/** The slice's energy and capacity under the fallback rate. A producer's capacity may stand in for the RK. */
export function underFallback(
  charge: Settlement,
  priced: PricedSlice,
  { reprice }: SettledYear,
  billed?: { rk: Capacity; type: RkType },
): PricedSlice {
  const { slice } = priced;
  const { contract, period } = slice;
  // An earlier decision of the year names its own fallback rate.
  const rate = rateOf(contract.decision, (ownCharge(charge, priced) ?? charge).fallbackRate);
  const all = chargesOf(contract.decision, rate);
  const capacity = findCharge(all, ...CHARGE_GROUPS.capacity);
  if (!capacity || !contract.reservation) throw new Error('A settlement needs a capacity charge on both rates');
  const { rk, type } = billed ?? contract.reservation;
  const monthly = monthlyCapacity(capacity, rk, { phases: contract.reservation.phases, type });
  const reservation = { ...contract.reservation, charge: capacity, rk, monthly };
  const charges = [findCharge(all, 'energy'), findCharge(all, ...CHARGE_GROUPS.producer)].flatMap((kept) => kept ?? []);
  return reprice({
    ...slice,
    contract: { ...contract, rate, charges, reservation },
    period: billed ? { ...period, regime: undefined } : period,
    note: () => {},
  });
}

const billedFor = (slices: PricedSlice[], kinds: LineKind[]): Decimal =>
  sum(
    slices.flatMap(({ items }) =>
      items.filter(({ kind }) => kinds.includes(kind)).map(({ amount }) => round(amount, 2)),
    ),
  );

/** What `repriced` cost for energy and capacity, less what `billed` did. `why` is given the two repriced amounts. */
export function difference(
  charge: Settlement,
  { last }: SettledYear,
  [billed, repriced]: [PricedSlice[], PricedSlice[]],
  why: (amounts: { energy: Formatted; capacity: Formatted }) => Message[],
): Item[] {
  if ([...billed, ...repriced].some(({ notEvaluated }) => notEvaluated.some((kind) => SETTLED.includes(kind)))) {
    last.notEvaluated.push(charge.mechanism);
    return [];
  }
  const [energy, capacity] = [billedFor(repriced, ['energy']), billedFor(repriced, CAPACITY_KINDS)];
  const paid = billedFor(billed, SETTLED);
  const amount = energy.plus(capacity).minus(paid);
  const explain = (): Explanation => ({
    quantity: amount,
    unit: 'EUR',
    unitPrice: '1',
    rule: charge,
    steps: [
      ...why({ energy: asEuros(energy), capacity: asEuros(capacity) }),
      msg('pricing.seasonal.billed', { billed: asEuros(paid) }),
    ],
  });
  return [{ kind: charge.mechanism, amount, explain }];
}
