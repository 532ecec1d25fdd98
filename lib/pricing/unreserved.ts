import { msg } from '@/lib/i18n/message';
import type { Mechanism } from '@/lib/tariff/charge';
import { CHARGE_GROUPS } from '@/lib/tariff/charge-groups';
import { chargesOf, findCharge } from '@/lib/tariff/lookup';
import { isUnpriced } from '@/lib/tariff/partial';
import type { LineKind } from '@/lib/tariff/vocabulary';
import { statedMrk } from './connection';
import type { Item } from './item';
import { pricingOf } from './mechanisms';
import type { Slice } from './slice';
import type { PricedSlice } from './stages';

/** The clauses by which the other rates of this level would charge the slice's readings, and its own rate does not. */
function spared({ contract, measure }: Slice): { kind: LineKind; clause: string }[] {
  const { decision, rate, charges, point, readMonthly } = contract;
  const others = decision.rates
    .filter(({ voltage }) => voltage === rate.voltage)
    .flatMap((each) => chargesOf(decision, each));
  const passesMrk = readMonthly && measure.peakKw && statedMrk(decision, point)?.kw.lt(measure.peakKw);
  const owed: [LineKind, readonly Mechanism[], boolean | undefined][] = [
    ['mrk-overrun', CHARGE_GROUPS.overrun, passesMrk],
    ['reactive-supply', CHARGE_GROUPS.reactiveSupply, measure.capacitiveKvarh?.gt(0)],
  ];
  return owed.flatMap(([kind, mechanisms, arises]) => {
    const charge =
      arises && !findCharge(charges, ...mechanisms) && !isUnpriced(rate, kind) && findCharge(others, ...mechanisms);
    return charge ? [{ kind, clause: charge.clause }] : [];
  });
}

/** A rate with no capacity charge, such as for temporary offtake: what it charges all the same, and what it spares. */
export function addUnreserved(priced: PricedSlice): void {
  const { slice } = priced;
  const { charges, rate } = slice.contract;
  for (const charge of charges) {
    const pricing = pricingOf(charge);
    if (pricing.stage === 'reserved') priced.items.push(...(pricing.unreserved?.(charge, slice) ?? []));
  }
  if (!findCharge(charges, 'energy', 'two-band-energy')) return;
  const notes = spared(slice).map(({ kind, clause }) =>
    msg('pricing.note.spared', { rate: rate.code, kind: msg(`tariff.kind.${kind}`), clause }),
  );
  if (notes.length === 0) return;
  for (const note of notes) slice.note(note);
  const noted = (item: Item): Item => ({
    ...item,
    explain() {
      const explanation = item.explain();
      return { ...explanation, notes: [...(explanation.notes ?? []), ...notes] };
    },
  });
  priced.items = priced.items.map((item) => (item.kind === 'energy' || item.kind === 'energy-vt' ? noted(item) : item));
}
