import { yearRange, type Day } from '@/lib/core/calendar';
import type { Family, Voltage } from '../vocabulary';
import { meaningOf, type Purpose } from './usual';

export const RATE_PRICES = [
  'perAmp',
  'perKw',
  'rk12m',
  'rk3m',
  'rk1m',
  'pointFee',
  'perStep',
  'energy',
  'nt',
  'losses',
  'powerFactorShare',
] as const;
export type RatePrice = (typeof RATE_PRICES)[number];

export const SURCHARGES = ['rkOverrun', 'mrkOverrun', 'reactiveSupply'] as const;
export const FORM_LEVIES = { tss: 'tss', tps: 'tps', nuclearFund: 'nuclear-fund' } as const;
export type FormLevy = keyof typeof FORM_LEVIES;
export type CommonPrice = (typeof SURCHARGES)[number] | FormLevy | 'vat';

export const TERM_FIELDS = { '12m': 'rk12m', '3m': 'rk3m', '1m': 'rk1m' } as const;

/** The watts of unmetered load that `perStep` is printed for. */
export const STEP_WATTS = '10';

export interface ShortRate extends Record<RatePrice, string> {
  code: string;
  voltage: Voltage;
  use: Purpose;
  /** What `perAmp` is for. Empty: as is usual in the region. */
  ampsOf: '' | 'each-phase' | 'three-phases';
  /** Empty for one band; with two, `energy` is the price in VT. */
  ntHours: string;
}

export interface LevyBand {
  upToMwh: string;
  value: string;
}

/** The figures that an invoice or a price list prints, as typed. An empty one was not given. */
export interface ShortForm extends Record<CommonPrice, string> {
  family: Family | '';
  operator: string;
  /** Of the decision that set the prices. */
  number: string;
  validFrom: Day;
  validTo: Day;
  unit: 'kWh' | 'MWh';
  /** Of RK on VN and VVN, and of overruns. */
  powerUnit: 'kW' | 'MW';
  reactiveUnit: 'kVArh' | 'MVArh';
  levyUnit: 'kWh' | 'MWh';
  rates: ShortRate[];
  /** A levy that is printed by yearly consumption, in place of its one value. */
  levyBands: Partial<Record<FormLevy, LevyBand[]>>;
}

export const MOST_RATES = 24;

const blanks = <Key extends string>(keys: readonly Key[]): Record<Key, string> =>
  Object.fromEntries(keys.map((key) => [key, ''])) as Record<Key, string>;

export function emptyRate(voltage: Voltage = 'NN'): ShortRate {
  return { code: '', voltage, use: '', ampsOf: '', ntHours: '', ...blanks(RATE_PRICES) };
}

export function emptyForm(year: number, voltage?: Voltage): ShortForm {
  const { from: validFrom, to: validTo } = yearRange(year);
  return {
    ...{ family: '', operator: '', number: '', validFrom, validTo },
    ...{ unit: 'kWh', powerUnit: 'kW', reactiveUnit: 'kVArh', levyUnit: 'MWh' },
    ...blanks([...SURCHARGES, 'tss', 'tps', 'nuclearFund', 'vat']),
    rates: [emptyRate(voltage)],
    levyBands: {},
  };
}

/** The prices that a rate of this kind can have. Any other that was typed before is passed over. */
export function pricesAsked({ voltage, use, ntHours }: ShortRate): RatePrice[] {
  if (use === 'unmetered') return ['pointFee', 'perStep'];
  const capacity: RatePrice[] =
    voltage === 'NN' ? ['perAmp', 'perKw'] : use === 'seasonal' ? ['rk12m'] : ['rk12m', 'rk3m', 'rk1m'];
  return [...capacity, 'energy', ...(ntHours ? (['nt'] as const) : []), 'losses', 'pointFee', 'powerFactorShare'];
}

/** An empty form for the prices that follow known ones: of the same operator and region, and with none of their figures. */
export function formAfter(
  year: number,
  known: { family?: Family; operator: string } | undefined,
  { voltage, code }: Pick<ShortRate, 'voltage' | 'code'>,
): ShortForm {
  const form = emptyForm(year);
  const rate = { ...emptyRate(voltage), ...meaningOf(code, form.validFrom), voltage, code };
  return { ...form, family: known?.family ?? '', operator: known?.operator ?? '', rates: [rate] };
}
