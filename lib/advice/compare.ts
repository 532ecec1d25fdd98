import { covers, totalDays, type DayRange } from '@/lib/core/calendar';
import { cents, dec } from '@/lib/core/decimal';
import { isRefusal, refuse, type Refusal } from '@/lib/core/refusal';
import { asNumber, msg, type Localized, type Message } from '@/lib/i18n/message';
import { isUnmetered } from '@/lib/pricing/conditions';
import { rateOf } from '@/lib/pricing/contract';
import { levyAdder } from '@/lib/pricing/levies';
import { quote, quoteTotal } from '@/lib/pricing/quote';
import type { PricingRequest, QuoteRequest, Rk } from '@/lib/pricing/request';
import type { WholeBill } from '@/lib/pricing/result';
import { CHARGE_GROUPS } from '@/lib/tariff/charge-groups';
import type { Decision, Rate } from '@/lib/tariff/decision';
import { hasRkTerms } from '@/lib/tariff/contract-terms';
import type { Levy } from '@/lib/tariff/levy';
import { chargesOf, findCharge } from '@/lib/tariff/lookup';
import { REGULAR_KINDS } from '@/lib/tariff/partial';
import { RK_TYPES, type LineKind, type RkType, type Voltage } from '@/lib/tariff/vocabulary';
import { breakEvens, type BreakEven } from './break-even';
import { ELIGIBILITIES, eligibilityOf, type Verdict } from './eligibility';
import { rkTypeOf } from './history';
import { describeNtNeeded, ntNeededBy, type NtNeeded } from './nt-needed';
import { forNtLength, ntBasisOf, ntHoursOf } from './nt-part';

interface OptionHead extends Verdict {
  rate: string;
  name: Localized;
  voltage: Voltage;
  /** `null` where the breaker is the RK, or the rate has none. `type` is there only on a rate with RK terms. */
  rk: Rk | null;
  /** The rate and RK type that the point has now. */
  current: boolean;
}

export type PricedOption = OptionHead &
  WholeBill & { /** Against the current rate; negative where dearer. */ saving: string | null };
export type UnpricedOption = OptionHead & {
  total: null;
  periods: [];
  saving: null;
  /** The input that would let it be priced. */ field?: string;
  ntNeeded?: NtNeeded;
};
export type Option = PricedOption | UnpricedOption;

export interface Comparison extends DayRange {
  /** Eligible first, then cheapest first. */
  options: Option[];
  best: PricedOption | null;
  /** The request priced as it stands, when it names a rate. */
  current: { rate: string; total: string } | null;
  breakEvens: BreakEven[];
  /** The days that have usage. */
  days: number;
  whatIf: boolean;
  partialYear: boolean;
  /** What holds for every option; each has notes of its own too. */
  notes: Message[];
}

/** What a request may draw on beside its own decision. */
export interface PriceBook {
  others?: Decision[];
  levies?: Levy[];
}

interface Candidate {
  option: Option;
  request: QuoteRequest;
  /** Why a rate that the point may have could not be priced. */
  refusal?: Refusal;
  /** The length of NT whose part it lacks. */
  ntHours?: number;
}

/** The request under one rate throughout, and one RK type where given. */
function underRate(request: PricingRequest, rate: string, type?: RkType): QuoteRequest {
  const { point, usage, changes, billedRate, ...rest } = request;
  const retyped = <T extends { rk?: Rk | null }>(terms: T): T =>
    type && terms.rk ? { ...terms, rk: { ...terms.rk, type } } : terms;
  return {
    ...rest,
    rate,
    point: retyped(type && !point.rk && point.mrkKw ? { ...point, rk: { kw: point.mrkKw } } : point),
    usage: usage.map(retyped),
    changes: changes?.map((change) => retyped({ ...change, rate: undefined })),
  };
}

function candidatesOf(
  decision: Decision,
  rate: Rate,
  asked: PricingRequest,
  price: (request: QuoteRequest) => WholeBill,
  currentTotal?: string,
): Candidate[] {
  const given = forNtLength(decision, asked, rate.code);
  const verdict = eligibilityOf(decision, rate, given);
  const charges = rate.voltage === given.point.voltage ? chargesOf(decision, rate) : [];
  const types = hasRkTerms(charges) ? (given.traction ? (['12m'] as const) : RK_TYPES) : [undefined];
  const reserves = findCharge(charges, ...CHARGE_GROUPS.capacity);

  return types.map((type): Candidate => {
    const request = underRate(given, rate.code, type);
    const { kw, amps } = request.point.rk ?? {};
    const rk = reserves && (kw ?? amps) ? { ...(kw ? { kw } : { amps }), ...(type && { type }) } : null;
    const current = rate.code === given.rate && (!type || type === rkTypeOf(given.point));
    const head = { rate: rate.code, name: rate.name, voltage: rate.voltage, rk, current, ...verdict };
    const unpriced = { ...head, total: null, periods: [] as [], saving: null };
    // A fee for unmetered offtake and a metered point's bill are not prices for the same thing.
    if (charges.length === 0 || isUnmetered(given.point) !== Boolean(findCharge(charges, 'unmetered')))
      return { request, option: { ...unpriced, eligibility: 'ineligible' } };
    try {
      const bill = price(request);
      return {
        request,
        option: { ...head, ...bill, saving: currentTotal ? cents(dec(currentTotal).minus(bill.total)) : null },
      };
    } catch (error) {
      if (!isRefusal(error)) throw error;
      const lacksNt = error.problems[0]?.message.messageKey === 'pricing.refusal.noNtPart';
      const ntHours = lacksNt ? ntHoursOf(decision, rate) : undefined;
      const measured = given === asked ? undefined : ntBasisOf(decision, asked)?.hours;
      const isOtherLength = ntHours !== undefined && measured !== undefined;
      const problems = isOtherLength
        ? [msg('advice.nt.otherLength', { rate: rate.code, hours: asNumber(ntHours), measured: asNumber(measured) })]
        : error.problems.map(({ message }) => message);
      const field = isOtherLength ? `usage.0.ntByHours.${ntHours}` : error.problems[0]?.field;
      const option = { ...unpriced, reasons: [...verdict.reasons, ...problems], field };
      if (verdict.eligibility !== 'eligible') return { request, option };
      return isOtherLength
        ? { request, ntHours, option: { ...option, eligibility: 'conditional' } }
        : { request, ntHours, refusal: error, option: { ...option, eligibility: 'ineligible' } };
    }
  });
}

/** A total that lacks a regular charge is not ranked against totals that have it. */
function withoutIncomplete(candidates: Candidate[]): Candidate[] {
  const lacking = (option: PricedOption): LineKind[] =>
    option.notEvaluated.filter((kind) => REGULAR_KINDS.includes(kind));
  const rivals = candidates
    .map(({ option }) => option)
    .filter(isPriced)
    .filter(({ eligibility }) => eligibility === 'eligible');
  return candidates.map((candidate) => {
    const { option } = candidate;
    if (!isPriced(option)) return candidate;
    const own = lacking(option);
    if (!rivals.some((rival) => lacking(rival).length < own.length)) return candidate;
    const { rate, name, voltage, rk, current } = option;
    const reasons = [
      ...option.reasons,
      msg('pricing.note.notRanked', { kinds: own.map((kind) => msg(`tariff.kind.${kind}`)) }),
    ];
    const unpriced = { total: null, periods: [] as [], saving: null };
    return {
      ...candidate,
      option: { rate, name, voltage, rk, current, eligibility: 'ineligible', reasons, ...unpriced },
    };
  });
}

/** Tells of a rate that lacks only its NT part from which share it would be the cheapest. */
function withNtNeeded(decision: Decision, candidate: Candidate, toBeat: string | undefined, book: PriceBook): Option {
  const { option, request, ntHours } = candidate;
  if (option.total !== null || !ntHours || !toBeat) return option;
  const ntNeeded = ntNeededBy(decision, request, ntHours, toBeat, book.others);
  return ntNeeded ? { ...option, ntNeeded, reasons: [...option.reasons, describeNtNeeded(ntNeeded)] } : option;
}

function byRank({ option: a }: Candidate, { option: b }: Candidate): number {
  const standing = ELIGIBILITIES.indexOf(a.eligibility) - ELIGIBILITIES.indexOf(b.eligibility);
  if (standing !== 0 || a.total === null || b.total === null)
    return standing || Number(a.total === null) - Number(b.total === null);
  return dec(a.total).cmp(b.total) || Number(b.current) - Number(a.current);
}

const isPriced = (option: Option): option is PricedOption => option.total !== null;

function sharedNotes(options: PricedOption[]): Message[] {
  const written = options.map(({ notes }) => new Set(notes.map((note) => JSON.stringify(note))));
  return options[0]?.notes.filter((note) => written.every((notes) => notes.has(JSON.stringify(note)))) ?? [];
}

/** Nothing where the present capacity has no price: savings would be counted from a total that lacks it. */
function currentOf(decision: Decision, request: QuoteRequest, { others }: PriceBook): Comparison['current'] {
  try {
    return { rate: request.rate, total: cents(quoteTotal(decision, request, others)) };
  } catch (error) {
    if (isRefusal(error) && error.problems[0]?.message.messageKey === 'pricing.refusal.noCapacityPrice') return null;
    throw error;
  }
}

/** Every rate of a decision for the same point and usage. `request.rate`, if given, is the one that savings count from. */
export function compare(decision: Decision, request: PricingRequest, book: PriceBook = {}): Comparison {
  const { point, usage, rate } = request;
  if (!decision.rates.some(({ voltage }) => voltage === point.voltage))
    refuse(
      msg('pricing.refusal.noRateAtVoltage', { decision: decision.number, voltage: point.voltage }),
      'point.voltage',
    );
  const current = rate ? currentOf(decision, { ...request, rate: rateOf(decision, rate).code }, book) : null;
  const withLevies = levyAdder(request, book.levies ?? []);
  const price = (option: QuoteRequest): WholeBill => withLevies(quote(decision, option, book.others));
  const candidates = withoutIncomplete(
    decision.rates.flatMap((rate) => candidatesOf(decision, rate, request, price, current?.total)),
  );
  const firstRefusal = candidates.find(({ refusal }) => refusal)?.refusal;
  const eligible = candidates.sort(byRank).filter(({ option }) => option.eligibility === 'eligible');
  // When it rules out every rate that the point may have, the fault is in the input,
  // unless it is an RK that only the current rate allows.
  const onlyRkTooLow = firstRefusal?.problems[0]?.message.messageKey === 'pricing.refusal.rkBelowMinimum';
  if (eligible.length === 0 && firstRefusal && !(current && onlyRkTooLow)) throw firstRefusal;

  const toBeat = eligible[0]?.option.total ?? current?.total;
  const options = candidates.map((candidate) => withNtNeeded(decision, candidate, toBeat, book));
  const ntBasis = ntBasisOf(decision, request);
  const priced = (eligible.length > 0 ? eligible.map(({ option }) => option) : options).filter(isPriced);
  const cheapestPerRate = eligible.filter(
    ({ option }, index) => eligible.findIndex((other) => other.option.rate === option.rate) === index,
  );
  const days = totalDays(usage);
  const bounds = usage.flatMap(({ from, to }) => [from, to]).sort();
  const range = { from: bounds[0] ?? '', to: bounds.at(-1) ?? '' };
  const partialYear = days < 365;
  return {
    ...range,
    options,
    best: (eligible.length > 0 && priced[0]) || null,
    current,
    breakEvens: breakEvens(
      decision,
      cheapestPerRate.flatMap(({ option, request }) =>
        isPriced(option) && option.notEvaluated.includes('capacity') ? [] : request,
      ),
      book.others ?? [],
    ),
    days,
    whatIf: priced[0]?.whatIf ?? !covers({ from: decision.validFrom, to: decision.validTo }, range),
    partialYear,
    notes: [
      ...(partialYear ? [msg('pricing.note.partialYear', { days: asNumber(days) })] : []),
      ...(point.voltage !== 'NN' && !point.rk && !request.traction ? [msg('pricing.assumed.rk')] : []),
      ...(ntBasis?.assumed ? [msg('advice.nt.assumed', { hours: asNumber(ntBasis.hours) })] : []),
      ...sharedNotes(priced),
    ],
  };
}
