import { nameOf } from '@/lib/i18n/own-name';
import type { Decision } from './decision';

type Brought = Omit<Decision, 'number' | 'operator'> & {
  number?: string;
  operator?: Partial<Decision['operator']>;
  levies?: unknown;
};

/** Own prices as pricing takes them, under their own name. They replace no published decision. */
export function asDecision({ levies, ...prices }: Brought): Decision {
  return {
    ...prices,
    number: nameOf(prices),
    operator: { name: '', ico: '', address: '', ...prices.operator },
    amends: [],
    cancels: [],
  };
}
