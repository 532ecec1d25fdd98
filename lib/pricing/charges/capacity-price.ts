import { dec, type Decimal } from '@/lib/core/decimal';
import { asNumber, asPrinted, msg, type Message } from '@/lib/i18n/message';
import { writeBreaker } from '@/lib/tariff/breaker';
import type { ChargeIn, ChargeOf } from '@/lib/tariff/charge';
import type { Cited } from '@/lib/tariff/fields';
import type { LineKind } from '@/lib/tariff/vocabulary';
import type { Capacity, Connection } from '../connection';
import { about, shown, type Item } from '../item';
import { over, type Months } from '../proration';
import type { Unit } from '../result';

/** A payment for one month: `quantity` × `unitPrice`. */
export interface MonthlyPrice {
  quantity: Decimal;
  unit: Extract<Unit, 'month' | 'kW-month' | 'A-month'>;
  unitPrice: string | Decimal;
  amount: Decimal;
  steps: Message[];
}

const ONE = dec(1);

export function monthlyPrice(
  quantity: Decimal,
  unit: MonthlyPrice['unit'],
  unitPrice: string | Decimal,
  steps: Message[],
): MonthlyPrice {
  return { quantity, unit, unitPrice, amount: quantity.times(unitPrice), steps };
}

export function flatPrice(price: string | Decimal, steps: Message[]): MonthlyPrice {
  return monthlyPrice(ONE, 'month', price, steps);
}

/** A monthly payment billed for `months`. */
export function monthlyItem(
  kind: LineKind,
  monthly: MonthlyPrice,
  months: Months,
  rule: Cited,
  notes: Message[] = [],
): Item {
  return {
    kind,
    amount: over(months, monthly.amount),
    explain: () => ({
      quantity: over(months, monthly.quantity),
      unit: monthly.unit,
      unitPrice: monthly.unitPrice,
      rule,
      steps: [...monthly.steps, ...months.steps],
      notes: [...notes, ...months.notes],
    }),
  };
}

type Supply = Pick<Connection, 'phases' | 'type'>;

function conversion({ givenIn, kw, amps }: Capacity, { phases }: Supply): Message[] {
  return givenIn === 'kw' ? [msg(`pricing.capacity.toAmps${phases}`, { kw: about(kw), amps: about(amps) })] : [];
}

function byBreaker(table: ChargeOf<'breaker-table'>, capacity: Capacity, supply: Supply): MonthlyPrice {
  const { phases } = supply;
  const { amps } = capacity;
  const breaker = writeBreaker({ phases, amps: amps.toDP(2) });
  const bands =
    phases === 3
      ? table.bands
      : table.bands.slice(0, 1).map((band) => ({ ...band, upToAmps: table.singlePhaseUpToAmps }));
  const band = bands.find(({ upToAmps }) => amps.lte(upToAmps));
  const steps = conversion(capacity, supply);
  if (band) {
    const figures = { breaker, limit: `${phases}x${band.upToAmps}`, price: asPrinted(band.price) };
    return flatPrice(band.price, [...steps, msg('pricing.capacity.band', figures)]);
  }
  const figures = { breaker, limit: `${phases}x${bands.at(-1)?.upToAmps}`, amps: asNumber(amps.ceil()) };
  const price = phases === 3 ? table.perAmpThreePhase : table.perAmpSinglePhase;
  return monthlyPrice(amps.ceil(), 'A-month', price, [...steps, msg('pricing.capacity.aboveTable', figures)]);
}

/** What one ampere of this point's rating costs a month. */
export function ampPrice(
  { price, priceFor }: ChargeOf<'per-ampere'>,
  { phases }: Pick<Supply, 'phases'>,
): string | Decimal {
  if (priceFor === 'each-phase') return phases === 1 ? price : dec(price).times(3);
  return phases === 3 ? price : dec(price).div(3);
}

function byAmpere(charge: ChargeOf<'per-ampere'>, capacity: Capacity, supply: Supply): MonthlyPrice {
  const steps = conversion(capacity, supply);
  const amps = about(capacity.amps);
  if (charge.priceFor === 'each-phase') {
    const step = msg('pricing.capacity.eachPhase', { amps, phases: supply.phases });
    return monthlyPrice(capacity.amps.times(supply.phases), 'A-month', charge.price, [...steps, step]);
  }
  const price = ampPrice(charge, supply);
  steps.push(msg('pricing.capacity.amps', { amps }));
  if (supply.phases === 1)
    steps.push(msg('pricing.capacity.third', { price: asPrinted(charge.price), third: asPrinted(shown(price)) }));
  return monthlyPrice(capacity.amps, 'A-month', price, steps);
}

/** The month's payment for `capacity` under a rate's capacity charge. */
export function monthlyCapacity(charge: ChargeIn<'capacity'>, capacity: Capacity, supply: Supply): MonthlyPrice {
  const kw = about(capacity.kw);
  if (charge.mechanism === 'rk-terms') {
    const step = msg('pricing.capacity.term', { kw, type: msg(`tariff.rkType.${supply.type}`) });
    return monthlyPrice(capacity.kw, 'kW-month', charge.perKw[supply.type], [step]);
  }
  const perKw = (price: string): MonthlyPrice =>
    monthlyPrice(capacity.kw, 'kW-month', price, [msg('pricing.capacity.kw', { kw })]);
  if (charge.mechanism === 'rk-flat') return perKw(charge.perKw);
  const converted = charge.mechanism === 'breaker-table' && charge.agreedKw === 'as-amps';
  if (charge.perKw && capacity.givenIn === 'kw' && !converted) return perKw(charge.perKw);
  return charge.mechanism === 'breaker-table'
    ? byBreaker(charge, capacity, supply)
    : byAmpere(charge, capacity, supply);
}
