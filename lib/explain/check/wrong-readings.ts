import { totalDays } from '@/lib/core/calendar';
import { dec, round, sum, type Decimal } from '@/lib/core/decimal';
import { asMonth, asNumber, asPrinted, msg, type Message } from '@/lib/i18n/message';
import type { Period } from '@/lib/pricing/request';
import { totalKwh, type Measured } from '@/lib/readings/usage';
import { OVERRUN_KINDS } from '@/lib/tariff/vocabulary';
import { agrees, scaleBetween } from './figures';
import { isLineKind, PER_KWH, type InvoiceKind } from './invoice';
import { ratioOf, roundings, solve, type Clues, type Family, type Mistake } from './mistake';
import { withRequest, type Scenario } from './scenario';

// Mistakes in what was measured: the energy, its bands, the peak and the reactive energy.

const times = (value: string | undefined, by: Decimal): string | undefined =>
  value && round(by.times(value), 20).toFixed();

type Remeasure = <Part extends Pick<Measured, 'kwh' | 'ntKwh' | 'ntByHours'>>(part: Part) => Part;

/** Every figure of a period that holds energy, changed alike. */
function remeasured(scenario: Scenario, change: Remeasure): Scenario {
  const { usage, changes } = scenario.request;
  return withRequest(scenario, {
    usage: usage.map((period) => ({ ...change(period), parts: period.parts?.map(change) })),
    changes: changes?.map((each) => ({ ...each, reading: each.reading && change(each.reading) })),
  });
}

/** `bands` gives a part's new VT and NT from its own. Without an NT part all is VT. */
function withBands(
  { scenario, priced }: Clues,
  bands: (vt: Decimal, nt: Decimal) => [vt: Decimal, nt: Decimal],
): Scenario {
  const billedNt = priced.figures('energy-nt').quantity ?? dec(0);
  const ntOf = (hours: string): Decimal => sum(scenario.request.usage.map((each) => each.ntByHours?.[hours]?.kwh ?? 0));
  // Readings give an NT part for each length of NT; the rate's is the one that was billed.
  const [hours = ''] = Object.keys(scenario.request.usage[0]?.ntByHours ?? {}).sort((a, b) =>
    ntOf(a).minus(billedNt).abs().cmp(ntOf(b).minus(billedNt).abs()),
  );
  return remeasured(scenario, (part) => {
    if (part.kwh === undefined) return part;
    const given = part.ntKwh ?? part.ntByHours?.[hours]?.kwh;
    const [vt, nt] = bands(dec(part.kwh).minus(given ?? 0), dec(given ?? 0)).map((kwh) => round(kwh, 20));
    return { ...part, kwh: sum([vt ?? 0, nt ?? 0]).toFixed(), ntKwh: given && nt?.toFixed() };
  });
}

/** The quantities that a line may have been billed for, as multiples of ours: the stated one, or those its amount gives. */
function multiples(clues: Clues, kind: InvoiceKind, ours: Decimal): Decimal[] {
  const ratio = ratioOf(clues, kind);
  if (!ratio || ours.isZero()) return [];
  const { quantity } = clues.claims.get(kind)?.stated ?? {};
  const own = clues.priced.figures(kind);
  const exact = own.quantity && own.price?.gt(0) && clues.claims.get(kind)?.amount.div(own.price).div(own.quantity);
  const scale = scaleBetween(quantity, own.quantity?.times(ratio));
  const stated = quantity && scale && own.quantity ? [quantity.times(scale).div(own.quantity)] : [];
  return [...stated, ...roundings(ours.times(exact || ratio), 2).map((value) => value.div(ours))];
}

/** A value solved from as many lines as it has unknowns fits any amount, unless the invoice itself states it. */
function solvedFrom(
  clues: Clues,
  kinds: InvoiceKind[],
  unknowns: number,
  text: Message,
): Pick<Mistake, 'text' | 'loose'> {
  const present = kinds.filter(
    (kind) =>
      clues.claims.get(kind)?.stated && (clues.claims.get(kind)?.amount.gt(0) || clues.priced.amount(kind).gt(0)),
  );
  const isStated = present.some((kind) =>
    agrees(clues.claims.get(kind)?.stated?.price, clues.priced.figures(kind).price),
  );
  return present.length > unknowns || isStated
    ? { text }
    : { text: msg('explain.mistake.unconfirmed', { text }), loose: true };
}

const MOST_MONTHS = 12;

const shown = (value: Decimal): Decimal => round(value, 3);

/** No multiple of nothing gives an invoice, so an idle point is given some energy to start from. */
function withSomeEnergy(clues: Clues): Clues {
  if (!totalKwh(clues.scenario.request.usage).isZero()) return clues;
  const usage = clues.scenario.request.usage.map(({ parts, ...period }) => ({ ...period, kwh: '1000' }));
  const scenario = withRequest(clues.scenario, { usage });
  return { ...clues, scenario, priced: clues.price(scenario) ?? clues.priced };
}

/** One month read wrongly gives the same energy lines as all of them a little, but another power factor. */
function* inOneMonth(clues: Clues, billed: Decimal): Family {
  const { usage } = clues.scenario.request;
  if (usage.length === 1 || usage.length > MOST_MONTHS) return;
  for (const period of usage) {
    const kwh = billed.minus(totalKwh(usage)).plus(period.kwh ?? 0);
    if (kwh.lt(period.ntKwh ?? 0)) continue;
    const figures = {
      billed: asNumber(shown(kwh)),
      kwh: asNumber(shown(dec(period.kwh ?? 0))),
      month: asMonth(period.from),
    };
    const scenario = withPeriod(clues.scenario, period, { kwh: kwh.toFixed() });
    yield { cause: 'quantity', scenario, billed: billed.toFixed(), text: msg('explain.mistake.energyIn', figures) };
  }
}

function* otherEnergy(given: Clues): Family {
  const clues = withSomeEnergy(given);
  const { scenario, priced, wrong } = clues;
  const kwh = totalKwh(scenario.request.usage);
  // The dearest line tells the energy most exactly, and the losses do so whatever the rate.
  const [dearest] = PER_KWH.filter((kind) => wrong.includes(kind)).sort((a, b) =>
    priced.amount(b).cmp(priced.amount(a)),
  );
  for (const kind of new Set<InvoiceKind>([dearest ?? 'losses', 'losses']))
    for (const by of wrong.includes(kind) ? multiples(clues, kind, kwh) : []) {
      const figures = {
        billed: asNumber(shown(kwh.times(by))),
        kwh: asNumber(shown(totalKwh(given.scenario.request.usage))),
      };
      const mistake = { cause: 'quantity', billed: figures.billed.value } as const;
      const scaled = withBands(clues, (vt, nt) => [vt.times(by), nt.times(by)]);
      yield { ...mistake, scenario: scaled, ...solvedFrom(clues, PER_KWH, 1, msg('explain.mistake.energy', figures)) };
      // A levy's band goes by the year before, so the issuer's need not move with the reading.
      if (!wrong.every(isLineKind) && !scenario.request.levies?.yearlyKwh) {
        const yearlyKwh = round(kwh.times(365).div(totalDays(scenario.request.usage)), 0).toFixed();
        const pinned = withRequest(scaled, { levies: { ...scenario.request.levies, yearlyKwh } });
        yield { ...mistake, scenario: pinned, text: msg('explain.mistake.energy', figures) };
      }
      if (wrong.every((each) => PER_KWH.includes(each)) && !priced.amount('power-factor').gt(0)) continue;
      const usage = scaled.request.usage.map(({ parts, ...period }) => multiplied(period, by));
      const text = msg('explain.mistake.multiplier', figures);
      yield { ...mistake, scenario: withRequest(scaled, { usage }), text };
    }
  yield* otherBands(given);
  const nearest = dearest && priced.amount('power-factor').gt(0) ? multiples(clues, dearest, kwh).at(-1) : undefined;
  if (nearest) yield* inOneMonth(clues, round(kwh.times(nearest), 0));
}

/** What a wrong multiplier moves beside the energy. */
function multiplied(period: Period, by: Decimal): Period {
  const bands = Object.entries(period.timeBands ?? {}).map(([name, band]) => [
    name,
    { kwh: times(band.kwh, by), inductiveKvarh: times(band.inductiveKvarh, by) },
  ]);
  return {
    ...period,
    peakKw: times(period.peakKw, by),
    inductiveKvarh: times(period.inductiveKvarh, by),
    capacitiveKvarh: times(period.capacitiveKvarh, by),
    timeBands: period.timeBands && Object.fromEntries(bands),
  };
}

const BANDS: InvoiceKind[] = ['energy-vt', 'energy-nt'];

/** Each register read wrongly by itself. */
function* otherBands(clues: Clues): Family {
  if (!BANDS.some((kind) => clues.wrong.includes(kind))) return;
  const [vt, nt] = BANDS.map((kind) => clues.priced.figures(kind).quantity);
  if (!vt || !nt) return;
  const of = (kind: InvoiceKind, kwh: Decimal): Decimal[] =>
    clues.wrong.includes(kind) ? multiples(clues, kind, kwh) : [dec(1)];
  for (const byVt of of('energy-vt', vt))
    for (const byNt of of('energy-nt', nt)) {
      const [billedVt, billedNt] = [shown(vt.times(byVt)), shown(nt.times(byNt))];
      const text = msg('explain.mistake.bands', {
        ...{ billedVt: asNumber(billedVt), billedNt: asNumber(billedNt) },
        ...{ vt: asNumber(shown(vt)), nt: asNumber(shown(nt)) },
      });
      yield {
        cause: 'quantity',
        scenario: withBands(clues, (ownVt, ownNt) => [ownVt.times(byVt), ownNt.times(byNt)]),
        billed: billedVt.plus(billedNt).toFixed(),
        ...solvedFrom(clues, PER_KWH, 2, text),
      };
    }
}

function withPeriod(scenario: Scenario, period: Period, changed: Partial<Period>): Scenario {
  const usage = scenario.request.usage.map((each) =>
    each === period ? { ...each, parts: undefined, ...changed } : each,
  );
  return withRequest(scenario, { usage });
}

function* otherPeak(clues: Clues): Family {
  const { scenario, claims, price } = clues;
  const [period] = scenario.request.usage.toSorted((a, b) => dec(b.peakKw ?? 0).cmp(a.peakKw ?? 0));
  if (period?.peakKw === undefined) return;
  const at = (kw: Decimal): Scenario => withPeriod(scenario, period, { peakKw: kw.toFixed() });
  const fineAt = (kw: Decimal): Decimal | undefined => {
    const priced = price(at(kw));
    return priced && sum(OVERRUN_KINDS.map((kind) => priced.amount(kind)));
  };
  const target = sum(OVERRUN_KINDS.map((kind) => claims.get(kind)?.amount ?? 0));
  // The fine is nothing up to the RK, so it is approached from above.
  const above = [2, 8, 64]
    .map((by) =>
      dec(period.peakKw ?? 0)
        .plus(1)
        .times(by),
    )
    .find((kw) => fineAt(kw)?.gt(target));
  const solved = above && target.gt(0) && solve(fineAt, target, [above.times(2), above]);
  for (const kw of solved ? roundings(solved, 3) : []) {
    const text = msg('explain.mistake.peak', { billed: asNumber(kw), peak: asNumber(period.peakKw) });
    yield { cause: 'quantity', scenario: at(kw), billed: kw.toFixed(), ...solvedFrom(clues, OVERRUN_KINDS, 1, text) };
  }
}

function* otherReactiveSupply(clues: Clues): Family {
  const { scenario } = clues;
  const kvarh = sum(scenario.request.usage.map(({ capacitiveKvarh }) => capacitiveKvarh ?? 0));
  for (const by of multiples(clues, 'reactive-supply', kvarh)) {
    const usage = scenario.request.usage.map(({ parts, ...period }) => ({
      ...period,
      capacitiveKvarh: times(period.capacitiveKvarh, by),
    }));
    const billed = shown(kvarh.times(by));
    const text = msg('explain.mistake.reactiveSupply', { billed: asNumber(billed), kvarh: asNumber(shown(kvarh)) });
    const found = solvedFrom(clues, ['reactive-supply'], 1, text);
    yield { cause: 'quantity', scenario: withRequest(scenario, { usage }), billed: billed.toFixed(), ...found };
  }
}

/** The surcharge goes by the rows of a table, so it tells the row and not the kVArh. */
function* otherPowerFactor({ scenario }: Clues): Family {
  const [period, ...others] = scenario.request.usage;
  if (!period?.inductiveKvarh || others.length > 0 || dec(period.kwh ?? 0).isZero()) return;
  const tg = asPrinted(round(dec(period.inductiveKvarh).div(period.kwh ?? 1), 3).toFixed(3));
  const rows = scenario.decision.powerFactorTable?.rows ?? [];
  for (const [index, { upToTg, cos }] of rows.entries()) {
    const inRow = dec(upToTg ?? dec(rows[index - 1]?.upToTg ?? 0).plus(1));
    yield {
      cause: 'quantity',
      scenario: withPeriod(scenario, period, { inductiveKvarh: times(period.kwh, inRow) }),
      text: msg('explain.mistake.powerFactor', { cos: asPrinted(cos), tg }),
      billed: cos,
    };
  }
}

export function* wrongReadings(clues: Clues): Generator<Family> {
  const isWrong = (kinds: InvoiceKind[]): boolean => kinds.some((kind) => clues.wrong.includes(kind));
  if (isWrong(PER_KWH))
    yield (function* (): Family {
      const swapped = isWrong(BANDS) && withBands(clues, (vt, nt) => [nt, vt]);
      if (swapped) yield { cause: 'bands-swapped', scenario: swapped, text: msg('explain.mistake.swapped') };
      yield* otherEnergy(clues);
    })();
  if (isWrong(OVERRUN_KINDS)) yield otherPeak(clues);
  if (isWrong(['reactive-supply'])) yield otherReactiveSupply(clues);
  if (isWrong(['power-factor'])) yield otherPowerFactor(clues);
}
