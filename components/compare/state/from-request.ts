import { addMonths, isWholeMonth, monthOf } from '@/lib/core/calendar';
import { nameOf } from '@/lib/i18n/own-name';
import type { Period, PricingRequest, Rk } from '@/lib/pricing/request';
import type { Usage } from '@/lib/readings/usage';
import { NO_RK, TYPED_MONTHS, type Episode, type Inputs, type RkInput, type Typed } from './inputs';
import { figuresAsked } from './to-request';
import type { Level } from '@/lib/server/compare/offer';

function rkInput(rk: Rk | null | undefined): RkInput {
  return { value: rk?.kw ?? rk?.amps ?? '', unit: rk?.amps ? 'amps' : 'kw', type: rk?.type ?? NO_RK.type };
}

function split(period: Period): { measured: Usage; terms: Omit<Episode, 'from' | 'to'>[] } {
  const {
    rk,
    regime,
    previousTrialKw,
    waivers = [],
    compensationOutage,
    bothFeedersDays,
    secondFeederPeakKw,
    ...measured
  } = period;
  const terms: (Pick<Episode, 'kind'> & Partial<Episode>)[] = waivers.map((kind) => ({ kind }));
  if (rk) terms.push({ kind: 'rk', rk: rkInput(rk) });
  if (regime) terms.push({ kind: regime, kw: previousTrialKw });
  if (compensationOutage) terms.push({ kind: 'outage', ...compensationOutage });
  if (bothFeedersDays) terms.push({ kind: 'both-feeders', days: String(bothFeedersDays) });
  if (secondFeederPeakKw) terms.push({ kind: 'feeder-peak', kw: secondFeederPeakKw });
  return { measured, terms: terms.map((term) => ({ rk: NO_RK, ...term })) };
}

/** Equal terms in months that follow each other become one episode. */
function episodesOf(periods: Period[]): Episode[] {
  const episodes: Episode[] = [];
  const latest = new Map<string, Episode>();
  for (const period of periods) {
    const month = monthOf(period.from);
    for (const terms of split(period).terms) {
      const key = JSON.stringify(terms);
      const running = latest.get(key);
      if (running && addMonths(running.to, 1) >= month && running.from <= month) running.to = month;
      else {
        const episode = { ...terms, from: month, to: month };
        latest.set(key, episode);
        episodes.push(episode);
      }
    }
  }
  return episodes;
}

/** Usage that the totals form can hold in full goes back into it, so that it stays editable. */
function asTyped(usage: Usage[], empty: Typed, level: Level | undefined): Typed | undefined {
  const fits = (by: Typed['by']): boolean => {
    const keys = ['from', 'to', ...figuresAsked(level, by)];
    return usage.every((period) => Object.keys(period).every((key) => keys.includes(key)));
  };
  const [first] = usage;
  if (!first) return undefined;
  if (usage.length === 1 && fits('period')) return { ...empty, period: first };
  const firstMonth = monthOf(first.from);
  const months = Array.from({ length: TYPED_MONTHS }, (_, index) =>
    usage.find((period) => isWholeMonth(period) && monthOf(period.from) === addMonths(firstMonth, index)),
  );
  if (!fits('month') || months.filter(Boolean).length < usage.length) return undefined;
  return { ...empty, by: 'month', firstMonth, months: months.map((month) => month ?? {}) };
}

export function fromRequest(request: PricingRequest, empty: Inputs, level: Level | undefined): Inputs {
  const { rk, ...point } = request.point;
  const totals = request.usage.map((period) => split(period).measured);
  const typed = totals.every(({ kwh }) => kwh) || point.unmetered ? asTyped(totals, empty.typed, level) : undefined;
  return {
    ...empty,
    decision: nameOf(request.decision),
    own: typeof request.decision === 'string' ? undefined : request.decision,
    otherPrices: request.otherPrices,
    rate: request.rate ?? '',
    point,
    rk: rkInput(rk),
    ...(typed ? { source: 'typed', typed } : { source: 'file', file: { data: { totals }, names: [] } }),
    episodes: episodesOf(request.usage),
    changes: (request.changes ?? []).map((change) => ({
      ...change,
      rk: rkInput(change.rk),
      endsRk: change.rk === null,
    })),
    followDecisions: request.followDecisions,
    traction: request.traction && {
      points: request.traction.points.map(({ usage, ...rest }) => ({ ...rest, data: { totals: usage } })),
      peaks: request.traction.peaks,
    },
    billedRate: request.billedRate ?? '',
    levies: request.levies ?? {},
  };
}
