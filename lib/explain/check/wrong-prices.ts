import { yearOf, type Day } from '@/lib/core/calendar';
import { dec } from '@/lib/core/decimal';
import { asDay, asNumber, msg } from '@/lib/i18n/message';
import type { Decision } from '@/lib/tariff/decision';
import type { Levy } from '@/lib/tariff/levy';
import { findRate } from '@/lib/tariff/lookup';
import { isLineKind } from './invoice';
import type { Clues, Family, Mistake } from './mistake';
import { withRequest, type Scenario } from './scenario';

const MOST_DECISIONS = 40;

const yearLater = (day: Day): Day => `${yearOf(day) + 1}${day.slice(4).replace('-02-29', '-02-28')}`;

const lastYears = (levies: Levy[]): Levy[] =>
  levies.map((levy) => (levy.kind === 'vat' ? levy : { ...levy, from: yearLater(levy.from), to: yearLater(levy.to) }));

const hasWrongLevy = ({ wrong }: Clues): boolean => wrong.some((kind) => !isLineKind(kind));

/** The operator's own first, the nearest in time first. */
function otherDecisions(clues: Clues): Family[] {
  const { scenario, known } = clues;
  const { decision, request } = scenario;
  const distance = ({ validTo }: Decision): number => Math.abs(Date.parse(validTo) - Date.parse(decision.validFrom));
  const foreign = ({ operator }: Decision): number => Number(operator.ico !== decision.operator.ico);
  const changes = request.changes?.map((change) => ({ ...change, decision: undefined }));
  const mistakes = known
    .filter((other) => other.number !== decision.number && findRate(other, request.rate))
    .sort((a, b) => foreign(a) - foreign(b) || distance(a) - distance(b))
    .slice(0, MOST_DECISIONS)
    .flatMap((other) => {
      const { number, operator, validFrom, validTo } = other;
      const figures = { decision: number, operator: operator.name, from: asDay(validFrom), to: asDay(validTo) };
      const text = msg(foreign(other) ? 'explain.mistake.foreignPrices' : 'explain.mistake.otherPrices', figures);
      const prorations = new Map([decision, other].map(({ proration }) => [proration.method, proration]));
      const levies = hasWrongLevy(clues) ? [scenario.levies, lastYears(scenario.levies)] : [scenario.levies];
      return [...prorations.values()].flatMap((proration) =>
        levies.map((each): Mistake => {
          const under = { ...withRequest(scenario, { changes }), decision: { ...other, proration }, levies: each };
          return { cause: 'other-prices', scenario: under, text, billed: number };
        }),
      );
    });
  // Many operators adopt the same prices, and naming one of them is enough.
  return [mistakes];
}

/** The scenario in each band of the levies that go by yearly consumption. */
export function levyBands(scenario: Scenario): Mistake[] {
  const { levies, request } = scenario;
  const limits = levies
    .filter(({ from, to }) => request.usage.some((period) => from <= period.to && period.from <= to))
    .flatMap(({ bands }) => bands.flatMap(({ upToMwh }) => upToMwh ?? []));
  const sorted = [...new Set(limits)].sort((a, b) => dec(a).cmp(b));
  const bands = [
    ...sorted.map((mwh) => ({ mwh, kwh: dec(mwh).times(1000), side: 'upTo' as const })),
    ...sorted.slice(-1).map((mwh) => ({ mwh, kwh: dec(mwh).times(1000).plus(1), side: 'above' as const })),
  ];
  return bands.map(({ mwh, kwh, side }) => ({
    cause: 'levy-band',
    scenario: withRequest(scenario, { levies: { ...request.levies, yearlyKwh: kwh.toFixed() } }),
    text: msg(`explain.mistake.band.${request.levies?.yearlyKwh ? 'wrong' : 'taken'}`, {
      band: msg(`explain.mistake.band.${side}`, { mwh: asNumber(mwh) }),
    }),
  }));
}

export function* wrongPrices(clues: Clues): Generator<Family> {
  const { scenario } = clues;
  if (clues.wrong.some(isLineKind)) yield* otherDecisions(clues);
  if (!hasWrongLevy(clues)) return;
  const text = msg('explain.mistake.oldLevies');
  yield [{ cause: 'other-prices', scenario: { ...scenario, levies: lastYears(scenario.levies) }, text }];
  yield levyBands(scenario);
}
