import type { Worded } from '@/lib/i18n/message';
import type { OptionSummary, Summary } from '@/lib/server/compare/summarise';

export type ShownSummary = Worded<Summary>;
export type ShownOption = Worded<OptionSummary>;

/** Opens the lines behind an option's total, or behind one of its periods. */
export type Explain = (option: ShownOption, period?: number) => void;

export function eligibleOf({ options }: ShownSummary): ShownOption[] {
  return options.filter(({ eligibility, total }) => eligibility === 'eligible' && total !== null);
}

/** The eligible options, and beside them what the point pays now. */
export function contendersOf(summary: ShownSummary): ShownOption[] {
  const eligible = eligibleOf(summary);
  const current = summary.options.find((option) => option.current && option.total !== null) ?? summary.asEntered;
  return current && !eligible.includes(current) ? [...eligible, current] : eligible;
}

export function isOneYear({ days }: ShownSummary): boolean {
  return days === 365 || days === 366;
}
