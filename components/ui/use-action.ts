import { keepPreviousData, useMutation, useQuery, type UseQueryOptions } from '@tanstack/react-query';
import { useLocale, useTranslations } from 'next-intl';
import { unstable_isUnrecognizedActionError, useRouter } from 'next/navigation';
import { useMemo, useTransition } from 'react';
import type { ActionResult, WordedProblem } from '@/lib/core/action-result';
import { toast } from './toast';

type ServerAction<Input, Data> = (input: Input) => Promise<ActionResult<Data>>;

export interface ActionState {
  pending: boolean;
  problems: WordedProblem[];
}

export interface Action<Input, Data> extends ActionState {
  run: (input: Input, onSuccess?: (data: Data) => void) => void;
  data: Data | undefined;
  reset: () => void;
}

class Refused extends Error {
  constructor(readonly problems: WordedProblem[]) {
    super('Refused');
  }
}

async function unwrap<Data>(answer: Promise<ActionResult<Data>>): Promise<Data> {
  const result = await answer;
  if (!result.ok) throw new Refused(result.problems);
  return result.data;
}

/** Why an action gave no answer. `t` is of the namespace `common`. */
export function unanswered(error: unknown, t: (key: 'unreachable' | 'upgrade.text') => string): WordedProblem {
  return unstable_isUnrecognizedActionError(error)
    ? { text: t('upgrade.text'), outdated: true }
    : { text: t('unreachable') };
}

function useProblems(error: Error | null): WordedProblem[] {
  const t = useTranslations('common');
  return useMemo(() => {
    // An action that redirects rejects its promise while the router moves on.
    if (!error || error.message === 'NEXT_REDIRECT') return [];
    return error instanceof Refused ? error.problems : [unanswered(error, t)];
  }, [error, t]);
}

interface ActionOptions<Input, Data> {
  /** Shown as a toast. */
  success?: string;
  /** Renders the page's server components again; the action stays pending until they are in. */
  refresh?: boolean;
  onSuccess?: (data: Data, input: Input) => void;
}

/** A server action that changes something. Hand the result to `Form` or `ConfirmDialog`. */
export function useAction<Input, Data>(
  action: ServerAction<Input, Data>,
  { success, refresh, onSuccess }: ActionOptions<Input, Data> = {},
): Action<Input, Data> {
  const router = useRouter();
  const [settling, startTransition] = useTransition();
  const mutation = useMutation({
    mutationFn: (input: Input) => unwrap(action(input)),
    onSuccess: (data, input) => {
      if (success) toast(success);
      startTransition(() => {
        onSuccess?.(data, input);
        if (refresh) router.refresh();
      });
    },
  });
  return {
    run: (input, then) => mutation.mutate(input, { onSuccess: then }),
    pending: mutation.isPending || settling,
    problems: useProblems(mutation.error),
    data: mutation.data,
    reset: mutation.reset,
  };
}

export interface ActionQuery<Data> extends ActionState {
  /** The previous input's answer while the next one loads; nothing after a refusal. */
  data: Data | undefined;
  refetch: () => void;
}

/** A server action that only reads. It runs whenever `input` or the language changes, but not for `undefined`. */
export function useActionQuery<Input, Data>(
  name: string,
  action: ServerAction<Input, Data>,
  input: Input | undefined,
  options: Pick<UseQueryOptions<Data>, 'refetchInterval' | 'staleTime'> = {},
): ActionQuery<Data> {
  const query = useQuery<Data>({
    queryKey: [name, useLocale(), input],
    queryFn: () => unwrap(action(input as Input)),
    enabled: input !== undefined,
    placeholderData: input === undefined ? undefined : keepPreviousData,
    ...options,
  });
  return { data: query.data, pending: query.isFetching, problems: useProblems(query.error), refetch: query.refetch };
}
