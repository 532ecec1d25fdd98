import type { Day } from '@/lib/core/calendar';
import type { Locale } from '@/lib/i18n/locale';
import { specialConditionsOf } from '@/lib/pricing/special-conditions';
import type { NtHours, TimeBand } from '@/lib/core/time-window';
import { CHARGE_GROUPS } from '@/lib/tariff/charge-groups';
import type { Decision } from '@/lib/tariff/decision';
import { FEEDER_ASKS_FOR, hasRkTerms } from '@/lib/tariff/contract-terms';
import { chargesOf, findCharge, timeBandsOf } from '@/lib/tariff/lookup';
import type { RegimeOf } from '@/lib/tariff/regimes';
import {
  USES,
  VOLTAGES,
  type Family,
  type ProducerExemption,
  type Use,
  type Voltage,
  type WaiverGround,
} from '@/lib/tariff/vocabulary';
import type { Published } from '../decisions/published';

/** What can be agreed or happen for a run of months. */
export type EpisodeKind = 'rk' | 'trial' | 'emergency' | WaiverGround | 'outage' | 'both-feeders' | 'feeder-peak';

/** What a decision needs to know about a point at one voltage level. The form asks nothing else. */
export interface Level {
  voltage: Voltage;
  /** `uses` and `unmetered` are what a rate is reserved for. */
  rates: { code: string; name: string; uses?: Use[]; unmetered?: boolean }[];
  rkTerms: boolean;
  rkInAmps: boolean;
  /** The NT hours a day of its two-band rates. */
  ntLengths: number[];
  reactive: boolean;
  uses: Use[];
  heating: boolean;
  unmetered: boolean;
  /** Railway signalling is exempt from the limit on unmetered offtake. */
  railway?: boolean;
  vulnerable: boolean;
  unknownBreaker?: RegimeOf<'unknownBreaker'>['basis'];
  secondFeeder?: 'kw' | 'breaker';
  producer?: { exemptions: ProducerExemption[] };
  transformer?: { primaryKv: string[] };
  traction: boolean;
  wrongRate: boolean;
  /** Trial operation starts from the month before, or from the earlier RK. */
  trial?: RegimeOf<'trial'>['method'];
  episodes: EpisodeKind[];
}

export interface Offer {
  number: string;
  operatorId: string;
  operator: string;
  family?: Family;
  validFrom: Day;
  validTo: Day;
  timeBands?: TimeBand[];
  ntHours?: NtHours;
  levels: Level[];
}

function levelOf(decision: Decision, voltage: Voltage, locale: Locale): Level {
  const { regimes } = decision;
  const special = specialConditionsOf(decision, voltage);
  const rates = decision.rates.filter((rate) => rate.voltage === voltage);
  const charges = rates.flatMap((rate) => chargesOf(decision, rate));
  const conditions = rates.flatMap((rate) => rate.conditions);
  const feeder = findCharge(charges, ...CHARGE_GROUPS.secondFeeder);
  const producer = findCharge(charges, ...CHARGE_GROUPS.producer);
  const primaryKv = regimes.transformer?.noLoad.columns.flatMap((column) => column.primaryKv);
  const episodes: (EpisodeKind | false | undefined)[] = [
    'rk',
    special.trial && 'trial',
    special.emergency && 'emergency',
    ...special.waivers,
    special.compensationOutage && 'outage',
    feeder && FEEDER_ASKS_FOR[feeder.mechanism],
  ];
  return {
    voltage,
    rates: rates.map(({ code, name, conditions }) => ({
      code,
      name: name[locale],
      uses: conditions.flatMap((condition) => (condition.kind === 'use' ? condition.use : [])),
      unmetered: conditions.some(({ kind }) => kind === 'unmetered'),
    })),
    rkTerms: hasRkTerms(charges),
    rkInAmps: voltage === 'NN' && !decision.rkLimits.wholeKwOnNn,
    ntLengths: [...new Set(charges.flatMap((charge) => ('ntHoursPerDay' in charge ? charge.ntHoursPerDay : [])))],
    reactive: Boolean(findCharge(charges, ...CHARGE_GROUPS.powerFactor, 'reactive-supply')),
    uses: USES.filter((use) => conditions.some((condition) => condition.kind === 'use' && condition.use === use)),
    heating: conditions.some(({ kind }) => kind === 'heating-share'),
    unmetered: Boolean(findCharge(charges, 'unmetered')),
    railway: conditions.some((condition) => condition.kind === 'unmetered' && condition.exemptsRailway),
    vulnerable: special.vulnerable,
    unknownBreaker: special.unknownBreaker ? regimes.unknownBreaker?.basis : undefined,
    secondFeeder: feeder && (voltage === 'NN' ? 'breaker' : 'kw'),
    producer: special.producer ? { exemptions: producer?.exemptions ?? [] } : undefined,
    transformer: special.transformer
      ? { primaryKv: [...new Set(primaryKv)].sort((a, b) => Number(a) - Number(b)) }
      : undefined,
    traction: special.traction,
    wrongRate: Boolean(regimes.wrongRate),
    trial: special.trial ? regimes.trial?.method : undefined,
    episodes: [...new Set(episodes)].filter((kind) => typeof kind === 'string'),
  };
}

export function offerOf({ decision, operatorId, ntHours }: Omit<Published, 'versionId'>, locale: Locale): Offer {
  const { number, operator, validFrom, validTo } = decision;
  const levels = VOLTAGES.map((voltage) => levelOf(decision, voltage, locale)).filter(({ rates }) => rates.length > 0);
  return {
    number,
    operatorId,
    operator: operator.name,
    family: decision.family,
    validFrom,
    validTo,
    timeBands: timeBandsOf(decision),
    ntHours,
    levels,
  };
}
