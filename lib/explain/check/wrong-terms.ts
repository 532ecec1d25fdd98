import { dec, Decimal, round } from '@/lib/core/decimal';
import { asDay, asNumber, msg } from '@/lib/i18n/message';
import type { Change, Point, Rk } from '@/lib/pricing/request';
import { totalKwh } from '@/lib/readings/usage';
import { parseBreaker, STANDARD_AMPS } from '@/lib/tariff/breaker';
import type { Decision } from '@/lib/tariff/decision';
import { RK_TYPES } from '@/lib/tariff/vocabulary';
import { ratioOf, solve, type Clues, type Family, type Mistake, type MistakeKind } from './mistake';
import { withRequest, type Scenario } from './scenario';

// Mistakes in the contract that was billed: its RK, breaker or rate.

/** The same terms on every day, whatever the periods and changes agree. */
function throughout(scenario: Scenario, point: Partial<Point>): Scenario {
  const { request } = scenario;
  return withRequest(scenario, {
    point: { ...request.point, ...point },
    usage: request.usage.map(({ rk, ...period }) => period),
    changes: request.changes?.map(({ rk, breaker, mrkKw, ...change }) => change),
  });
}

/** The issuer may have had another MRK on file too, so the billed RK need not lie within today's limits. */
function withRk(scenario: Scenario, rk: Rk): Scenario {
  const { decision, others, request } = scenario;
  const { voltage, mrkKw } = request.point;
  const free = (each: Decision): Decision => ({ ...each, rkLimits: { ...each.rkLimits, minPercent: '0' } });
  const raised = voltage !== 'NN' && mrkKw && rk.kw ? Decimal.max(mrkKw, rk.kw).toFixed() : mrkKw;
  return throughout({ ...scenario, decision: free(decision), others: others?.map(free) }, { rk, mrkKw: raised });
}

function agreedRk({ request: { point, usage, changes = [] } }: Scenario): Rk | undefined {
  const last = usage.at(-1);
  const changed = changes.filter(({ from, rk }) => rk !== undefined && last && from <= last.to).at(-1);
  const rk = last?.rk ?? (changed ? changed.rk : point.rk);
  if (rk) return { ...rk, type: rk.type ?? point.rk?.type };
  return point.voltage === 'NN' ? undefined : { kw: point.mrkKw };
}

function* otherRks({ scenario, claims, price }: Clues, rk: Rk): Family {
  const { breaker, mrkKw } = scenario.request.point;
  const [field, unit] = rk.amps ? (['amps', 'A'] as const) : (['kw', 'kW'] as const);
  const agreed = dec(rk[field] ?? 1);
  const sized = (size: Decimal): Scenario => withRk(scenario, { ...rk, [field]: size.toFixed() });
  const solved = solve((size) => price(sized(size))?.amount('capacity'), claims.get('capacity')?.amount ?? dec(0), [
    agreed,
    agreed.div(2).ceil(),
  ]);
  const figures = { agreed: asNumber(agreed), unit };
  yield {
    cause: 'rk',
    scenario: throughout(scenario, { rk: breaker ? undefined : { ...rk, kw: mrkKw } }),
    text: msg('explain.mistake.wholeMrk', { ...figures, mrk: breaker ? `${breaker} A` : [inKw(mrkKw ?? '0')] }),
    billed: breaker ?? mrkKw,
  };
  // Only a whole number is taken for an RK: any amount at all is some fraction of a kW.
  for (const size of solved ? [round(solved, 0), solved.floor(), solved.ceil()] : [])
    if (size.gt(0)) {
      const text = msg('explain.mistake.rk', { ...figures, billed: asNumber(size) });
      yield { cause: 'rk', scenario: sized(size), text, billed: size.toFixed() };
    }
}

const inKw = (value: string): Mistake['text'] => msg('explain.quantity', { value: asNumber(value), unit: 'kW' });

function otherRkTypes({ scenario }: Clues, rk: Rk): Family {
  return RK_TYPES.filter((type) => type !== (rk.type ?? '12m')).map((type) => ({
    cause: 'rk',
    scenario: withRk(scenario, { ...rk, type }),
    text: msg('explain.mistake.rkType', { type: msg(`tariff.rkType.${type}`) }),
    billed: type,
  }));
}

function* otherBreakers(clues: Clues, breaker: string): Family {
  const under = (billed: string): Mistake => ({
    cause: 'breaker-band',
    scenario: throughout(clues.scenario, { breaker: billed, rk: undefined, mrkKw: undefined }),
    text: msg('explain.mistake.breaker', { billed, breaker }),
    billed,
  });
  const own = parseBreaker(breaker);
  // Largest first, so that a band is named by its upper limit; the point's own phases before the other.
  for (const phases of own.phases === 1 ? [1, 3] : [3, 1])
    for (const amps of STANDARD_AMPS.toReversed())
      if (`${phases}x${amps}` !== breaker) yield under(`${phases}x${amps}`);

  // An adjustable breaker can be set to any current, and large ones are paid for by the ampere.
  const large = dec(Math.max(...STANDARD_AMPS));
  const rated = (amps: Decimal): Mistake => under(`${own.phases}x${amps.toFixed()}`);
  const solved = solve(
    (amps) => clues.price(rated(amps).scenario)?.amount('capacity'),
    clues.claims.get('capacity')?.amount ?? dec(0),
    [large, large.div(2)],
  );
  if (solved?.gte(1) && solved.lte(large) && !round(solved, 0).eq(own.amps))
    yield { ...rated(round(solved, 0)), loose: true };
}

/** A one-band meter gives no NT part, so the part that a two-band invoice implies stands in for it. */
function withBilledNt(clues: Clues, scenario: Scenario): Scenario {
  const { usage } = scenario.request;
  if (!clues.claims.get('energy-nt')?.stated || clues.priced.amount('energy-nt').gt(0)) return scenario;
  const sharing = (share: Decimal): Scenario =>
    withRequest(scenario, {
      usage: usage.map(({ parts, ...period }) => ({ ...period, ntKwh: share.times(period.kwh ?? 0).toFixed() })),
    });
  // The dearer band tells the split more exactly.
  const priced = clues.price(sharing(dec(0)));
  const vt = priced && ratioOf({ ...clues, priced }, 'energy-vt');
  const total = totalKwh(usage);
  if (!vt || vt.gt(1) || total.isZero()) return scenario;
  return sharing(round(total.times(dec(1).minus(vt)), 1).div(total));
}

function otherRates(clues: Clues): Family[] {
  const { scenario } = clues;
  const { rate, point, changes } = scenario.request;
  const unchanged = changes?.map(({ rate: _, ...change }) => change);
  return scenario.decision.rates
    .filter(({ code, voltage }) => code !== rate && voltage === point.voltage)
    .map(({ code }) => [
      {
        cause: 'other-rate',
        scenario: withBilledNt(clues, withRequest(scenario, { rate: code, changes: unchanged })),
        text: msg('explain.mistake.rate', { billed: code, rate }),
        billed: code,
      },
    ]);
}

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

export function* wrongTerms(clues: Clues): Generator<Family> {
  const { point } = clues.scenario.request;
  const rk = agreedRk(clues.scenario);
  if (clues.wrong.includes('capacity')) {
    if (rk) yield otherRks(clues, rk);
    if (rk && point.voltage !== 'NN') yield otherRkTypes(clues, rk);
    if (point.breaker) yield otherBreakers(clues, point.breaker);
  }
  yield* otherRates(clues);
}
