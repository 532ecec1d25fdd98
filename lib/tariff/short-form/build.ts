import { msg, PRICE_LIST } from '@/lib/i18n/message';
import { localized } from '@/lib/i18n/say';
import type { Charge } from '../charge';
import { CHARGE_GROUPS } from '../charge-groups';
import type { Condition } from '../condition';
import type { Rate } from '../decision';
import type { Levy } from '../levy';
import { findCharge } from '../lookup';
import type { OwnPrices } from '../own-prices';
import { RK_TYPES, type Family, type LineKind } from '../vocabulary';
import { FORM_LEVIES, pricesAsked, STEP_WATTS, TERM_FIELDS } from './form';
import type { FormLevy, RatePrice, ShortForm, ShortRate } from './form';
import { byRegion, rulesOf, SEASONAL_RK_PERCENT, seasonalTerms, UTILISATION_TERMS } from './rules';
import { codeOf } from './schema';
import { rescaled } from './units';
import { DECREE_FROM, regionOf } from './usual';

/** `own`: a price that is not given is unknown. `whole`: the operator does not charge it. */
export type Extent = 'own' | 'whole';

const clause = PRICE_LIST;

const perKw = ({ powerUnit }: ShortForm, price: string): string =>
  powerUnit === 'MW' ? rescaled(price, 'smaller') : price;

function capacityOf(form: ShortForm, rate: ShortRate, extent: Extent): Charge | undefined {
  const { voltage, use, perAmp, perKw: agreed } = rate;
  if (voltage !== 'NN') {
    if (use === 'seasonal' && rate.rk12m)
      return { mechanism: 'rk-flat', clause, perKw: perKw(form, rate.rk12m), minRkPercent: SEASONAL_RK_PERCENT };
    const terms = RK_TYPES.filter((type) => rate[TERM_FIELDS[type]]);
    const prices = Object.fromEntries(terms.map((type) => [type, perKw(form, rate[TERM_FIELDS[type]])]));
    return terms.length > 0 ? { mechanism: 'rk-terms', clause, perKw: prices } : undefined;
  }
  if (perAmp) {
    const inKw = agreed ? { perKw: agreed } : extent === 'own' && { perKwUnknown: true };
    const priceFor = rate.ampsOf || regionOf(form.family).ampsOf;
    return {
      mechanism: 'per-ampere',
      clause,
      price: perAmp,
      priceFor,
      ...inKw,
      ...(use === 'seasonal' && { minRkPercent: SEASONAL_RK_PERCENT }),
    };
  }
  // The invoice of a point with an RK in kW prints no price for a breaker.
  const unknownBreakers = { bands: [{ upToAmps: '25' }], singlePhaseUpToAmps: '25' };
  return agreed
    ? { mechanism: 'breaker-table', clause, ...unknownBreakers, agreedKw: 'per-kw', perKw: agreed }
    : undefined;
}

function energyOf({ unit }: ShortForm, { energy, nt, ntHours }: ShortRate): Charge | undefined {
  if (!energy) return undefined;
  return ntHours
    ? { mechanism: 'two-band-energy', clause, vt: energy, nt, unit, ntHoursPerDay: Number(ntHours) }
    : { mechanism: 'energy', clause, price: energy, unit };
}

function surchargesOf(form: ShortForm, rate: ShortRate): (Charge | false | '')[] {
  const { rkOverrun, mrkOverrun, reactiveSupply, reactiveUnit: unit } = form;
  const rk = rate.use !== 'seasonal' && rkOverrun && { rk: { price: perKw(form, rkOverrun) } };
  const mrk = mrkOverrun && { mrk: { price: perKw(form, mrkOverrun) } };
  const share = regionOf(form.family).powerFactorByShare && rate.powerFactorShare;
  return [
    (rk || mrk) && { mechanism: 'overrun-per-kw', clause, ...rk, ...mrk },
    share && { mechanism: 'power-factor-share', clause, energySharePercent: share },
    reactiveSupply && { mechanism: 'reactive-supply', clause, price: reactiveSupply, unit },
  ];
}

/** The yearly test that a rate's purpose brings with it. */
function settlementKind({ validFrom }: ShortForm, { use, voltage }: ShortRate) {
  if (use === 'seasonal') return 'seasonal-settlement';
  const isTested = use === 'charging-station' && voltage === 'VN' && validFrom >= DECREE_FROM;
  return isTested ? 'utilisation-settlement' : undefined;
}

/** A year that fails the test is settled under the level's ordinary rate, if the form has one. */
function settlementOf(form: ShortForm, rate: ShortRate): Charge | undefined {
  const isPlain = ({ energy, ntHours }: ShortRate): boolean => energy !== '' && !ntHours;
  const fallback = form.rates.find(
    (other) =>
      other.voltage === rate.voltage &&
      !other.use &&
      isPlain(other) &&
      (other.voltage === 'NN' ? other.perAmp : other.rk1m),
  );
  const mechanism = settlementKind(form, rate);
  if (!mechanism || !fallback || !isPlain(rate)) return undefined;
  const fallbackRate = codeOf(form, fallback);
  return mechanism === 'seasonal-settlement'
    ? { mechanism, ...seasonalTerms(form.validFrom), fallbackRate }
    : { mechanism, ...UTILISATION_TERMS, fallbackRate };
}

function chargesOf(form: ShortForm, rate: ShortRate, extent: Extent): Charge[] {
  const { pointFee, perStep, losses } = rate;
  if (rate.use === 'unmetered') {
    const step = perStep && { perStep: { watts: STEP_WATTS, price: perStep } };
    return [{ mechanism: 'unmetered', clause, perPoint: pointFee, ...step }];
  }
  const capacity = capacityOf(form, rate, extent);
  const charges: (Charge | undefined | false | '')[] = [
    pointFee && { mechanism: 'point-fee', clause, price: pointFee },
    capacity,
    energyOf(form, rate),
    losses && { mechanism: 'losses', clause, price: losses, unit: form.unit },
    ...(capacity ? [...surchargesOf(form, rate), settlementOf(form, rate)] : []),
  ];
  return charges.filter((charge) => typeof charge === 'object');
}

export const paysCapacity = (family: Family | '', { use }: ShortRate): boolean =>
  use !== 'unmetered' && (use !== 'temporary' || regionOf(family).temporaryPaysCapacity);

function unpricedOf(form: ShortForm, rate: ShortRate, charges: Charge[]): LineKind[] {
  if (rate.use === 'unmetered') return [];
  const overrun = findCharge(charges, 'overrun-per-kw');
  const has = (group: keyof typeof CHARGE_GROUPS): boolean => Boolean(findCharge(charges, ...CHARGE_GROUPS[group]));
  const reserves = has('capacity') || paysCapacity(form.family, rate);
  const settlement = settlementKind(form, rate);
  const seasonal = rate.use === 'seasonal';
  const lacks: Partial<Record<LineKind, boolean>> = {
    capacity: reserves && !has('capacity'),
    'second-feeder': reserves,
    producer: reserves,
    energy: !has('energy'),
    losses: !has('losses'),
    'rk-overrun': reserves && !seasonal && !overrun?.rk,
    'mrk-overrun': reserves && !overrun?.mrk,
    'power-factor': reserves && !has('powerFactor'),
    'reactive-supply': reserves && !has('reactiveSupply'),
    ...(settlement && { [settlement]: !has('settlement') }),
  };
  return (Object.keys(lacks) as LineKind[]).filter((kind) => lacks[kind]);
}

/** The smallest limit of an unmetered point among the known decisions. */
const UNMETERED_WATTS = '1000';

function conditionsOf({ family }: ShortForm, { use }: ShortRate): Condition[] {
  if (use === 'unmetered') return [{ kind: 'unmetered', ...byRegion(family), maxWatts: UNMETERED_WATTS }];
  return use && use !== 'seasonal' ? [{ kind: 'use', clause, use }] : [];
}

function rateOf(form: ShortForm, typed: ShortRate, extent: Extent): Rate {
  const asked = pricesAsked(typed);
  const hidden = (['perAmp', 'perKw', 'rk12m', 'rk3m', 'rk1m', 'nt'] as RatePrice[]).filter(
    (key) => !asked.includes(key),
  );
  const rate: ShortRate = { ...typed, ...Object.fromEntries(hidden.map((key) => [key, ''])) };
  const { voltage, use, ntHours } = rate;
  const charges = chargesOf(form, rate, extent);
  const unpriced = extent === 'own' ? unpricedOf(form, rate, charges) : [];
  const purpose = use && msg(`ownPrices.purpose.${use}`);
  return {
    code: codeOf(form, rate),
    name: localized(purpose || msg(ntHours ? 'ownPrices.name.twoBands' : 'ownPrices.name.plain', { voltage, ntHours })),
    voltage,
    charges,
    ...(unpriced.length > 0 && { unpriced }),
    conditions: conditionsOf(form, rate),
  };
}

export function leviesOf(form: ShortForm): Levy[] {
  const dated = { from: form.validFrom, to: form.validTo, source: PRICE_LIST, secondary: false };
  const perMwh = (value: string): string => (form.levyUnit === 'kWh' ? rescaled(value, 'larger') : value);
  const levies = (Object.keys(FORM_LEVIES) as FormLevy[]).flatMap((name): Levy[] => {
    const rows = form.levyBands[name] ?? [{ upToMwh: '', value: form[name] }];
    const bands = rows.map(({ upToMwh, value }) => ({
      ...(upToMwh && { upToMwh }),
      ...(value && { value: perMwh(value) }),
    }));
    return rows.some(({ value }) => value) ? [{ kind: FORM_LEVIES[name], ...dated, bands }] : [];
  });
  return form.vat ? [...levies, { kind: 'vat', ...dated, bands: [{ value: form.vat }] }] : levies;
}

/** The document that a form stands for. Every price in it is the form's. */
export function pricesOf(form: ShortForm, extent: Extent = 'own'): OwnPrices {
  const { family, number, operator, validFrom, validTo } = form;
  const rates = form.rates.map((rate) => rateOf(form, rate, extent));
  const { powerFactorTable, ...rules } = rulesOf(family, validFrom);
  const levies = leviesOf(form);
  return {
    ...(number && { number }),
    ...(operator && { operator: { name: operator } }),
    ...(family && { family }),
    ...{ validFrom, validTo, priceList: true },
    ...(extent === 'own' && { partial: true }),
    ...{ amends: [], cancels: [], rates, sharedCharges: [], ...rules },
    ...(rates.some(({ charges }) => findCharge(charges, 'power-factor-share')) && { powerFactorTable }),
    ...(levies.length > 0 && { levies }),
  };
}
