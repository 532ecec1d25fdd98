import { asMonth, msg } from '@/lib/i18n/message';
import type { Charge } from '@/lib/tariff/charge';
import type { LineKind } from '@/lib/tariff/vocabulary';
import { billCapacity } from './charges/capacity';
import { singleBand, twoBands } from './charges/energy';
import { pointFee, unmetered } from './charges/fixed';
import { overruns, uncontractedExport } from './charges/overrun';
import { powerFactor } from './charges/power-factor';
import { producerCharges } from './charges/producer';
import { reactiveSupply } from './charges/reactive-supply';
import { secondFeeder } from './charges/second-feeder';
import type { Reservation } from './contract';
import type { Item } from './item';
import type { Slice } from './slice';

export interface PricedSlice {
  slice: Slice;
  items: Item[];
  /** What a following trial month may not fall below. */
  trial: Slice['previousTrial'];
}

function plainItems(charge: Charge, slice: Slice): Item[] {
  switch (charge.mechanism) {
    case 'point-fee':
      return [pointFee(charge, slice)];
    case 'unmetered':
      return [unmetered(charge, slice)];
    case 'energy':
    case 'losses':
      return [singleBand(charge, slice)];
    case 'two-band-energy':
      return twoBands(charge, slice);
    case 'uncontracted-export':
      return uncontractedExport(charge, slice);
    case 'reactive-supply':
      return reactiveSupply(charge, slice);
    default:
      return [];
  }
}

/** Adds the capacity charge and those that depend on the RK. A power-factor surcharge builds on the plain items. */
function addReserved({ slice, items, trial }: PricedSlice, reservation: Reservation): void {
  const { item, base, guards, kw = reservation.rk.kw, trialKw } = billCapacity(slice, reservation);
  let capacity = item;
  trial.kw = trialKw;
  for (const charge of slice.contract.charges) {
    switch (charge.mechanism) {
      case 'overrun-per-kw':
      case 'overrun-per-ampere':
      case 'overrun-flat':
        items.push(...overruns(charge, slice, reservation, guards));
        break;
      case 'power-factor-share':
      case 'power-factor-bands':
      case 'power-factor-components':
        items.push(...powerFactor(charge, slice, reservation, { capacity: base, items }));
        break;
      case 'second-feeder-tiered':
      case 'second-feeder-share': {
        const feeder = secondFeeder(charge, slice, reservation);
        items.push(...feeder.items);
        trial.feederKw = feeder.trialKw;
        break;
      }
      case 'producer-per-kw':
      case 'producer-per-ampere': {
        const producer = producerCharges(charge, slice, reservation, kw);
        items.push(...producer.items);
        if (producer.replacesCapacity) capacity = undefined;
        break;
      }
    }
  }
  if (capacity) items.push(capacity);
}

function withoutWaived({ contract, period, note }: Slice, items: Item[]): Item[] {
  const { vulnerable, waivers } = contract.decision.regimes;
  const waived: LineKind[] = [];
  const kindsOf = (kinds: LineKind[]) => kinds.map((kind) => msg(`tariff.kind.${kind}`));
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
  return waived.length === 0 ? items : items.filter(({ kind }) => !waived.includes(kind));
}

export function priceSlice(slice: Slice): PricedSlice {
  const { charges, reservation } = slice.contract;
  const priced: PricedSlice = { slice, items: [], trial: {} };
  for (const charge of charges) priced.items.push(...plainItems(charge, slice));
  if (reservation) addReserved(priced, reservation);
  priced.items = withoutWaived(slice, priced.items);
  return priced;
}
