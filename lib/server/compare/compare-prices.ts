import { compare, type Comparison, type Option } from '@/lib/advice/compare';
import type { Pin } from '@/lib/compare/view-schema';
import { refuse, type Problem } from '@/lib/core/refusal';
import { msg } from '@/lib/i18n/message';
import { addLevies } from '@/lib/pricing/levies';
import { quote } from '@/lib/pricing/quote';
import type { PricingRequest } from '@/lib/pricing/request';
import type { WholeBill } from '@/lib/pricing/result';
import type { Decision } from '@/lib/tariff/decision';
import type { Prices } from '../pricing/prices';
import { limitsOf, type Limits } from './limits';

/** `key` tells a rate's options apart. */
export type KeyedOption = Option & { key: string };

export interface Compared extends Omit<Comparison, 'options'> {
  decision: Decision;
  /** With its usage in the periods that the point is billed for. */
  request: PricingRequest;
  /** Only those of the point's voltage level. */
  options: KeyedOption[];
  /** The request as it stands, where no option is the same: its rate or RK type changes, or it is billed again. */
  asEntered?: WholeBill;
  limits: Limits[];
}

export interface PricedPin {
  pin: Pin;
  compared: Compared;
  /** Says whether the point may have the rate. */
  option: KeyedOption;
  bill: WholeBill;
}

export interface RefusedPin {
  pin: Pin;
  problems: Problem[];
}

export const AS_ENTERED = 'as-entered';

/** The comparison that the page shows, explains and exports. */
export function comparePrices({ decision, request, others, levies }: Prices<PricingRequest>): Compared {
  const { rate, billedRate, point } = request;
  if (billedRate && !rate) refuse(msg('compare.special.needsRate'), 'rate');
  const comparison = compare(decision, request, { others, levies });
  const options = comparison.options
    .filter(({ voltage }) => voltage === point.voltage)
    .map((option) => ({ ...option, key: `${option.rate}:${option.rk?.type ?? ''}` }));
  const differs = billedRate || options.find(({ current }) => current)?.total !== comparison.current?.total;
  const asEntered =
    rate && differs ? addLevies(quote(decision, { ...request, rate }, others), request, levies) : undefined;
  const { best } = comparison;
  const limits = best && !request.traction ? limitsOf(decision, { ...request, rate: best.rate }, others) : [];
  return { ...comparison, decision, request, options, asEntered, limits };
}
