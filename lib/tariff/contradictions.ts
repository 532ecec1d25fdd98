import { dec } from '@/lib/core/decimal';
import { asDay, msg, type Message } from '@/lib/i18n/message';
import { CHARGE_GROUPS, type Charge, type Mechanism } from './charge';
import type { Decision, Rate } from './decision';
import { chargesOf, findCharge, findRate } from './lookup';

type Path = (string | number)[];

export interface Contradiction {
  path: Path;
  message: Message;
}

const NN_CAPACITY = ['breaker-table', 'per-ampere'] as const;
const HIGH_VOLTAGE_CAPACITY = ['rk-terms', 'rk-flat'] as const;

/** Mechanisms that are computed from another charge of the same rate, one of each list. */
const NEEDS: Partial<Record<Mechanism, (readonly Mechanism[])[]>> = {
  'overrun-per-kw': [CHARGE_GROUPS.capacity],
  'overrun-per-ampere': [['per-ampere']],
  'overrun-flat': [NN_CAPACITY],
  'power-factor-share': [CHARGE_GROUPS.capacity],
  'power-factor-bands': [CHARGE_GROUPS.capacity, ['energy']],
  'power-factor-components': [NN_CAPACITY],
  'second-feeder-share': [NN_CAPACITY],
  'producer-per-kw': [CHARGE_GROUPS.capacity],
  'producer-per-ampere': [NN_CAPACITY],
  'seasonal-settlement': [HIGH_VOLTAGE_CAPACITY, ['energy']],
};

function* notRising(limits: (string | undefined)[], pathOf: (index: number) => Path): Generator<Contradiction> {
  for (const [index, limit] of limits.entries()) {
    const previous = limits[index - 1];
    if (limit !== undefined && previous !== undefined && dec(limit).lte(previous))
      yield { path: pathOf(index), message: msg('tariff.notRising') };
  }
}

function* unknownRate(decision: Decision, code: string, path: Path, ...needs: Mechanism[]): Generator<Contradiction> {
  const rate = findRate(decision, code);
  if (!rate) yield { path, message: msg('tariff.noSuchRate', { rate: code }) };
  else if (needs.some((mechanism) => !findCharge(chargesOf(decision, rate), mechanism)))
    yield { path, message: msg('tariff.rateLacks', { rate: code, mechanisms: needs }) };
}

function* inCharge(decision: Decision, charge: Charge, path: Path): Generator<Contradiction> {
  if (charge.mechanism === 'breaker-table')
    yield* notRising(
      charge.bands.map((band) => band.upToAmps),
      (index) => [...path, 'bands', index, 'upToAmps'],
    );
  if (charge.mechanism === 'seasonal-settlement')
    yield* unknownRate(decision, charge.fallbackRate, [...path, 'fallbackRate'], 'rk-terms', 'energy');
  if (findCharge([charge], ...CHARGE_GROUPS.powerFactor) && !decision.powerFactorTable)
    yield { path, message: msg('tariff.noPowerFactorTable') };
}

function* inRate(decision: Decision, rate: Rate, path: Path): Generator<Contradiction> {
  const charges = chargesOf(decision, rate);
  const at = [...path, 'charges'];
  const groups: readonly (readonly Mechanism[])[] = Object.values(CHARGE_GROUPS);
  for (const [index, { mechanism }] of charges.entries()) {
    const rivals = groups.find((group) => group.includes(mechanism)) ?? [mechanism];
    if (findCharge(charges.slice(0, index), ...rivals))
      yield { path: at, message: msg('tariff.chargedTwice', { rate: rate.code, mechanism }) };
    for (const needed of NEEDS[mechanism] ?? [])
      if (!findCharge(charges, ...needed))
        yield {
          path: at,
          message: msg('tariff.chargeNeeds', { rate: rate.code, mechanism, needed: needed.join(', ') }),
        };
  }
  if (!findCharge(charges, ...CHARGE_GROUPS.energy))
    yield { path: at, message: msg('tariff.noEnergyPrice', { rate: rate.code }) };
  const misfit =
    rate.voltage === 'NN' ? findCharge(charges, ...HIGH_VOLTAGE_CAPACITY) : findCharge(charges, ...NN_CAPACITY);
  if (misfit)
    yield { path: at, message: msg('tariff.wrongVoltage', { mechanism: misfit.mechanism, voltage: rate.voltage }) };
  for (const [index, charge] of rate.charges.entries()) yield* inCharge(decision, charge, [...at, index]);
  for (const [index, condition] of rate.conditions.entries())
    if (condition.kind === 'vt-share')
      yield* unknownRate(decision, condition.fallbackRate, [...path, 'conditions', index, 'fallbackRate']);
}

/** What makes a decision impossible to price although each field is well formed. */
export function* findContradictions(decision: Decision): Generator<Contradiction> {
  const { validFrom, validTo, rates, regimes } = decision;
  if (validTo < validFrom)
    yield { path: ['validTo'], message: msg('input.endBeforeStart', { from: asDay(validFrom), to: asDay(validTo) }) };

  for (const [index, rate] of rates.entries()) {
    if (findRate(decision, rate.code) !== rate)
      yield { path: ['rates', index, 'code'], message: msg('tariff.repeatedRate', { rate: rate.code }) };
    yield* inRate(decision, rate, ['rates', index]);
  }
  for (const [index, shared] of decision.sharedCharges.entries()) {
    for (const code of shared.rates) yield* unknownRate(decision, code, ['sharedCharges', index, 'rates']);
    yield* inCharge(decision, shared.charge, ['sharedCharges', index, 'charge']);
  }

  const limits = decision.powerFactorTable?.rows.map((row) => row.upToTg) ?? [];
  const limitPath = (index: number): Path => ['powerFactorTable', 'rows', index, 'upToTg'];
  yield* notRising(limits, limitPath);
  for (const [index, limit] of limits.entries())
    if ((limit === undefined) !== (index === limits.length - 1))
      yield { path: limitPath(index), message: msg('tariff.onlyLastOpen') };

  if (regimes.trial?.method === 'peak-coefficient')
    yield* unknownRate(decision, regimes.trial.priceOfRate, ['regimes', 'trial', 'priceOfRate'], 'per-ampere');
  for (const [index, entry] of (decision.changeRules.rateEntries ?? []).entries())
    yield* unknownRate(decision, entry.rate, ['changeRules', 'rateEntries', index, 'rate']);
}
