import { useQueryClient } from '@tanstack/react-query';
import { useRouter } from 'next/navigation';

/** Moves on once the user has changed, leaving nothing cached for one to be shown to the next. */
export function useEnter(): (step: { goTo?: string }) => void {
  const router = useRouter();
  const queries = useQueryClient();
  return ({ goTo }) => {
    if (!goTo) return;
    queries.removeQueries();
    router.replace(goTo);
  };
}
