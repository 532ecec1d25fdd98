import { asDay, asMonth, asNumber, asWallTime, msg, type Message, type MessageKey } from '@/lib/i18n/message';
import type { Contract } from '@/lib/points/contracts';
import type { MeterReading } from '@/lib/points/stored-readings';
import type { PricedPeriod } from './price-period';

interface Fact {
  label: Message;
  value: Message | string;
}

const fact = (label: MessageKey, value: Message | string | undefined | false): Fact[] =>
  value ? [{ label: msg(label), value }] : [];

const amountOf = (value: string | undefined, unit: string): Message | undefined =>
  value === undefined ? undefined : msg('billing.fact.amount', { value: asNumber(value), unit });

function rkOf({ point: { rk } }: Contract): Message | undefined {
  const amount = amountOf(rk?.kw, 'kW') ?? amountOf(rk?.amps, 'A');
  return amount && rk?.type ? msg('billing.fact.rkTerm', { amount, type: msg(`tariff.rkType.${rk.type}`) }) : amount;
}

/** What was agreed. A term that changed within the period comes with each value and the day it began. */
export function contractFacts({ contracts, decisions, request, from }: PricedPeriod): Fact[] {
  const term = (label: MessageKey, valueOf: (contract: Contract) => Message | string | undefined): Fact[] =>
    contracts.flatMap((contract, index) => {
      const [value, before] = [valueOf(contract), contracts[index - 1]];
      if (!before) return fact(label, value);
      if (JSON.stringify(value) === JSON.stringify(valueOf(before))) return [];
      return fact(label, msg('billing.fact.since', { value: value ?? '–', day: asDay(contract.from) }));
    });
  const { voltage, metering, unmetered } = request.point;
  const connection = unmetered ? msg('billing.fact.unmetered', { voltage }) : undefined;
  return [
    ...term('billing.fact.rate', ({ rate }) => rate),
    ...fact(
      'billing.fact.connection',
      connection ?? (metering ? msg('billing.fact.metering', { voltage, metering }) : voltage),
    ),
    ...term('billing.fact.breaker', ({ point }) => point.breaker && `${point.breaker.replace('x', ' × ')} A`),
    ...term('billing.fact.mrk', ({ point }) => amountOf(point.mrkKw, 'kW')),
    ...term('billing.fact.rk', rkOf),
    ...decisions.flatMap(({ decision: { number, validFrom }, version }) => {
      const value = msg('billing.fact.version', { number, version });
      return fact(
        'billing.fact.decision',
        validFrom > from ? msg('billing.fact.since', { value, day: asDay(validFrom) }) : value,
      );
    }),
  ];
}

/** A meter is named before its first state. */
function meterFacts({ day, vtKwh, ntKwh, newMeter, meter }: MeterReading, index: number): Fact[] {
  const named = meter && (index === 0 || newMeter);
  // A dial shows kWh only where nothing multiplies it.
  const isDirect = !meter || meter.multiplier === '1';
  const state = ntKwh
    ? msg(isDirect ? 'billing.fact.registers' : 'points.meters.fact.registers', {
        vt: asNumber(vtKwh),
        nt: asNumber(ntKwh),
      })
    : isDirect
      ? amountOf(vtKwh, 'kWh')
      : msg('points.meters.fact.state', { value: asNumber(vtKwh) });
  return [
    ...fact('points.meters.field.number', named && (meter.number ?? undefined)),
    ...fact(
      'points.meters.field.multiplier',
      named && msg('points.meters.fact.state', { value: asNumber(meter.multiplier) }),
    ),
    {
      label: msg(newMeter && index > 0 ? 'billing.fact.newMeter' : 'billing.fact.meter', { day: asDay(day) }),
      value: state ?? '',
    },
  ];
}

export function measuredFacts({ request, meterReadings }: PricedPeriod): Fact[] {
  const figures = request.usage.flatMap(
    ({ from, kwh, ntKwh, peakKw, peaks, inductiveKvarh, capacitiveKvarh, supplyKwh, group }) => {
      const [peak, at] = [amountOf(peakKw, 'kW'), peaks?.[0]?.at];
      return [
        ...fact(
          'points.meters.fact.month',
          request.usage.length > 1 && msg('points.meters.fact.state', { value: asMonth(from) }),
        ),
        ...fact('billing.fact.kwh', amountOf(kwh, 'kWh')),
        ...fact('billing.fact.ntKwh', amountOf(ntKwh, 'kWh')),
        ...fact('billing.fact.peak', peak && at ? msg('billing.fact.peakAt', { peak, at: asWallTime(at) }) : peak),
        ...fact('pricing.traction.groupPeak', amountOf(group?.peakKw, 'kW')),
        ...fact('pricing.traction.groupMrk', amountOf(group?.totalMrkKw, 'kW')),
        ...fact('billing.fact.inductive', amountOf(inductiveKvarh, 'kVArh')),
        ...fact('billing.fact.capacitive', amountOf(capacitiveKvarh, 'kVArh')),
        ...fact('billing.fact.supply', amountOf(supplyKwh, 'kWh')),
      ];
    },
  );
  return [...meterReadings.flatMap(meterFacts), ...figures];
}
