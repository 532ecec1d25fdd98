import { msg } from '@/lib/i18n/message';
import type { Mechanism } from './charge';
import { CHARGE_GROUPS } from './charge-groups';
import type { Contradiction } from './contradiction';
import type { Decision, Rate } from './decision';
import { definitionOf } from './definitions';
import type { DraftDecision } from './draft';
import { chargesOf, findCharge } from './lookup';
import { isUnpriced } from './partial';
import { placeCharges } from './prices';
import type { LineKind } from './vocabulary';

/** The prices that only a partial decision may leave out of its charges. */
export function* findMissingPrices(draft: DraftDecision): Generator<Contradiction> {
  if (draft.partial) return;
  for (const [path, charge] of new Map(placeCharges(draft).map(({ path, charge }) => [path, charge]))) {
    const { mechanism } = charge;
    for (const gap of (mechanism && definitionOf({ mechanism }).gaps?.(charge)) ?? [])
      yield { path: `${path}.${gap}`.split('.'), message: msg('input.required') };
  }
}

const PRICED_BY: Record<LineKind, readonly Mechanism[]> = {
  point: CHARGE_GROUPS.point,
  capacity: CHARGE_GROUPS.capacity,
  'second-feeder': CHARGE_GROUPS.secondFeeder,
  producer: CHARGE_GROUPS.producer,
  unmetered: CHARGE_GROUPS.energy,
  energy: CHARGE_GROUPS.energy,
  'energy-vt': CHARGE_GROUPS.energy,
  'energy-nt': CHARGE_GROUPS.energy,
  losses: CHARGE_GROUPS.losses,
  'rk-overrun': ['overrun-per-ampere', 'overrun-flat'],
  'mrk-overrun': ['overrun-per-ampere', 'overrun-flat'],
  'power-factor': CHARGE_GROUPS.powerFactor,
  'reactive-supply': CHARGE_GROUPS.reactiveSupply,
  'seasonal-settlement': CHARGE_GROUPS.settlement,
  'utilisation-settlement': CHARGE_GROUPS.settlement,
};

/** A rate's list of charges without a price must agree with its charges. */
export function* inUnpriced(decision: Decision, rate: Rate, path: Contradiction['path']): Generator<Contradiction> {
  const charges = chargesOf(decision, rate);
  const overrun = findCharge(charges, 'overrun-per-kw');
  const own: Partial<Record<LineKind, unknown>> = { 'rk-overrun': overrun?.rk, 'mrk-overrun': overrun?.mrk };
  const named = (kind: LineKind) => ({ rate: rate.code, kind: msg(`tariff.kind.${kind}`) });
  for (const kind of rate.unpriced ?? [])
    if (own[kind] ?? findCharge(charges, ...PRICED_BY[kind]))
      yield { path, message: msg('tariff.pricedAfterAll', named(kind)) };
    else if (!decision.partial) yield { path, message: msg('tariff.unpricedInWhole', named(kind)) };
  if (decision.partial && overrun && !overrun.mrk && !isUnpriced(rate, 'mrk-overrun'))
    yield { path, message: msg('tariff.notListedUnpriced', named('mrk-overrun')) };
}
