import {
  addMonths,
  covers,
  monthOf,
  yearOf,
  yearRange,
  type Day,
  type DayRange,
  type Month,
} from '@/lib/core/calendar';
import type { Change, Point, PricingRequest, Traction } from '@/lib/pricing/request';
import type { MeterData } from '@/lib/readings/reading';
import { SAMPLE_YEAR, type SampleName } from '@/lib/readings/samples';
import type { NtHours } from '@/lib/core/time-window';
import type { EpisodeKind, Level, Offer } from '@/lib/server/compare/offer';
import type { OwnPrices } from '@/lib/tariff/own-prices';
import type { ShortForm } from '@/lib/tariff/short-form/form';
import type { RkType } from '@/lib/tariff/vocabulary';

export const FIGURES = ['kwh', 'ntKwh', 'peakKw', 'inductiveKvarh', 'capacitiveKvarh'] as const;
export type Figure = (typeof FIGURES)[number];
export type Figures = Partial<Record<Figure, string>>;

export const TYPED_MONTHS = 12;

export interface Typed {
  by: 'period' | 'month';
  period: DayRange & Figures;
  firstMonth: Month;
  months: Figures[];
}

export interface RkInput {
  value: string;
  unit: 'kw' | 'amps';
  type: RkType;
}

/** Terms that hold for a run of months. Each kind uses only the figures that it needs. */
export interface Episode {
  kind: EpisodeKind;
  from: Month;
  to: Month;
  rk: RkInput;
  kw?: string;
  kvar?: string;
  hours?: string;
  days?: string;
}

export interface ChangeInput extends Omit<Change, 'rk'> {
  rk: RkInput;
  endsRk?: boolean;
}

export interface TractionPoint {
  name: string;
  mrkKw: string;
  unqualified?: boolean;
  data?: MeterData;
}

/** Everything that the user has entered, as typed: any figure may be empty or wrong. */
export interface Inputs {
  /** A published decision's number, or the name of `own`. */
  decision: string;
  /** Kept while a published decision is chosen, so that the user can come back to them. */
  own?: OwnPrices;
  otherPrices?: OwnPrices[];
  /** The short form that a link asked to open. */
  prefill?: ShortForm;
  rate: string;
  point: Omit<Point, 'rk'>;
  rk: RkInput;
  source: 'file' | 'typed' | 'sample';
  /** `names` is empty where the usage came in a link. */
  file?: { data: MeterData; names: string[] };
  typed: Typed;
  sample?: SampleName;
  /** Only those that the user has changed. */
  ntHours: NtHours;
  episodes: Episode[];
  changes: ChangeInput[];
  followDecisions?: boolean;
  /** `peaks` came in a link, which holds no quarter-hours to find them in. */
  traction?: { points: TractionPoint[]; peaks?: Traction['peaks'] };
  billedRate: string;
  levies: NonNullable<PricingRequest['levies']>;
}

/** What each part of the form is given. */
export interface FormProps {
  inputs: Inputs;
  update: (patch: Partial<Inputs>) => void;
  level: Level;
}

export const NO_RK: RkInput = { value: '', unit: 'kw', type: '12m' };

export function emptyInputs(today: Day): Inputs {
  const lastYear = yearRange(yearOf(today) - 1);
  return {
    decision: '',
    rate: '',
    point: { voltage: 'NN' },
    rk: NO_RK,
    source: 'file',
    typed: {
      by: 'period',
      period: lastYear,
      firstMonth: addMonths(lastYear.from, 0),
      months: Array.from({ length: TYPED_MONTHS }, () => ({})),
    },
    ntHours: {},
    episodes: [],
    changes: [],
    billedRate: '',
    levies: {},
  };
}

export function levelOf(offer: Offer | undefined, { point }: Inputs): Level | undefined {
  return offer?.levels.find(({ voltage }) => voltage === point.voltage) ?? offer?.levels[0];
}

/** Capacities mean something else at another voltage level, so they do not carry over to one. */
export function atVoltage(inputs: Inputs, voltage: Point['voltage']): Inputs {
  if ((voltage === 'NN') === (inputs.point.voltage === 'NN')) return { ...inputs, point: { ...inputs.point, voltage } };
  return { ...inputs, point: { ...inputs.point, voltage, mrkKw: undefined, metering: undefined }, rk: NO_RK };
}

/** Totals that are still empty move on to the first year of newer prices, so that they do not start as a what-if. */
function typedUnder(typed: Typed, offer: Offer | undefined): Typed {
  const begun = [typed.period, ...typed.months].some((figures) => FIGURES.some((figure) => figures[figure]));
  if (!offer || begun || !typed.period.to || typed.period.to >= offer.validFrom) return typed;
  const period = { from: offer.validFrom, to: yearRange(yearOf(offer.validFrom)).to };
  return { ...typed, period, firstMonth: monthOf(period.from) };
}

/** Where the prices have a single rate, that is the one that the point has. */
export function withSoleRate(inputs: Inputs, offer: Offer | undefined): Inputs {
  const level = levelOf(offer, inputs);
  const [only, ...others] = level?.rates ?? [];
  return level && only && others.length === 0 ? { ...inputs, ...withRate(inputs, level, only.code) } : inputs;
}

export function underOffer(inputs: Inputs, offer: Offer | undefined): Inputs {
  const next = {
    ...atVoltage(inputs, levelOf(offer, inputs)?.voltage ?? inputs.point.voltage),
    decision: offer?.number ?? '',
    typed: typedUnder(inputs.typed, offer),
  };
  return inputs.rate ? next : withSoleRate(next, offer);
}

/** A point that has a reserved rate has the use that it is reserved for, so choosing one declares that use. */
export function withRate({ rate, point }: Inputs, level: Level, code: string): Pick<Inputs, 'rate' | 'point'> {
  const [before, after] = [rate, code].map((wanted) => level.rates.find((candidate) => candidate.code === wanted));
  const uses = [...(point.uses ?? []).filter((use) => !before?.uses?.includes(use)), ...(after?.uses ?? [])];
  const kept = before?.unmetered ? undefined : point.unmetered;
  return {
    rate: code,
    point: { ...point, uses: [...new Set(uses)], unmetered: after?.unmetered ? (point.unmetered ?? {}) : kept },
  };
}

/** Changes to other prices belonged to the prices before. */
export function underOwn(inputs: Inputs, own: OwnPrices, offer: Offer): Inputs {
  const changes = inputs.changes.map(({ decision, ...change }) => change);
  const next = { ...underOffer(inputs, offer), own, changes, prefill: undefined, followDecisions: undefined };
  return withSoleRate(next, offer);
}

/** `current` is the place of the business's present rate among those open to all. */
const SAMPLE_POINTS: Record<SampleName, Pick<Inputs, 'point' | 'rk'> & { current: number }> = {
  shop: { point: { voltage: 'NN', breaker: '3x25' }, rk: NO_RK, current: 0 },
  workshop: { point: { voltage: 'NN', breaker: '3x80' }, rk: NO_RK, current: 1 },
  plant: { point: { voltage: 'VN', mrkKw: '700' }, rk: { ...NO_RK, value: '600', type: '3m' }, current: 0 },
};

function ratesFor(sample: SampleName, offer: Offer | undefined): Level['rates'] {
  return offer?.levels.find(({ voltage }) => voltage === SAMPLE_POINTS[sample].point.voltage)?.rates ?? [];
}

/** Prices in force in the sample's year where its voltage level has any, and of those the ones with the most rates. */
function offerFor(sample: SampleName, offers: Offer[]): Offer | undefined {
  const inForce = ({ validFrom: from, validTo: to }: Offer): number =>
    Number(covers({ from, to }, yearRange(SAMPLE_YEAR)));
  return offers
    .filter((offer) => ratesFor(sample, offer).length > 0)
    .sort((a, b) => inForce(b) - inForce(a) || ratesFor(sample, b).length - ratesFor(sample, a).length)[0];
}

/** A sample under the prices that the user chose, if they have its voltage level. An earlier sample's are no choice. */
export function withSample(inputs: Inputs, sample: SampleName, offers: Offer[]): Inputs {
  const { point, rk, current } = SAMPLE_POINTS[sample];
  const earlier = inputs.source === 'sample' && inputs.sample ? offerFor(inputs.sample, offers) : undefined;
  const chosen = offers.find((offer) => offer.number === inputs.decision && offer !== earlier);
  const offer = ratesFor(sample, chosen).length > 0 ? chosen : offerFor(sample, offers);
  const open = ratesFor(sample, offer).filter(({ uses, unmetered }) => !uses?.length && !unmetered);
  const rate = (open[current] ?? open[0])?.code ?? '';
  const plain = { episodes: [], changes: [], traction: undefined, billedRate: '' };
  return { ...inputs, ...plain, decision: offer?.number ?? '', rate, point, rk, source: 'sample', sample };
}
