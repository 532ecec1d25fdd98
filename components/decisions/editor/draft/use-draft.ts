import { useTranslations } from 'next-intl';
import { useCallback, useEffect, useRef, useState } from 'react';
import { saveDraftAction } from '@/app/operator/decisions/actions';
import { toast } from '@/components/ui/toast';
import { unanswered } from '@/components/ui/use-action';
import type { WordedProblem } from '@/lib/core/action-result';
import type { Worded } from '@/lib/i18n/message';
import type { Report } from '@/lib/server/decisions/check-draft';
import type { OpenedDraft } from '@/lib/server/decisions/open-version';
import type { Draft } from '@/lib/tariff/draft';
import { mergeDrafts } from '@/lib/tariff/merge-drafts';
import { useKeptDraft } from './use-kept-draft';

const PAUSE_MS = 600;
const RETRY_MS = 5000;
const MOST_UNDOS = 100;

interface State {
  draft: Draft;
  /** What the server has, as `revision`. */
  saved: Draft;
  revision: number;
  report: Worded<Report>;
  past: Draft[];
  lastKey?: string;
  /** Why the last save failed. */
  problems?: WordedProblem[];
  /** A colleague changed the same fields; nothing is saved until this is settled. */
  clash?: { by: string; paths: string[]; theirs: Draft; revision: number };
}

export interface DraftState extends Omit<State, 'saved' | 'past' | 'lastKey'> {
  isSaved: boolean;
  change: (edit: (draft: Draft) => Draft, key?: string) => void;
  undo?: () => void;
  takeTheirs: () => void;
}

/** Continues from a colleague's save. Even an unchanged draft is then saved again, for the checks of the merged one. */
function rebased(state: State, draft: Draft, theirs: Draft, revision: number): State {
  return { ...state, draft: { ...draft }, saved: theirs, revision, past: [], problems: undefined, clash: undefined };
}

/** The draft being edited. It saves itself after each pause, and merges what colleagues saved meanwhile. */
export function useDraft({ id, draft, revision, report }: Worded<OpenedDraft>): DraftState {
  const t = useTranslations();
  const [state, setState] = useState<State>({ draft, saved: draft, revision, report, past: [] });
  const [saving, setSaving] = useState(false);
  const isSaved = state.draft === state.saved;
  const latest = useRef(state);
  const running = useRef(Promise.resolve());

  const save = useCallback(async (): Promise<void> => {
    const sent = latest.current;
    setSaving(true);
    const result = await saveDraftAction({ id, revision: sent.revision, ...sent.draft }).catch((error: unknown) => ({
      ok: false as const,
      problems: [unanswered(error, (key) => t(`common.${key}`))],
    }));
    setSaving(false);
    if (!result.ok) return setState((now) => ({ ...now, problems: result.problems }));
    const answer = result.data;
    if ('report' in answer) {
      const done = { ...answer, saved: sent.draft, problems: undefined };
      // The ref too, as a last save may follow once the editor is gone.
      latest.current = { ...latest.current, ...done };
      return setState((now) => ({ ...now, ...done }));
    }
    const { theirs, by } = answer;
    const { draft: merged, clashes: paths } = mergeDrafts(sent.saved, latest.current.draft, theirs);
    if (paths.length > 0)
      return setState((now) => ({ ...now, clash: { by, paths, theirs, revision: answer.revision } }));
    setState((now) => rebased(now, merged, theirs, answer.revision));
    toast(t('decisions.editor.save.merged', { name: by }));
  }, [id, t]);

  useEffect(() => {
    latest.current = state;
    if (isSaved || saving || state.clash) return;
    const timer = setTimeout(() => (running.current = save()), state.problems ? RETRY_MS : PAUSE_MS);
    return () => clearTimeout(timer);
  }, [state, isSaved, saving, save]);

  useKeptDraft(id, state, (kept) => setState((now) => ({ ...now, ...kept })));
  useEffect(() => {
    const unsaved = (): boolean => latest.current.draft !== latest.current.saved;
    return () => {
      // Leaving by a link gives no chance to warn, so the last keystrokes are sent at once.
      void running.current.then(() => (unsaved() && !latest.current.clash ? save() : undefined));
    };
  }, [save]);

  const change = useCallback<DraftState['change']>(
    (edit, key) =>
      setState((now) => ({
        ...now,
        draft: edit(now.draft),
        past: key && key === now.lastKey ? now.past : [...now.past, now.draft].slice(-MOST_UNDOS),
        lastKey: key,
      })),
    [],
  );
  const undo = (): void =>
    setState((now) => ({
      ...now,
      draft: { ...(now.past.at(-1) ?? now.draft) },
      past: now.past.slice(0, -1),
      lastKey: undefined,
    }));
  return {
    ...state,
    isSaved,
    change,
    undo: state.past.length > 0 ? undo : undefined,
    takeTheirs: () =>
      setState((now) => (now.clash ? rebased(now, now.clash.theirs, now.clash.theirs, now.clash.revision) : now)),
  };
}
