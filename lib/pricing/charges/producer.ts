import { dec, percentOf, type Decimal } from '@/lib/core/decimal';
import { asNumber, msg, type Message } from '@/lib/i18n/message';
import { ampsToKw, parseBreaker, type Breaker } from '@/lib/tariff/breaker';
import type { ChargeIn } from '@/lib/tariff/charge-groups';
import { about, type Item } from '../item';
import type { Point } from '../request';
import type { Slice } from '../slice';
import type { Reserved, ReservedBilling } from '../stages';
import { waivesOverrun } from './capacity';
import { monthlyItem, type MonthlyPrice } from './monthly';
import { asExport, excessItem, exportPeak, type ExcessPrice } from './overrun';

type Producer = NonNullable<Point['producer']>;

type ProducerCharge = ChargeIn<'producer'>;

/** What the producers' mechanisms differ in. */
interface ProducerMethod {
  /** The month's payment for a capacity of `kw`, which `why` explains. */
  access(kw: Decimal, why: Message, breaker?: Breaker): MonthlyPrice;
  /** The export's peak against the producer's MRK, in the unit that is charged. */
  overrun(
    peakKw: Decimal,
    mrkKw: Decimal,
    breaker?: Breaker,
  ): { unit: 'kW' | 'A'; peak: Decimal; mrk: Decimal; excess: Decimal; price: ExcessPrice };
}

function isExempt(charge: ProducerCharge, { exemption, installedKw }: Producer, { note }: Slice): boolean {
  if (!exemption) return false;
  const tooLarge = exemption === 'small-hydro' && dec(installedKw).gt(charge.smallHydroUpToKw);
  const exempt = charge.exemptions.includes(exemption) && !tooLarge;
  const figures = { ground: msg(`tariff.exemption.${exemption}`), clause: charge.clause };
  if (tooLarge)
    note(msg('pricing.producer.hydroTooLarge', { kw: asNumber(charge.smallHydroUpToKw), clause: charge.clause }));
  else note(msg(exempt ? 'pricing.producer.exempt' : 'pricing.producer.notExempt', figures));
  return exempt;
}

function exportOverrun(
  charge: ProducerCharge,
  slice: Slice,
  producer: Producer,
  breaker: Breaker | undefined,
  method: ProducerMethod,
): Item[] {
  const rule = { clause: charge.overrunClause };
  const peakKw = exportPeak(slice);
  if (!peakKw) {
    slice.note(msg('pricing.skipped.export', rule));
    return [];
  }
  const mrkKw = dec(producer.mrkKw ?? (breaker ? ampsToKw(breaker.amps, breaker.phases) : producer.installedKw));
  const { unit, peak, mrk, excess, price } = method.overrun(peakKw, mrkKw, breaker);
  return excessItem('mrk', excess, unit, price, rule, () => ({
    steps: [msg('pricing.producer.overrun', { kw: about(peakKw), peak: about(peak), mrk: about(mrk), unit })],
  }));
}

export function producerCharges(
  charge: ProducerCharge,
  slice: Slice,
  { reservation, capacity }: Reserved,
  method: ProducerMethod,
): ReservedBilling {
  const { producer } = slice.contract.point;
  if (!producer) return { items: [] };
  const { connection, installedKw, mrkKw } = producer;
  const breaker = reservation.breaker && (producer.breaker ? parseBreaker(producer.breaker) : reservation.breaker);
  const excess = exportOverrun(charge, slice, producer, breaker, method).map(asExport);
  const overrun = excess.length > 0 && waivesOverrun(slice) ? [] : excess;
  if (isExempt(charge, producer, slice)) return { items: overrun };
  if (charge.notCharged?.includes(connection)) {
    slice.note(msg('pricing.producer.notCharged', { clause: charge.clause }));
    return { items: overrun };
  }

  // A plant inside a local network has no connection contract with this operator.
  const contracted = connection === 'dedicated' || connection === 'shared' ? mrkKw : undefined;
  const kw = percentOf(contracted ?? installedKw, charge.sharePercent);
  const figures = { percent: asNumber(charge.sharePercent), of: asNumber(contracted ?? installedKw), kw: about(kw) };
  const why = msg(contracted ? 'pricing.producer.ofMrk' : 'pricing.producer.ofInstalled', figures);
  const compared = charge.largerOnly.includes(connection);
  // What the offtake would be billed for: its RK, or what a regime puts in its place.
  const offtakeKw = capacity.kw ?? reservation.rk.kw;
  const sides = { kw: about(kw), rk: about(offtakeKw), clause: charge.clause };
  if (compared && kw.lte(offtakeKw)) {
    slice.note(msg('pricing.producer.offtakeLarger', sides));
    return { items: overrun };
  }
  const notes = compared ? [msg('pricing.producer.producerLarger', sides)] : [];
  const item = monthlyItem('producer', method.access(kw, why, breaker), slice.months, charge, notes);
  return { items: [item, ...overrun], replacesCapacity: compared };
}
