import { asDay, msg } from '@/lib/i18n/message';
import type { Charge } from './charge';
import { CHARGE_GROUPS, groupOf, HIGH_VOLTAGE_CAPACITY, NN_CAPACITY } from './charge-groups';
import { notRising, unknownRate, type Contradiction, type Path } from './contradiction';
import type { Decision, Rate } from './decision';
import { definitionOf } from './definitions';
import { findMissingPrices, inUnpriced } from './gaps';
import { chargesOf, findCharge, findRate } from './lookup';

function* inCharge(decision: Decision, charge: Charge, path: Path): Generator<Contradiction> {
  yield* definitionOf(charge).contradictions?.(charge, path, decision) ?? [];
  if (findCharge([charge], ...CHARGE_GROUPS.powerFactor) && !decision.powerFactorTable)
    yield { path, message: msg('tariff.noPowerFactorTable') };
}

function* inRate(decision: Decision, rate: Rate, path: Path): Generator<Contradiction> {
  const charges = chargesOf(decision, rate);
  const at = [...path, 'charges'];
  for (const [index, { mechanism }] of charges.entries()) {
    if (findCharge(charges.slice(0, index), ...groupOf(mechanism)))
      yield { path: at, message: msg('tariff.chargedTwice', { rate: rate.code, mechanism }) };
    for (const needed of definitionOf({ mechanism }).needs)
      if (!findCharge(charges, ...needed))
        yield {
          path: at,
          message: msg('tariff.chargeNeeds', { rate: rate.code, mechanism, needed: needed.join(', ') }),
        };
  }
  yield* inUnpriced(decision, rate, [...path, 'unpriced']);
  if (!findCharge(charges, ...CHARGE_GROUPS.energy) && !rate.unpriced?.some((kind) => /^(energy|unmetered)/.test(kind)))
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

  yield* findMissingPrices(decision);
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
