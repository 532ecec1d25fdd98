import { useEffect, useEffectEvent } from 'react';
import { KEEP_INPUT } from '@/components/ui/early-input/across-reload';
import type { Draft } from '@/lib/tariff/draft';

export interface Unsaved {
  draft: Draft;
  /** What it was made from, as `revision`, so that a colleague's later save is merged. */
  saved: Draft;
  revision: number;
}

/**
 * Carries an unsaved draft over the reload that an upgrade needs, and warns of any other way of leaving it. The fields on
 * screen would not do: they show one part of the draft, and the editor opens at another.
 */
export function useKeptDraft(id: string, { draft, saved, revision }: Unsaved, restore: (kept: Unsaved) => void): void {
  const unsaved = useEffectEvent(() => draft !== saved && { draft, saved, revision });
  const onRestore = useEffectEvent(restore);
  useEffect(() => {
    const key = `sadzobnik.draft ${id}`;
    const warn = (event: Event): void => void (unsaved() && event.preventDefault());
    const keep = (event: Event): void => {
      event.preventDefault();
      if (unsaved()) sessionStorage.setItem(key, JSON.stringify(unsaved()));
      removeEventListener('beforeunload', warn);
    };
    const timer = setTimeout(() => {
      const kept = sessionStorage.getItem(key);
      sessionStorage.removeItem(key);
      if (kept) onRestore(JSON.parse(kept) as Unsaved);
    });
    addEventListener('beforeunload', warn);
    addEventListener(KEEP_INPUT, keep);
    return () => {
      clearTimeout(timer);
      removeEventListener('beforeunload', warn);
      removeEventListener(KEEP_INPUT, keep);
    };
  }, [id]);
}
