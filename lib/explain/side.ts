import type { DayRange } from '@/lib/core/calendar';
import { dec, round, sum, type Decimal } from '@/lib/core/decimal';
import { isRefusal } from '@/lib/core/refusal';
import { priceRequest } from '@/lib/pricing/quote';
import type { QuoteRequest } from '@/lib/pricing/request';
import type { WholeBill } from '@/lib/pricing/result';
import type { Decision } from '@/lib/tariff/decision';
import type { LineKind } from '@/lib/tariff/vocabulary';

/** A request with the decisions that price it. */
export interface Setting {
  decision: Decision;
  others?: Decision[];
  request: QuoteRequest;
}

/** What was billed, fresh from `quote` and `addLevies` or as frozen in an issued bill. */
export type Billed = Pick<WholeBill, 'total' | 'byKind'> & {
  /** `elsewhere`: the days of an issued bill for which another supplier bills TPS and TSS. */
  levies: { total: string; elsewhere?: DayRange[] };
  /** The operator's own lines, which only an issued bill has. */
  own?: { name: string; amount: string }[];
  vat: { amount: string } | null;
};

/** One of two bills that are compared. */
export type Side = Setting & { bill: Billed };

export function billedFor({ byKind }: Pick<Billed, 'byKind'>, kinds: readonly LineKind[]): Decimal {
  return sum(kinds.map((kind) => dec(byKind[kind] ?? 0)));
}

export const ownTotal = ({ own = [] }: Billed): Decimal => sum(own.map(({ amount }) => amount));

/** What the lines of some kinds would come to; undefined where that set-up cannot be priced. */
export type Costs = ((kinds: readonly LineKind[]) => Decimal) | undefined;

export function tryCosts({ decision, others, request }: Setting): Costs {
  try {
    const items = priceRequest(decision, request, others).flatMap(({ slices }) =>
      slices.flatMap((slice) => slice.items.map(({ kind, amount }) => ({ kind, amount }))),
    );
    return (kinds) => sum(items.filter(({ kind }) => kinds.includes(kind)).map(({ amount }) => round(amount, 2)));
  } catch (error) {
    if (isRefusal(error)) return undefined;
    throw error;
  }
}

export function tryCost(setting: Setting, kinds: readonly LineKind[]): Decimal | undefined {
  return tryCosts(setting)?.(kinds);
}
