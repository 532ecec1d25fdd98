import { asDay, asNumber, asWallTime, msg, type Message, type MessageKey } from '@/lib/i18n/message';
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
  value === undefined ? undefined : msg('bills.fact.amount', { value: asNumber(value), unit });

function rkOf({ point: { rk } }: Contract): Message | undefined {
  const amount = amountOf(rk?.kw, 'kW') ?? amountOf(rk?.amps, 'A');
  return amount && rk?.type ? msg('bills.fact.rkTerm', { amount, type: msg(`tariff.rkType.${rk.type}`) }) : amount;
}

/** What was agreed. A term that changed within the period comes with each value and the day it began. */
export function contractFacts({ contracts, decisions, request, from }: PricedPeriod): Fact[] {
  const term = (label: MessageKey, valueOf: (contract: Contract) => Message | string | undefined): Fact[] =>
    contracts.flatMap((contract, index) => {
      const [value, before] = [valueOf(contract), contracts[index - 1]];
      if (!before) return fact(label, value);
      if (JSON.stringify(value) === JSON.stringify(valueOf(before))) return [];
      return fact(label, msg('bills.fact.since', { value: value ?? '–', day: asDay(contract.from) }));
    });
  const { voltage, metering, unmetered } = request.point;
  const connection = unmetered ? msg('bills.fact.unmetered', { voltage }) : undefined;
  return [
    ...term('bills.fact.rate', ({ rate }) => rate),
    ...fact(
      'bills.fact.connection',
      connection ?? (metering ? msg('bills.fact.metering', { voltage, metering }) : voltage),
    ),
    ...term('bills.fact.breaker', ({ point }) => point.breaker && `${point.breaker.replace('x', ' × ')} A`),
    ...term('bills.fact.mrk', ({ point }) => amountOf(point.mrkKw, 'kW')),
    ...term('bills.fact.rk', rkOf),
    ...decisions.flatMap(({ decision: { number, validFrom }, version }) => {
      const value = msg('bills.fact.version', { number, version });
      return fact(
        'bills.fact.decision',
        validFrom > from ? msg('bills.fact.since', { value, day: asDay(validFrom) }) : value,
      );
    }),
  ];
}

function meterFact({ day, vtKwh, ntKwh, newMeter }: MeterReading): Fact {
  return {
    label: msg(newMeter ? 'bills.fact.newMeter' : 'bills.fact.meter', { day: asDay(day) }),
    value: ntKwh
      ? msg('bills.fact.registers', { vt: asNumber(vtKwh), nt: asNumber(ntKwh) })
      : msg('bills.fact.amount', { value: asNumber(vtKwh), unit: 'kWh' }),
  };
}

export function measuredFacts({ request, meterReadings }: PricedPeriod): Fact[] {
  const figures = request.usage.flatMap(({ kwh, ntKwh, peakKw, peaks, inductiveKvarh, capacitiveKvarh, supplyKwh }) => {
    const [peak, at] = [amountOf(peakKw, 'kW'), peaks?.[0]?.at];
    return [
      ...fact('bills.fact.kwh', amountOf(kwh, 'kWh')),
      ...fact('bills.fact.ntKwh', amountOf(ntKwh, 'kWh')),
      ...fact('bills.fact.peak', peak && at ? msg('bills.fact.peakAt', { peak, at: asWallTime(at) }) : peak),
      ...fact('bills.fact.inductive', amountOf(inductiveKvarh, 'kVArh')),
      ...fact('bills.fact.capacitive', amountOf(capacitiveKvarh, 'kVArh')),
      ...fact('bills.fact.supply', amountOf(supplyKwh, 'kWh')),
    ];
  });
  return [...meterReadings.map(meterFact), ...figures];
}
