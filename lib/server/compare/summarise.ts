import type { BreakEven } from '@/lib/advice/break-even';
import type { NtNeeded } from '@/lib/advice/nt-needed';
import { ntHoursOf } from '@/lib/advice/nt-part';
import { amountsOf, type Amounts } from '@/lib/compare/amounts';
import { ADVISED, pinNumber } from '@/lib/compare/columns';
import type { Pin } from '@/lib/compare/view-schema';
import { connectionWarnings } from '@/lib/pricing/connection-warnings';
import type { DayRange } from '@/lib/core/calendar';
import { cents, dec } from '@/lib/core/decimal';
import type { Locale } from '@/lib/i18n/locale';
import { msg, uniqueMessages, type Message } from '@/lib/i18n/message';
import { say } from '@/lib/i18n/say';
import type { PricingRequest } from '@/lib/pricing/request';
import type { Quote, WholeBill } from '@/lib/pricing/result';
import { findRate } from '@/lib/tariff/lookup';
import type { RkType } from '@/lib/tariff/vocabulary';
import { AS_ENTERED, type Compared, type KeyedOption, type PricedPin, type RefusedPin } from './compare-prices';
import { pricesName, setUpWords } from './set-up-words';

/** What a column of the table needs, be it an option or a pinned set-up. */
export interface ColumnSummary extends Pick<KeyedOption, 'key' | 'rate' | 'eligibility' | 'reasons' | 'current'> {
  /** Tells it from every other column: the rate's code, with its RK type or the pin's number. */
  label: string;
  name: string;
  setUp: Message[];
  prices: Message;
  amounts: Amounts;
  vatPercent?: string;
  whatIf: boolean;
  /** On a pin: its breaker or MRK could not have carried the usage. */
  tooSmall?: boolean;
  periods: (DayRange & { total: string })[];
}

export interface OptionSummary extends ColumnSummary, Pick<KeyedOption, 'total' | 'saving'> {
  rkType?: RkType;
  /** More data about the usage would let it be priced. */
  lacksInput?: boolean;
  /** On a two-band rate. */
  ntHoursPerDay?: number;
  ntNeeded?: NtNeeded;
  /** What it costs above the cheapest eligible option. */
  aboveBest: string | null;
}

export interface PinSummary {
  key: string;
  label: string;
  /** Absent where it cannot be priced on this usage. */
  column?: ColumnSummary;
  problems: { field?: string; message: Message }[];
}

/** A comparison without its lines, which are sent only for the amount that is opened. */
export interface Summary extends Pick<
  Compared,
  'from' | 'to' | 'days' | 'whatIf' | 'partialYear' | 'current' | 'limits'
> {
  request: PricingRequest;
  options: OptionSummary[];
  asEntered?: OptionSummary;
  rebilling?: Quote['rebilling'];
  periods: DayRange[];
  breakEvens: BreakEven[];
  estimated: boolean;
  /** Not all of the operator's rates and prices are known. */
  partial: boolean;
  secondHand: boolean;
  /** What puts the whole result in doubt. */
  warnings: Message[];
  notes: Message[];
}

export function optionLabel({ rate, rk }: KeyedOption, locale: Locale): string {
  return rk?.type ? say(locale, msg('compare.rates.withTerm', { rate, type: msg(`tariff.rkType.${rk.type}`) })) : rate;
}

export function pinLabel({ key, rate }: Pin, locale: Locale): string {
  const values = { number: pinNumber(key), rate };
  return say(locale, msg(key === ADVISED ? 'compare.table.advisedLabel' : 'compare.table.pin.label', values));
}

function figures(
  { decision, request }: Compared,
  bill: WholeBill | undefined,
  type?: RkType,
): Pick<ColumnSummary, 'setUp' | 'prices' | 'amounts' | 'vatPercent' | 'whatIf' | 'periods'> {
  return {
    setUp: setUpWords(request, type),
    prices: pricesName(decision.number),
    amounts: bill ? amountsOf(bill) : {},
    vatPercent: bill?.vat?.percent,
    whatIf: bill?.whatIf ?? false,
    periods: bill?.periods.map(({ from, to, total }) => ({ from, to, total })) ?? [],
  };
}

export function summarisePin(priced: PricedPin | RefusedPin, locale: Locale): PinSummary {
  const head = { key: priced.pin.key, label: pinLabel(priced.pin, locale) };
  if ('problems' in priced) return { ...head, problems: priced.problems };
  const { compared, option, bill } = priced;
  const { rate, eligibility, reasons, name, rk } = option;
  const tooSmall = connectionWarnings(compared.request).length > 0;
  const column = { ...head, rate, eligibility, reasons, name: name[locale], current: false, tooSmall };
  return {
    ...head,
    problems: [],
    column: { ...column, ...figures(compared, bill, bill === option ? rk?.type : undefined) },
  };
}

export function summarise(compared: Compared, locale: Locale): Summary {
  const { from, to, days, whatIf, partialYear, current, request, options, asEntered, best, breakEvens, limits } =
    compared;
  const aboveBest = (total: string | null): string | null => total && best && cents(dec(total).minus(best.total));
  const priced = options.find((option) => option.total !== null);
  return {
    ...{ from, to, days, whatIf, partialYear, current, request, breakEvens, limits },
    partial: Boolean(compared.decision.partial),
    secondHand: Boolean(compared.decision.secondHand),
    warnings: connectionWarnings(request),
    notes: uniqueMessages([...compared.notes, ...(best?.notes ?? [])]),
    options: options.map((option) => {
      const { key, rate, eligibility, reasons, total, saving } = option;
      return {
        ...{ key, rate, eligibility, reasons, total, saving },
        current: option.current && (!asEntered || total === asEntered.total),
        label: optionLabel(option, locale),
        name: option.name[locale],
        rkType: option.rk?.type,
        ntHoursPerDay: ntHoursOf(compared.decision, findRate(compared.decision, rate)),
        lacksInput: option.total === null && eligibility === 'ineligible' && option.field?.startsWith('usage.'),
        ntNeeded: option.total === null ? option.ntNeeded : undefined,
        aboveBest: aboveBest(total),
        ...figures(compared, option.total === null ? undefined : option, option.rk?.type),
      };
    }),
    asEntered: asEntered && {
      ...{
        key: AS_ENTERED,
        rate: request.rate ?? '',
        eligibility: 'eligible',
        reasons: [],
        current: true,
        saving: null,
      },
      label: say(locale, msg('compare.rates.asEntered')),
      name: say(locale, msg('compare.rates.asEntered')),
      total: asEntered.total,
      aboveBest: aboveBest(asEntered.total),
      ...figures(compared, asEntered),
    },
    rebilling: asEntered?.rebilling,
    periods: (priced?.periods ?? []).map((period) => ({ from: period.from, to: period.to })),
    estimated: priced?.estimated ?? false,
  };
}
