import { asMonth, msg, type Message } from '@/lib/i18n/message';
import type { LineKind } from '@/lib/tariff/vocabulary';
import { billCapacity, type CapacityBilling } from './charges/capacity';
import type { Reservation } from './contract';
import { pricingOf } from './mechanisms';
import { setAsideUnpriced } from './not-evaluated';
import type { Slice } from './slice';
import type { PricedSlice } from './stages';
import { addUnreserved } from './unreserved';

/** Adds the capacity charge and those that depend on the RK. */
function addReserved({ slice, items, trial }: PricedSlice, reservation: Reservation): CapacityBilling {
  const capacity = billCapacity(slice, reservation);
  let { item } = capacity;
  trial.kw = capacity.trialKw;
  for (const charge of slice.contract.charges) {
    const pricing = pricingOf(charge);
    if (pricing.stage !== 'reserved') continue;
    const billing = pricing.price(charge, slice, { reservation, capacity, items });
    items.push(...billing.items);
    if (billing.feederTrialKw) trial.feederKw = billing.feederTrialKw;
    if (billing.replacesCapacity) item = undefined;
  }
  if (item) items.push(item);
  return capacity;
}

const kindsOf = (kinds: LineKind[]): Message[] => kinds.map((kind) => msg(`tariff.kind.${kind}`));

function waivedKinds({ contract, period, note }: Slice): LineKind[] {
  const { vulnerable, waivers } = contract.decision.regimes;
  const waived: LineKind[] = [];
  if (contract.point.vulnerable && vulnerable?.voltage === contract.point.voltage) {
    waived.push(...vulnerable.waives);
    note(msg('pricing.waived.vulnerable', { kinds: kindsOf(vulnerable.waives), clause: vulnerable.clause }));
  }
  for (const { ground, waives, clause } of waivers ?? []) {
    if (!period.waivers?.includes(ground)) continue;
    waived.push(...waives);
    note(
      msg('pricing.waived.month', {
        month: asMonth(period.from),
        ground: msg(`tariff.waiver.${ground}`),
        kinds: kindsOf(waives),
        clause,
      }),
    );
  }
  return waived;
}

export function priceSlice(slice: Slice): PricedSlice {
  const { charges, reservation } = slice.contract;
  const priced: PricedSlice = { slice, items: [], notEvaluated: [], trial: {} };
  for (const charge of charges) {
    const pricing = pricingOf(charge);
    if (pricing.stage === 'plain') priced.items.push(...pricing.price(charge, slice));
  }
  const capacity = reservation && addReserved(priced, reservation);
  if (!reservation) addUnreserved(priced);
  if (slice.contract.decision.partial) setAsideUnpriced(priced, capacity);
  const waived = waivedKinds(slice);
  if (waived.length > 0) {
    priced.items = priced.items.filter(({ kind }) => !waived.includes(kind));
    priced.notEvaluated = priced.notEvaluated.filter((kind) => !waived.includes(kind));
  }
  return priced;
}
