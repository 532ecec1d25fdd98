import type { BreakEven } from '@/lib/advice/break-even';
import type { DayRange } from '@/lib/core/calendar';
import { cents, dec } from '@/lib/core/decimal';
import type { Locale } from '@/lib/i18n/locale';
import { msg, uniqueMessages, type Message } from '@/lib/i18n/message';
import { say } from '@/lib/i18n/say';
import { rateOf } from '@/lib/pricing/contract';
import { groupsOf, type CostByGroup } from '@/lib/pricing/cost-groups';
import type { PricingRequest } from '@/lib/pricing/request';
import type { Quote } from '@/lib/pricing/result';
import type { Decision } from '@/lib/tariff/decision';
import { chargesOf, findCharge } from '@/lib/tariff/lookup';
import { AS_ENTERED, type Compared, type KeyedOption } from './compare-request';

export interface OptionSummary extends Pick<
  KeyedOption,
  'key' | 'rate' | 'eligibility' | 'reasons' | 'current' | 'total' | 'saving'
> {
  /** The rate's code, with its RK type where it has several. */
  label: string;
  name: string;
  /** More data about the usage would let it be priced. */
  lacksInput?: boolean;
  /** On a two-band rate. */
  ntHoursPerDay?: number;
  /** What it costs above the cheapest eligible option. */
  aboveBest: string | null;
  groups: CostByGroup;
  periodTotals: string[];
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
  notes: Message[];
}

export function optionLabel({ rate, rk }: KeyedOption, locale: Locale): string {
  return rk?.type ? say(locale, msg('compare.rates.withTerm', { rate, type: msg(`tariff.rkType.${rk.type}`) })) : rate;
}

function amounts({
  byKind,
  periods,
}: Pick<Quote, 'byKind' | 'periods'>): Pick<OptionSummary, 'groups' | 'periodTotals'> {
  return { groups: groupsOf(byKind), periodTotals: periods.map(({ total }) => total) };
}

function ntHoursOf(decision: Decision, code: string): number | undefined {
  return findCharge(chargesOf(decision, rateOf(decision, code)), 'two-band-energy')?.ntHoursPerDay;
}

export function summarise(compared: Compared, locale: Locale): Summary {
  const { from, to, days, whatIf, partialYear, current, request, options, asEntered, best, breakEvens, limits } =
    compared;
  const aboveBest = (total: string | null): string | null => total && best && cents(dec(total).minus(best.total));
  const priced = options.find((option) => option.total !== null);
  return {
    ...{ from, to, days, whatIf, partialYear, current, request, breakEvens, limits },
    notes: uniqueMessages([...compared.notes, ...(best?.notes ?? [])]),
    options: options.map((option) => {
      const { key, rate, eligibility, reasons, total, saving } = option;
      return {
        ...{ key, rate, eligibility, reasons, total, saving },
        current: option.current && (!asEntered || total === asEntered.total),
        label: optionLabel(option, locale),
        name: option.name[locale],
        ntHoursPerDay: ntHoursOf(compared.decision, rate),
        lacksInput: option.total === null && eligibility === 'ineligible' && option.field?.startsWith('usage.'),
        aboveBest: aboveBest(total),
        ...amounts(option.total === null ? { byKind: {}, periods: [] } : option),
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
      name: request.rate ?? '',
      total: asEntered.total,
      aboveBest: aboveBest(asEntered.total),
      ...amounts(asEntered),
    },
    rebilling: asEntered?.rebilling,
    periods: (priced?.periods ?? []).map((period) => ({ from: period.from, to: period.to })),
    estimated: priced?.estimated ?? false,
  };
}
