import { useState } from 'react';
import { compareRates } from '@/app/compare/actions';
import { useActionQuery } from '@/components/ui/use-action';
import { useDebounced } from '@/components/ui/use-debounced';
import type { WordedProblem } from '@/lib/core/action-result';
import type { PricingRequest } from '@/lib/pricing/request';
import type { ShownSummary } from '../results/shown';

/** Typing 630 passes through 6, which is refused. So long, the last result stays and the page does not jump. */
const GRACE_MS = 900;

export interface Answer {
  summary: ShownSummary;
  request: PricingRequest;
}

interface ComparisonState {
  answer: Answer | undefined;
  /** The answer is still that of earlier inputs. */
  updating: boolean;
  problems: WordedProblem[];
  retry: () => void;
}

/** The comparison of `request`, kept up to date. An answer never outlives its `generation` of inputs. */
export function useComparison(request: PricingRequest | undefined, generation: number): ComparisonState {
  const settled = useDebounced(request);
  const { data, pending, problems, refetch } = useActionQuery('comparison', compareRates, request && settled);
  const fresh = request && data && !pending && settled === request;

  const [kept, setKept] = useState<Answer & { generation: number }>();
  if (fresh && (kept?.summary !== data || kept.request !== request)) setKept({ summary: data, request, generation });
  const broken = !request || problems.length > 0;
  if (useDebounced(broken, GRACE_MS) && broken && kept) setKept(undefined);

  return { answer: kept?.generation === generation ? kept : undefined, updating: !fresh, problems, retry: refetch };
}
