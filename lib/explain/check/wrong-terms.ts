import { dec, Decimal, round } from '@/lib/core/decimal';
import { asNumber, msg, type Formatted } from '@/lib/i18n/message';
import type { Point, Rk } from '@/lib/pricing/request';
import { totalKwh } from '@/lib/readings/usage';
import { ampsToKw, parseBreaker, STANDARD_AMPS } from '@/lib/tariff/breaker';
import type { Decision } from '@/lib/tariff/decision';
import { RK_TYPES } from '@/lib/tariff/vocabulary';
import type { InvoiceKind } from './invoice';
import { ratioOf, solve, type Clues, type Family, type Mistake } from './mistake';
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

/** The RKs of a kind and type that come nearest to the capacity line. Only whole ones: any amount is some fraction of a kW. */
function solvedRks({ scenario, claims, price }: Clues, rk: Rk): { size: Decimal; scenario: Scenario }[] {
  const field = rk.amps ? 'amps' : 'kw';
  const start = dec(rk[field] ?? 1);
  const sized = (size: Decimal): Scenario => withRk(scenario, { ...rk, [field]: size.toFixed() });
  // Some decisions take only whole kW.
  const amountAt = (size: Decimal): Decimal | undefined =>
    price(sized(Decimal.max(1, round(size, 0))))?.amount('capacity');
  const solved = solve(amountAt, claims.get('capacity')?.amount ?? dec(0), [start, start.div(2).ceil()]);
  const sizes = solved ? [round(solved, 0), solved.floor(), solved.ceil()] : [];
  return sizes.filter((size) => size.gt(0)).map((size) => ({ size, scenario: sized(size) }));
}

const sizeOf = ({ amps, kw }: Rk): { agreed: Formatted; unit: string } => ({
  agreed: asNumber(amps ?? kw ?? 0),
  unit: amps ? 'A' : 'kW',
});

function* otherRks(clues: Clues, rk: Rk): Family {
  const { breaker, mrkKw = '0' } = clues.scenario.request.point;
  const mrk = breaker ? `${breaker} A` : msg('explain.quantity', { value: asNumber(mrkKw), unit: 'kW' });
  yield {
    cause: 'rk',
    scenario: throughout(clues.scenario, { rk: breaker ? undefined : { ...rk, kw: mrkKw } }),
    text: msg('explain.mistake.wholeMrk', { ...sizeOf(rk), mrk }),
    billed: breaker ?? mrkKw,
  };
  for (const { size, scenario } of solvedRks(clues, rk)) {
    const text = msg('explain.mistake.rk', { ...sizeOf(rk), billed: asNumber(size) });
    yield { cause: 'rk', scenario, text, billed: size.toFixed() };
  }
}

function* otherRkTypes(clues: Clues, rk: Rk): Family {
  const types = RK_TYPES.filter((type) => type !== (rk.type ?? '12m'));
  for (const type of types) {
    const text = msg('explain.mistake.rkType', { type: msg(`tariff.rkType.${type}`) });
    yield { cause: 'rk', scenario: withRk(clues.scenario, { ...rk, type }), text, billed: type };
  }
  // An earlier contract can differ in both.
  for (const type of types)
    for (const { size, scenario } of solvedRks(clues, { ...rk, type })) {
      const text = msg('explain.mistake.rkOfType', {
        ...sizeOf(rk),
        billed: asNumber(size),
        type: msg(`tariff.rkType.${type}`),
      });
      yield { cause: 'rk', scenario, text, billed: `${size.toFixed()} ${type}`, loose: true };
    }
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

  if (
    clues
      .price(under(breaker).scenario)
      ?.amount('capacity')
      .eq(clues.claims.get('capacity')?.amount ?? 0)
  )
    return;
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

/** An RK on NN where none is agreed. */
function* unagreedRks(clues: Clues, breaker: string): Family {
  const { amps, phases } = parseBreaker(breaker);
  const kw = ampsToKw(amps, phases).floor().toFixed();
  for (const { scenario, size } of solvedRks(clues, { kw }))
    yield {
      cause: 'rk',
      scenario,
      billed: size.toFixed(),
      text: msg('explain.mistake.unagreedRk', { billed: asNumber(size) }),
      loose: true,
    };
}

/** Above MRK a fine is dearer, so the two overrun lines tell which MRK was taken. */
function* otherMrks({ scenario, claims, price }: Clues, rk: Rk): Family {
  const { point, usage } = scenario.request;
  const under = (kw: Decimal): Scenario => withRequest(scenario, { point: { ...point, mrkKw: kw.toFixed() } });
  const [least, peak] = [dec(rk.kw ?? 0), Decimal.max(...usage.map(({ peakKw }) => peakKw ?? 0))];
  const target = claims.get('mrk-overrun')?.amount;
  if (!point.mrkKw || !target?.gt(0) || peak.lte(least)) return;
  const solved = solve((kw) => price(under(kw))?.amount('mrk-overrun'), target, [least, least.plus(peak).div(2)]);
  if (!solved) return;
  const kw = round(solved, 0);
  const text = msg('explain.mistake.mrk', { billed: asNumber(kw), mrk: asNumber(point.mrkKw) });
  yield { cause: 'rk', scenario: under(kw), text, billed: kw.toFixed() };
}

const WATT_STEP = 10;

function* otherWatts(clues: Clues, watts: string): Family {
  const { point } = clues.scenario.request;
  const steps = ratioOf(clues, 'unmetered')?.times(dec(watts).div(WATT_STEP).ceil());
  if (!steps) return;
  const billed = round(steps, 0).times(WATT_STEP).toFixed();
  const scenario = withRequest(clues.scenario, {
    point: { ...point, unmetered: { ...point.unmetered, watts: billed } },
  });
  yield {
    cause: 'quantity',
    scenario,
    billed,
    text: msg('explain.mistake.watts', { billed: asNumber(billed), watts: asNumber(watts) }),
  };
}

export function* wrongTerms(clues: Clues): Generator<Family> {
  const { point } = clues.scenario.request;
  const rk = agreedRk(clues.scenario);
  const isWrong = (...kinds: InvoiceKind[]): boolean => kinds.some((kind) => clues.wrong.includes(kind));
  if (rk && isWrong('capacity')) yield otherRks(clues, rk);
  if (rk && point.voltage !== 'NN' && isWrong('capacity')) yield otherRkTypes(clues, rk);
  if (rk && point.voltage !== 'NN' && isWrong('mrk-overrun')) yield otherMrks(clues, rk);
  if (point.breaker && isWrong('capacity', 'mrk-overrun')) yield otherBreakers(clues, point.breaker);
  if (point.breaker && !rk && isWrong('capacity')) yield unagreedRks(clues, point.breaker);
  if (point.unmetered?.watts && isWrong('unmetered')) yield otherWatts(clues, point.unmetered.watts);
  yield* otherRates(clues);
}
