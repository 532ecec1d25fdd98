import { dec, Decimal, percentOf, round, sum, ZERO } from '@/lib/core/decimal';
import { asMonth, asNumber, asPrinted, msg, type Message } from '@/lib/i18n/message';
import type { ChargeIn } from '@/lib/tariff/charge-groups';
import type { PowerFactorTable } from '@/lib/tariff/decision';
import { findCharge } from '@/lib/tariff/lookup';
import type { LineKind } from '@/lib/tariff/vocabulary';
import type { Reservation } from '../contract';
import { about, readingOf, type Explanation, type Item } from '../item';
import type { Slice } from '../slice';
import type { Reserved } from '../stages';
import { noLoadKvarh, raised } from '../transformer';
import { isReactiveBilled } from './reactive';

export interface Base {
  amount: Decimal;
  step(): Message;
  lacks?: Item['lacks'];
}

export const ENERGY_KINDS: LineKind[] = ['energy', 'energy-vt', 'energy-nt'];

/** The unrounded charges of these kinds, which a surcharge is a share of. */
export const amountOf = ({ items }: Reserved, kinds: LineKind[]): Decimal =>
  sum(items.filter(({ kind }) => kinds.includes(kind)).map(({ amount }) => amount));

/** The surcharge for `kvarh` over `kwh`, if the table has one. */
export function surcharge(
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
  return [{ kind: 'power-factor', amount: base.amount.times(share), lacks: base.lacks, explain }];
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

/** The table to judge the month's power factor by, unless it is not judged. */
export function applicableTable(
  charge: ChargeIn<'powerFactor'>,
  slice: Slice,
  reservation: Reservation,
): PowerFactorTable | undefined {
  const { contract, period } = slice;
  const table = contract.decision.powerFactorTable;
  const skip = (message: Message): undefined => {
    slice.note(message);
  };
  const { clause } = charge;
  if (!contract.readMonthly)
    return period.inductiveKvarh === undefined
      ? undefined
      : skip(msg('pricing.skipped.reactiveOnRegister', { clause }));
  if (!table || !isReactiveBilled(charge, slice) || isIdleProducer(slice, reservation)) return undefined;
  if (!slice.withinMonth || (period.inductiveKvarh === undefined && !period.timeBands))
    return skip(msg('pricing.skipped.powerFactor', { clause }));
  if (raised(contract, dec(period.kwh ?? 0)).isZero())
    return skip(msg('pricing.reactive.noEnergy', { month: asMonth(period.from) }));
  return table;
}

/** tg φ is the whole month's, also where a change splits it. A base that lacks its peak is left out. */
export function monthSurcharge(
  charge: ChargeIn<'powerFactor'>,
  slice: Slice,
  reservation: Reservation,
  baseOf: (() => Base) | undefined,
): Item[] {
  const { contract, period, note } = slice;
  const { clause } = charge;
  const table = applicableTable(charge, slice, reservation);
  if (!table) return [];
  if (period.inductiveKvarh === undefined) {
    note(msg('pricing.skipped.powerFactor', { clause }));
    return [];
  }
  const working = { steps: [], notes: [] };
  const kvarh = inductiveEnergy(slice, period.inductiveKvarh, working.steps, working.notes);
  if (baseOf) return surcharge(charge, table, [kvarh, raised(contract, dec(period.kwh ?? 0))], baseOf, working);
  note(msg('pricing.skipped.powerFactorPeak', { clause }));
  return [];
}
