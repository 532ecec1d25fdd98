import { dec, percentOf, round, type Decimal } from '@/lib/core/decimal';
import { asNumber, msg, type Message } from '@/lib/i18n/message';
import { ampsToKw, kwToAmps, parseBreaker, writeBreaker, type Breaker } from '@/lib/tariff/breaker';
import type { ChargeIn } from '@/lib/tariff/charge';
import { findCharge } from '@/lib/tariff/lookup';
import type { Reservation } from '../contract';
import { about, type Item } from '../item';
import type { Point } from '../request';
import type { Slice } from '../slice';
import { waivesOverrun } from './capacity';
import { monthlyItem, monthlyPrice, type MonthlyPrice } from './capacity-price';
import { asExport, excessItem, exportPeak } from './overrun';

type Producer = NonNullable<Point['producer']>;
type ProducerCharge = ChargeIn<'producer'>;

export interface ProducerBilling {
  items: Item[];
  /** The offtake's own capacity charge is not billed. */
  replacesCapacity: boolean;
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

function accessPrice(charge: ProducerCharge, kw: Decimal, breaker: Breaker | undefined, why: Message): MonthlyPrice {
  if (charge.mechanism === 'producer-per-kw' || !breaker) return monthlyPrice(kw, 'kW-month', charge.price, [why]);
  const step = msg('pricing.producer.breaker', { breaker: writeBreaker(breaker) });
  return monthlyPrice(breaker.amps.times(breaker.phases), 'A-month', charge.price, [step]);
}

function exportOverrun(charge: ProducerCharge, slice: Slice, producer: Producer, breaker: Breaker | undefined): Item[] {
  const rule = { clause: charge.overrunClause };
  const peakKw = exportPeak(slice);
  if (!peakKw) {
    slice.note(msg('pricing.skipped.export', rule));
    return [];
  }
  const mrkKw = dec(producer.mrkKw ?? (breaker ? ampsToKw(breaker.amps, breaker.phases) : producer.installedKw));
  const why = (peak: Decimal, mrk: Decimal, unit: string) => () => ({
    steps: [msg('pricing.producer.overrun', { kw: about(peakKw), peak: about(peak), mrk: about(mrk), unit })],
  });
  if (charge.mechanism === 'producer-per-kw') {
    const decimals = findCharge(slice.contract.charges, 'overrun-per-kw')?.excessDecimals;
    const excess = decimals === undefined ? peakKw.minus(mrkKw) : round(peakKw.minus(mrkKw), decimals);
    return excessItem('mrk', excess, 'kW', { price: charge.overrunPrice }, rule, why(peakKw, mrkKw, 'kW'));
  }
  const amps = (kw: Decimal): Decimal => round(kwToAmps(kw, breaker?.phases ?? 3), charge.ampDecimals);
  const [peak, mrk] = [amps(peakKw), amps(mrkKw)];
  return excessItem(
    'mrk',
    peak.minus(mrk),
    'A',
    { price: charge.price, multiple: charge.overrunMultiple },
    rule,
    why(peak, mrk, 'A'),
  );
}

/** `offtakeKw` is what the offtake would be billed for: its RK, or what a regime puts in its place. */
export function producerCharges(
  charge: ProducerCharge,
  slice: Slice,
  reservation: Reservation,
  offtakeKw: Decimal,
): ProducerBilling {
  const { producer } = slice.contract.point;
  if (!producer) return { items: [], replacesCapacity: false };
  const { connection, installedKw, mrkKw } = producer;
  const breaker = reservation.breaker && (producer.breaker ? parseBreaker(producer.breaker) : reservation.breaker);
  const excess = exportOverrun(charge, slice, producer, breaker).map(asExport);
  const overrun = excess.length > 0 && waivesOverrun(slice) ? [] : excess;
  if (isExempt(charge, producer, slice)) return { items: overrun, replacesCapacity: false };

  // A plant inside a local network has no connection contract with this operator.
  const contracted = connection === 'dedicated' || connection === 'shared' ? mrkKw : undefined;
  const kw = percentOf(contracted ?? installedKw, charge.sharePercent);
  const figures = { percent: asNumber(charge.sharePercent), of: asNumber(contracted ?? installedKw), kw: about(kw) };
  const why = msg(contracted ? 'pricing.producer.ofMrk' : 'pricing.producer.ofInstalled', figures);
  const compared = charge.largerOnly.includes(connection);
  const sides = { kw: about(kw), rk: about(offtakeKw), clause: charge.clause };
  if (compared && kw.lte(offtakeKw)) {
    slice.note(msg('pricing.producer.offtakeLarger', sides));
    return { items: overrun, replacesCapacity: false };
  }
  const notes = compared ? [msg('pricing.producer.producerLarger', sides)] : [];
  const item = monthlyItem('producer', accessPrice(charge, kw, breaker, why), slice.months, charge, notes);
  return { items: [item, ...overrun], replacesCapacity: compared };
}
