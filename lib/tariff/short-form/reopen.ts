import { yearOf } from '@/lib/core/calendar';
import type { Charge, Mechanism } from '../charge';
import { CHARGE_GROUPS } from '../charge-groups';
import type { Rate } from '../decision';
import { findCharge } from '../lookup';
import type { OwnPrices } from '../own-prices';
import { emptyForm, emptyRate, FORM_LEVIES, MOST_RATES, type FormLevy, type ShortForm, type ShortRate } from './form';

const OF_FORM: Mechanism[] = [
  ...(['point-fee', 'per-ampere', 'rk-terms', 'rk-flat', 'unmetered', 'energy', 'two-band-energy'] as const),
  ...(['losses', 'overrun-per-kw', 'power-factor-share', 'reactive-supply'] as const),
  ...CHARGE_GROUPS.settlement,
];

const fitsForm = (charge: Charge): boolean =>
  charge.mechanism === 'breaker-table' ? charge.bands.every(({ price }) => !price) : OF_FORM.includes(charge.mechanism);

function rateOf({ code, voltage, charges, conditions }: Rate): ShortRate {
  const amps = findCharge(charges, 'per-ampere');
  const terms = findCharge(charges, 'rk-terms')?.perKw;
  const flat = findCharge(charges, 'rk-flat');
  const bands = findCharge(charges, 'two-band-energy');
  const unmetered = findCharge(charges, 'unmetered');
  const use = conditions.find((condition) => condition.kind === 'use')?.use;
  const given: Partial<ShortRate> = {
    use: unmetered ? 'unmetered' : flat || amps?.minRkPercent ? 'seasonal' : use,
    perAmp: amps?.price,
    ampsOf: amps?.priceFor,
    perKw: findCharge(charges, 'per-ampere', 'breaker-table')?.perKw,
    rk12m: terms?.['12m'] ?? flat?.perKw,
    rk3m: terms?.['3m'],
    rk1m: terms?.['1m'],
    pointFee: unmetered?.perPoint ?? findCharge(charges, 'point-fee')?.price,
    perStep: unmetered?.perStep?.price,
    energy: bands?.vt ?? findCharge(charges, 'energy')?.price,
    nt: bands?.nt,
    ntHours: bands && String(bands.ntHoursPerDay),
    losses: findCharge(charges, 'losses')?.price,
    powerFactorShare: findCharge(charges, 'power-factor-share')?.energySharePercent,
  };
  return { ...emptyRate(voltage), code, ...Object.fromEntries(Object.entries(given).filter(([, value]) => value)) };
}

/** The form that own prices were made of; nothing for a document that holds more than the form can. */
export function formOf(prices: OwnPrices): ShortForm | undefined {
  const { family, rates, levies = [], validFrom, validTo } = prices;
  const charges = rates.flatMap((rate) => rate.charges);
  const units = new Set(
    charges.flatMap((charge) => ('unit' in charge && charge.unit.endsWith('Wh') ? charge.unit : [])),
  );
  const simple = prices.sharedCharges.length === 0 && rates.length <= MOST_RATES && units.size <= 1;
  if (!prices.priceList || !family || !simple || !charges.every(fitsForm)) return undefined;
  const overruns = charges.filter((charge) => charge.mechanism === 'overrun-per-kw');
  const reactive = findCharge(charges, 'reactive-supply');
  const form: ShortForm = {
    ...emptyForm(yearOf(validFrom)),
    ...{ family, validFrom, validTo, number: prices.number ?? '', operator: prices.operator?.name ?? '' },
    unit: units.has('MWh') ? 'MWh' : 'kWh',
    rates: rates.map(rateOf),
    rkOverrun: overruns.find(({ rk }) => rk)?.rk?.price ?? '',
    mrkOverrun: overruns.find(({ mrk }) => mrk)?.mrk?.price ?? '',
    reactiveSupply: reactive?.price ?? '',
    reactiveUnit: reactive?.unit ?? 'kVArh',
    vat: levies.find(({ kind }) => kind === 'vat')?.bands[0]?.value ?? '',
  };
  for (const name of Object.keys(FORM_LEVIES) as FormLevy[]) {
    const bands = levies.find(({ kind }) => kind === FORM_LEVIES[name])?.bands ?? [];
    if (bands.length > 1) form.levyBands[name] = bands.map(({ upToMwh = '', value = '' }) => ({ upToMwh, value }));
    else form[name] = bands[0]?.value ?? '';
  }
  return form;
}
