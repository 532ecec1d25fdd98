import { asDay, msg } from '@/lib/i18n/message';
import type { Change } from '@/lib/pricing/request';
import { MOVABLE } from './levy-days';
import type { Clues, Family, MistakeKind } from './mistake';
import { withRequest } from './scenario';

function causeOfChange({ decision, rate, breaker }: Change): MistakeKind {
  if (decision) return 'other-prices';
  return rate ? 'other-rate' : breaker ? 'breaker-band' : 'rk';
}

/** A change that the issuer never heard of. */
export function missedChanges({ scenario }: Clues): Family[] {
  const { changes = [] } = scenario.request;
  return changes.map((change) => [
    {
      cause: causeOfChange(change),
      scenario: withRequest(scenario, { changes: changes.filter((other) => other !== change) }),
      text: msg(`explain.mistake.${change.decision ? 'missedPrices' : 'missedChange'}`, { day: asDay(change.from) }),
    },
  ]);
}

/** A special condition of the point or of a month that the issuer did not apply. */
export function missedTerms({ scenario }: Clues): Family[] {
  const { point, usage } = scenario.request;
  const ofPoint = (['transformer', 'vulnerable'] as const)
    .filter((term) => point[term])
    .map((term) => [term, { point: { ...point, [term]: undefined } }] as const);
  const ofMonths = (['waivers', 'regime', 'compensationOutage'] as const)
    .filter((term) => usage.some((period) => period[term]))
    .map((term) => [term, { usage: usage.map((period) => ({ ...period, [term]: undefined })) }] as const);
  return [...ofPoint, ...ofMonths].map(([term, without]) => [
    {
      cause: 'other-terms',
      scenario: withRequest(scenario, without),
      text: msg('explain.mistake.missedTerm', { term: msg(`explain.mistake.term.${term}`) }),
    },
  ]);
}

/** A levy that was billed for all of the period, although it passed to another supplier within it. */
export function missedLevyDays({ scenario }: Clues): Family[] {
  const { levyDays = [] } = scenario;
  const moved = [...MOVABLE, MOVABLE.flat()].filter((kinds) => levyDays.some(({ kind }) => kinds.includes(kind)));
  return [
    moved.map((kinds) => ({
      cause: 'other-terms',
      scenario: { ...scenario, levyDays: levyDays.filter(({ kind }) => !kinds.includes(kind)) },
      text: msg('explain.mistake.levyDays'),
    })),
  ];
}
