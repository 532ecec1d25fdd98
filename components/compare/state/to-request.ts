import { addMonths, monthOf, monthRange, type DayRange } from '@/lib/core/calendar';
import { isOwn, nameOf } from '@/lib/i18n/own-name';
import type { Change, Period, PeriodTerms, Point, PricingRequest, Rk, Traction } from '@/lib/pricing/request';
import { usageOf, type MeterData } from '@/lib/readings/reading';
import { simultaneousPeaks, type ReduceOptions } from '@/lib/readings/reduce';
import type { Usage } from '@/lib/readings/usage';
import type { Level } from '@/lib/server/compare/offer';
import { FIGURES, type Episode, type Figure, type Figures, type Inputs, type RkInput, type Typed } from './inputs';

/** Without what was left empty, so that the server takes it as absent, or asks for it by name. */
function pruned<Value>(value: Value): Value {
  return JSON.parse(JSON.stringify(value, (_, item: unknown) => (item === '' ? undefined : item))) as Value;
}

export function figuresAsked(level: Level | undefined, by: Typed['by']): Figure[] {
  const asked: Record<Figure, boolean> = {
    kwh: true,
    ntKwh: !level || level.ntLengths.length > 0,
    peakKw: by === 'month',
    inductiveKvarh: by === 'month' && Boolean(level?.reactive),
    capacitiveKvarh: by === 'month' && Boolean(level?.reactive),
  };
  return FIGURES.filter((figure) => asked[figure]);
}

/** The rows that hold anything. An unmetered point has only its days. */
export function typedUsage({ typed, point }: Inputs, level: Level | undefined): Usage[] {
  const asked = figuresAsked(level, typed.by);
  const row = ({ from, to }: DayRange, figures: Figures): Usage[] => {
    const given = asked.flatMap((figure) => (figures[figure] ? [[figure, figures[figure]] as const] : []));
    const unmetered = typed.by === 'period' && level?.unmetered && point.unmetered;
    return given.length > 0 || unmetered ? [{ from, to, ...Object.fromEntries(given) }] : [];
  };
  if (typed.by === 'period') return row(typed.period, typed.period);
  return typed.months.flatMap((figures, index) => row(monthRange(addMonths(typed.firstMonth, index)), figures));
}

export function rkUnit({ unit }: RkInput, level: Level): RkInput['unit'] {
  return level.rkInAmps ? unit : 'kw';
}

function rkOf(rk: RkInput, level: Level): Rk | undefined {
  return rk.value ? { [rkUnit(rk, level)]: rk.value, ...(level.rkTerms && { type: rk.type }) } : undefined;
}

function pointOf({ point, rk }: Inputs, level: Level): Point {
  const { secondFeeder: feeder, transformer, producer } = point;
  const unknownBreaker = level.unknownBreaker && point.unknownBreaker;
  const uses = point.uses?.filter((use) => level.uses.includes(use)) ?? [];
  const heats = level.heating && uses.some((use) => use === 'direct-heating' || use === 'heat-pump');
  const currents = transformer?.capacitorAmps?.filter(Boolean) ?? [];
  const low = level.voltage === 'NN';
  return {
    voltage: level.voltage,
    metering: point.metering,
    breaker: low && !unknownBreaker ? point.breaker?.trim() : undefined,
    unknownBreaker,
    mrkKw: point.mrkKw,
    rk: rkOf(rk, level),
    uses: uses.length > 0 ? uses : undefined,
    heating: heats && Object.values(point.heating ?? {}).some(Boolean) ? point.heating : undefined,
    unmetered: level.unmetered ? point.unmetered : undefined,
    vulnerable: (level.vulnerable && point.vulnerable) || undefined,
    newPoint: (level.trial && point.newPoint) || undefined,
    secondFeeder:
      level.secondFeeder &&
      feeder &&
      (low ? { breaker: feeder.breaker, status: feeder.status } : { ...feeder, breaker: undefined }),
    transformer: level.transformer &&
      transformer && { ...transformer, capacitorAmps: currents.length > 0 ? currents : undefined },
    producer: level.producer && producer && { ...producer, breaker: low ? producer.breaker : undefined },
  };
}

export function episodeCovers({ from, to }: Episode, period: DayRange): boolean {
  return from <= monthOf(period.from) && monthOf(period.from) <= to;
}

function termsOf(episode: Episode, period: Period, level: Level): PeriodTerms {
  switch (episode.kind) {
    case 'rk':
      return { rk: rkOf(episode.rk, level) };
    case 'trial':
      return { regime: 'trial', previousTrialKw: monthOf(period.from) === episode.from ? episode.kw : undefined };
    case 'emergency':
      return { regime: 'emergency' };
    case 'outage':
      return { compensationOutage: { kvar: episode.kvar ?? '', hours: episode.hours ?? '' } };
    case 'both-feeders':
      return { bothFeedersDays: Number(episode.days || 0) };
    case 'feeder-peak':
      return { secondFeederPeakKw: episode.kw };
    default:
      return { waivers: [...new Set(period.waivers).add(episode.kind)] };
  }
}

/** `undefined` until every point has readings that a simultaneous peak can be found in. */
export function tractionOf(
  group: Inputs['traction'],
  own: MeterData | undefined,
  options: ReduceOptions,
): Traction | undefined {
  if (!group || group.points.length === 0) return undefined;
  const points = group.points.flatMap(({ data, ...point }) =>
    data ? { ...point, usage: usageOf(data, options) } : [],
  );
  const profiles = [own, ...group.points.filter(({ unqualified }) => !unqualified).map(({ data }) => data)].map(
    (data) => data?.profile,
  );
  const peaks = profiles.every((profile) => profile !== undefined)
    ? simultaneousPeaks(profiles).map(({ month, kw }) => ({ month, kw }))
    : group.peaks;
  return peaks && points.length === group.points.length ? { points, peaks } : undefined;
}

export function toRequest(inputs: Inputs, level: Level, usage: Usage[], traction?: Traction): PricingRequest {
  const known = (code: string): string | undefined => level.rates.find((rate) => rate.code === code)?.code;
  const episodes = inputs.episodes.filter(({ kind }) => level.episodes.includes(kind));
  const changes = inputs.changes.map(({ rk, endsRk, reading, breaker, ...change }): Change => ({
    ...change,
    breaker: level.voltage === 'NN' ? breaker : undefined,
    rk: endsRk ? null : rkOf(rk, level),
    reading: reading?.kwh || reading?.ntKwh ? reading : undefined,
  }));
  const otherPrices = inputs.otherPrices?.filter((prices) =>
    changes.some(({ decision }) => decision === nameOf(prices)),
  );
  return pruned({
    decision: (isOwn(inputs.decision) && inputs.own) || inputs.decision,
    otherPrices: otherPrices?.length ? otherPrices : undefined,
    rate: known(inputs.rate),
    point: pointOf(inputs, level),
    usage: usage.map((measured) =>
      episodes
        .filter((episode) => episodeCovers(episode, measured))
        .reduce<Period>((period, episode) => ({ ...period, ...termsOf(episode, period, level) }), measured),
    ),
    changes: changes.length > 0 ? changes : undefined,
    followDecisions: inputs.followDecisions || undefined,
    traction: level.traction ? traction : undefined,
    billedRate: level.wrongRate ? known(inputs.billedRate) : undefined,
    levies: Object.values(inputs.levies).some(Boolean) ? inputs.levies : undefined,
  });
}

export type Need = 'operator' | 'breaker' | 'capacity' | 'usage' | 'traction';

/** What is still to be entered before a comparison makes sense. That is no error, so no field turns red. */
export function stillNeeded(
  inputs: Inputs,
  usage: Usage[],
  request: PricingRequest | undefined,
  level: Level | undefined,
): Need[] {
  const point = request?.point;
  const free = point?.unmetered ?? point?.uses?.includes('temporary');
  const needs: Record<Need, unknown> = {
    operator: !point,
    breaker: point?.voltage === 'NN' && !point.breaker && !point.unknownBreaker && !free,
    capacity: point && point.voltage !== 'NN' && !(point.mrkKw && (point.rk || request.traction)) && !free,
    usage: usage.length === 0,
    traction: level?.traction && inputs.traction && !request?.traction,
  };
  return (Object.keys(needs) as Need[]).filter((need) => needs[need]);
}
