import { Decimal, dec, percentOf, round, sum, ZERO } from '@/lib/core/decimal';
import { asMonth, asNumber, asPrinted, msg, type Message } from '@/lib/i18n/message';
import type { ChargeIn, ChargeOf } from '@/lib/tariff/charge';
import type { PowerFactorTable } from '@/lib/tariff/decision';
import { findCharge } from '@/lib/tariff/lookup';
import type { Reservation } from '../contract';
import { about, readingOf, type Explanation, type Item } from '../item';
import type { Slice } from '../slice';
import { noLoadKvarh, raised } from '../transformer';
import { bandBase, componentsBase, shareBase, type Base, type SurchargeBasis } from './power-factor-base';
import { isReactiveBilled } from './reactive-supply';

/** The surcharge for `kvarh` over `kwh`, if the table has one. */
function surcharge(
  charge: ChargeIn<'powerFactor'>,
  table: PowerFactorTable,
  [kvarh, kwh]: [Decimal, Decimal],
  baseOf: () => Base,
  { steps = [], notes = [], band }: Pick<Explanation, 'steps' | 'notes' | 'band'>,
): Item[] {
  const tg = round(kvarh.div(kwh), 3);
  const index = table.rows.findIndex(({ upToTg }) => upToTg === undefined || tg.lte(upToTg));
  const row = table.rows[index];
  if (!row || dec(row.surcharge).isZero()) return [];
  const share = table.unit === 'percent' ? percentOf(1, row.surcharge) : dec(row.surcharge);
  const base = baseOf();
  const explain = (): Explanation => {
    const found = {
      above: asPrinted(table.rows[index - 1]?.upToTg ?? '0'),
      cos: asPrinted(row.cos),
      percent: asNumber(share.times(100)),
      clause: table.clause,
    };
    const working = [
      msg('pricing.reactive.tg', { kvarh: about(kvarh), kwh: about(kwh), tg: asPrinted(tg.toFixed(3)) }),
      row.upToTg
        ? msg('pricing.reactive.row', { ...found, upTo: asPrinted(row.upToTg) })
        : msg('pricing.reactive.lastRow', found),
      base.step(),
    ];
    const allNotes = [...notes, msg('pricing.reactive.rounded')];
    return {
      quantity: base.amount,
      unit: 'EUR',
      unitPrice: share,
      rule: charge,
      band,
      steps: [...steps, ...working],
      notes: allNotes,
    };
  };
  return [{ kind: 'power-factor', amount: base.amount.times(share), explain }];
}

function byTimeBand(
  charge: ChargeOf<'power-factor-bands'>,
  table: PowerFactorTable,
  slice: Slice,
  basis: SurchargeBasis,
): Item[] {
  const { period, contract } = slice;
  const bands = charge.timeBands.map(({ name }) => ({ name, ...period.timeBands?.[name] }));
  const rest = dec(period.kwh ?? 0).minus(sum(bands.map((band) => band.kwh ?? 0)));
  return bands.flatMap(({ name, kwh: measured, inductiveKvarh }): Item[] => {
    const share = dec(measured ?? rest).div(period.kwh ?? 0);
    if (share.isZero() || share.times(100).lt(charge.minBandPercent)) {
      if (inductiveKvarh)
        slice.note(
          msg('pricing.reactive.smallBand', {
            band: name,
            percent: asNumber(charge.minBandPercent),
            clause: charge.clause,
          }),
        );
      return [];
    }
    if (measured === undefined || inductiveKvarh === undefined) {
      slice.note(msg('pricing.skipped.timeBands', { clause: charge.clause }));
      return [];
    }
    const baseOf = (): Base => bandBase(charge, slice, share, basis);
    const steps = [msg('pricing.reactive.band', { band: name, percent: asNumber(round(share.times(100), 1)) })];
    return surcharge(charge, table, [dec(inductiveKvarh), raised(contract, dec(measured))], baseOf, {
      steps,
      band: name,
    });
  });
}

function isIdleProducer({ contract, period, note }: Slice, reservation: Reservation): boolean {
  const floor = contract.point.producer && findCharge(contract.charges, 'producer-per-kw')?.powerFactorFloor;
  if (
    !floor ||
    percentOf(reservation.rk.kw, floor.percent)
      .times(floor.hours)
      .lte(period.kwh ?? 0)
  )
    return false;
  note(
    msg('pricing.reactive.idleProducer', {
      percent: asNumber(floor.percent),
      hours: asNumber(floor.hours),
      clause: floor.clause,
    }),
  );
  return true;
}

function inductiveEnergy(slice: Slice, measured: string, steps: Message[], notes: Message[]): Decimal {
  const { compensationOutage } = slice.period;
  const rule = slice.contract.decision.regimes.compensationOutage;
  let excused = ZERO;
  if (compensationOutage && rule) {
    const { kvar, hours } = compensationOutage;
    excused = Decimal.min(dec(kvar).times(hours), measured);
    steps.push(
      msg('pricing.reactive.outage', {
        kvar: asNumber(kvar),
        hours: asNumber(hours),
        kvarh: asNumber(excused),
        clause: rule.clause,
      }),
    );
    notes.push(...readingOf(rule));
  }
  return dec(measured)
    .minus(excused)
    .plus(noLoadKvarh(slice, steps, notes));
}

/** tg φ is the whole month's, also where a change splits it. */
export function powerFactor(
  charge: ChargeIn<'powerFactor'>,
  slice: Slice,
  reservation: Reservation,
  basis: SurchargeBasis,
): Item[] {
  const { contract, period } = slice;
  const table = contract.decision.powerFactorTable;
  const skip = (message: Message): Item[] => {
    slice.note(message);
    return [];
  };
  const { clause } = charge;
  if (!contract.readMonthly)
    return period.inductiveKvarh === undefined ? [] : skip(msg('pricing.skipped.reactiveOnRegister', { clause }));
  if (!table || !isReactiveBilled(charge, slice) || isIdleProducer(slice, reservation)) return [];
  if (!slice.withinMonth || (period.inductiveKvarh === undefined && !period.timeBands))
    return skip(msg('pricing.skipped.powerFactor', { clause }));
  const kwh = raised(contract, dec(period.kwh ?? 0));
  if (kwh.isZero()) return skip(msg('pricing.reactive.noEnergy', { month: asMonth(period.from) }));
  if (charge.mechanism === 'power-factor-bands') return byTimeBand(charge, table, slice, basis);
  if (period.inductiveKvarh === undefined) return skip(msg('pricing.skipped.powerFactor', { clause }));

  const working = { steps: [], notes: [] };
  const kvarh = inductiveEnergy(slice, period.inductiveKvarh, working.steps, working.notes);
  if (charge.mechanism === 'power-factor-share')
    return surcharge(charge, table, [kvarh, kwh], () => shareBase(charge, basis), working);
  const { peakKw } = period;
  if (peakKw === undefined) return skip(msg('pricing.skipped.powerFactorPeak', { clause }));
  return surcharge(
    charge,
    table,
    [kvarh, kwh],
    () => componentsBase(charge, slice, reservation, dec(peakKw), basis),
    working,
  );
}
