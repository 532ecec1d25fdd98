import type { RowKey } from '@/lib/compare/amounts';
import type { Pin } from '@/lib/compare/view-schema';
import type { Worded } from '@/lib/i18n/message';
import type { ColumnSummary, OptionSummary, Summary } from '@/lib/server/compare/summarise';

export type ShownSummary = Worded<Summary>;
export type ShownOption = Worded<OptionSummary>;
/** `pin` is there on a pinned or recommended set-up. */
export type Column = Worded<ColumnSummary> & { pin?: Pin };

/** An amount whose explanation is open: a row of a column, or the charges of the period that starts on `from`. */
export interface Opened {
  column: Column;
  row: RowKey;
  from?: string;
}
export type Explain = (opened: Opened) => void;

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
