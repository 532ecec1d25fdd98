import type { Mechanism } from '@/lib/tariff/charge';
import { CHARGE_GROUPS } from '@/lib/tariff/charge-groups';
import type { Family } from '@/lib/tariff/vocabulary';

/** Rules that a decision may lack, each by the mechanisms or the path that would hold it. */
export const USUAL_RULES = {
  overrun: CHARGE_GROUPS.overrun,
  powerFactor: CHARGE_GROUPS.powerFactor,
  reactiveSupply: ['reactive-supply'],
  secondFeeder: CHARGE_GROUPS.secondFeeder,
  producer: CHARGE_GROUPS.producer,
  trial: 'regimes.trial',
  unknownBreaker: 'regimes.unknownBreaker',
  rateChange: 'changeRules.rate',
  rkChange: 'changeRules.nnRk',
} as const satisfies Record<string, readonly Mechanism[] | string>;

/** What the decisions of a family have in common. It holds no price. */
export interface Template {
  proration:
    | { method: 'days-of-month' }
    | { method: 'part-months-by-day'; yearDays: 365 }
    | { method: 'all-by-day'; yearDays: 365 };
  /** A person is told when one of these is not found. */
  expects: (keyof typeof USUAL_RULES)[];
}

const EVERYWHERE = ['overrun', 'powerFactor', 'reactiveSupply', 'unknownBreaker', 'rkChange'] as const;

const TEMPLATES: Record<Family, Template> = {
  ZSD: {
    proration: { method: 'days-of-month' },
    expects: [...EVERYWHERE, 'secondFeeder', 'producer', 'trial', 'rateChange'],
  },
  SSD: { proration: { method: 'part-months-by-day', yearDays: 365 }, expects: [...EVERYWHERE, 'rateChange'] },
  VSD: { proration: { method: 'all-by-day', yearDays: 365 }, expects: [...EVERYWHERE, 'trial'] },
};

export function templateOf(family: Family | undefined): Template {
  return family ? TEMPLATES[family] : { proration: { method: 'days-of-month' }, expects: [...EVERYWHERE] };
}
