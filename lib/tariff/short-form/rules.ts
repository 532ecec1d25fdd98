import type { Day } from '@/lib/core/calendar';
import { msg, PRICE_LIST } from '@/lib/i18n/message';
import { localized } from '@/lib/i18n/say';
import ssd from '@/prisma/decisions/0107-2018-E.json';
import zsd from '@/prisma/decisions/0198-2021-E.json';
import vsd from '@/prisma/decisions/0375-2017-E.json';
import type { ChangeRules } from '../change-rules';
import type { ChargeOf } from '../charge';
import type { MechanismIn } from '../charge-groups';
import type { Decision } from '../decision';
import { decisionSchema } from '../decision-schema';
import { isClauseField } from '../draft-schema';
import type { Cited } from '../fields';
import { REACTIVE_KINDS, type Family } from '../vocabulary';
import { DECREE_FROM } from './usual';

export type Rules = Pick<Decision, 'proration' | 'rkLimits' | 'regimes' | 'changeRules' | 'powerFactorTable'>;

/** The latest whole decision that we have of each family. Its rules are taken, and never its prices. */
const MODELS: Record<Family, unknown> = { ZSD: zsd, SSD: ssd, VSD: vsd };

/** A rule that is usual in a region is cited by the region, as the user's operator has clauses of its own. */
export const byRegion = (family: Family | ''): Cited => ({
  clause: family || PRICE_LIST,
  reading: localized(family ? msg('ownPrices.rule.usual', { family }) : msg('ownPrices.rule.assumed')),
});

export const byDecree = (section: string): Cited => ({ clause: `§ ${section}, 154/2024 Z. z.` });

function recited<Part>(part: Part, family: Family): Part {
  if (Array.isArray(part)) return part.map((item: unknown) => recited(item, family)) as Part;
  if (typeof part !== 'object' || part === null) return part;
  const fields = Object.entries(part).map(([key, value]) => [
    key,
    isClauseField(key) ? family : recited(value, family),
  ]);
  return Object.fromEntries(fields) as Part;
}

function regionalRules(family: Family | ''): Rules {
  if (!family) {
    const proration = { method: 'days-of-month', ...byRegion(family) } as const;
    return { proration, rkLimits: byRegion(family), regimes: {}, changeRules: {} };
  }
  const { proration, rkLimits, regimes, changeRules, powerFactorTable } = decisionSchema.parse(MODELS[family]);
  const usual = <Rule extends Cited>(rule: Rule): Rule => ({ ...recited(rule, family), ...byRegion(family) });
  // These name a rate of the model, or price a month by a figure that the form may lack.
  const { trial, emergency, traction, ...kept } = regimes;
  const { rateEntries, ...changes } = changeRules;
  return {
    ...recited({ regimes: kept, changeRules: changes, powerFactorTable }, family),
    proration: usual(proration),
    rkLimits: usual(rkLimits),
  };
}

const RK_TERMS: Omit<NonNullable<ChangeRules['rkTerms']>, keyof Cited> = {
  terms: {
    '12m': { months: 12, leaveAfter: 3, leaveEvery: 1 },
    '3m': { months: 3, leaveAfter: 3, leaveEvery: 3 },
    '1m': { months: 1, leaveAfter: 1, leaveEvery: 1 },
  },
  changesTo12mPerYear: 1,
};

function underDecree({ rkLimits, regimes, changeRules, ...rules }: Rules): Rules {
  return {
    ...rules,
    // A region's rule may waive more than the decree does.
    regimes: { vulnerable: { ...byDecree('24(13)'), voltage: 'NN', waives: REACTIVE_KINDS }, ...regimes },
    rkLimits: { ...byDecree('23(2), (8)'), minPercent: '50', ...(rkLimits.wholeKwOnNn && { wholeKwOnNn: true }) },
    changeRules: {
      ...changeRules,
      nnRk: { ...byDecree('23(9)'), lockMonths: 12, since: 'last-change' },
      breaker: { newConnectionContract: 'increase', ...byDecree('23(9)–(10)'), inspectionReport: true },
      rkTerms: { ...byDecree('23(4)–(5)'), ...RK_TERMS },
      rkNotice: { ...byDecree('23(7)'), lastWorkingDay: true },
    },
  };
}

/** What prices alone do not say: the region's usual rules, and from 2025 the decree's over them. */
export function rulesOf(family: Family | '', validFrom: Day): Rules {
  const rules = regionalRules(family);
  if (validFrom >= DECREE_FROM) return underDecree(rules);
  // Only one family's model has a level above NN.
  return { ...rules, changeRules: { rkTerms: { ...byRegion('ZSD'), ...RK_TERMS }, ...rules.changeRules } };
}

type TermsOf<M extends MechanismIn<'settlement'>> = Omit<ChargeOf<M>, 'mechanism' | 'fallbackRate'>;

/** By the letter of the decree, which ties the rate to a utilisation above the threshold. */
export const UTILISATION_TERMS: TermsOf<'utilisation-settlement'> = {
  ...byDecree('24(14)–(15)'),
  threshold: '0.3',
  keptWhen: 'above',
};

/** The least RK of a seasonal point, as a share of MRK, before the decree and under its 23(2). */
export const SEASONAL_RK_PERCENT = '5';

export function seasonalTerms(validFrom: Day): TermsOf<'seasonal-settlement'> {
  return validFrom >= DECREE_FROM
    ? {
        ...byDecree('23(3)'),
        topMonths: 7,
        minSharePercent: '80',
        minRkPercent: '50',
        settles: 'off-season',
        peak: 'highest',
      }
    : { ...byRegion('ZSD'), topMonths: 7, minSharePercent: '90', minRkPercent: '20' };
}
