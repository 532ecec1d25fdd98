import { useEffect, useEffectEvent } from 'react';
import { setReadingAction } from '@/app/operator/points/actions';
import { sentState, typedState, type TypedState } from '@/components/points/state-fields';
import { useAction, type ActionState } from '@/components/ui/use-action';
import { isSameState, outcomeOf, type Outcome } from '@/lib/points/entry';
import { stateSchema, type State } from '@/lib/points/meters';
import type { RoundRow } from '@/lib/server/operator/load-round';
import { readDraft, useDraft, writeDraft } from './use-draft';

export interface Typed {
  opening: TypedState;
  state: TypedState;
}

interface RowEntry extends ActionState {
  typed: Typed;
  type: (typed: Typed) => void;
  outcome: Outcome | undefined;
  /** Something typed is not on the server yet. */
  unsaved: boolean;
  save: (confirmed?: boolean) => void;
}

const isBlank = ({ vtKwh, ntKwh }: TypedState): boolean => vtKwh + ntKwh === '';

/** One meter of a round: what is typed for it, what that comes to, and saving it. */
export function useRoundRow({ id, basis, openingDay }: RoundRow): RowEntry {
  const { day, saved, twoRegisters } = basis;
  const key = `round ${id} ${day}`;
  const draft = useDraft<Typed>(key);
  const { run, reset, pending, problems } = useAction(setReadingAction, { refresh: true });
  const typed = draft ?? { opening: typedState(), state: typedState(saved) };
  const valid = (state: State): State | undefined => stateSchema.safeParse(state).data;

  const state = sentState(typed.state, twoRegisters);
  const opening =
    openingDay && !isBlank(typed.opening) ? { day: openingDay, ...sentState(typed.opening, twoRegisters) } : undefined;
  const opens = opening && valid(sentState(typed.opening, twoRegisters));
  const outcome = outcomeOf(opening && opens ? { ...basis, before: { ...opening, ...opens } } : basis, state);
  const isSaved = isSameState(valid(state), saved) && !opening;
  const unsaved = Boolean(opening) || (!isSaved && !isBlank(typed.state));

  const save = (confirmed?: boolean): void => {
    // Emptying a field deletes nothing: the saved state shows again.
    if (!unsaved && !confirmed) writeDraft(key, undefined);
    else if (opening && isBlank(typed.state)) run({ id, ...opening });
    else run({ id, day, ...state, opening, confirmed });
  };
  // A draft is dropped only once the server shows the same, and not while "12" may still become "12.0".
  const isKept = draft !== undefined && isSaved && JSON.stringify(typedState(saved)) === JSON.stringify(typed.state);
  useEffect(() => {
    if (isKept) writeDraft(key, undefined);
  }, [isKept, key]);
  const retry = useEffectEvent(() => unsaved && save());
  // What never reached the server goes out when the signal is back, and on the next visit.
  useEffect(() => {
    const listener = (): void => void retry();
    const timer = readDraft(key) ? setTimeout(listener) : undefined;
    window.addEventListener('online', listener);
    return () => {
      clearTimeout(timer);
      window.removeEventListener('online', listener);
    };
  }, [key]);

  const type = (next: Typed): void => {
    if (problems.length > 0) reset();
    writeDraft(key, next);
  };
  return { typed, type, outcome, unsaved, save, pending, problems };
}
