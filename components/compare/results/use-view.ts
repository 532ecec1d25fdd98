import { useEffect, useEffectEvent, useState } from 'react';
import { openComparisonView } from '@/app/compare/actions';
import { useAction } from '@/components/ui/use-action';
import type { NtShares } from '@/lib/compare/nt-shares';
import type { View } from '@/lib/compare/view-schema';
import type { WordedProblem } from '@/lib/core/action-result';

// Raise the number when `PageView` changes shape.
const KEY = 'comparison-view-1';
const PLAIN: PageView = { pins: [] };

export interface PageView extends View {
  tab?: string;
  /** A link holds these in its usage. */
  ntShares?: NtShares;
}

export interface ViewState {
  view: PageView;
  change: (patch: Partial<PageView>) => void;
  reset: () => void;
  /** Why a link's view could not be opened. */
  problems: WordedProblem[];
}

function storedView(): PageView {
  try {
    return { ...PLAIN, ...(JSON.parse(sessionStorage.getItem(KEY) ?? '{}') as Partial<PageView>) };
  } catch {
    return PLAIN;
  }
}

/**
 * The pins, columns and tab, from this browser tab's storage or from a link's `v`. A link or a sample is another
 * business, so it starts afresh. Call this before `useInputs`, which drops the fragment once it has read it.
 */
export function useView(): ViewState {
  const [view, setView] = useState<PageView>();
  const link = useAction(openComparisonView, { onSuccess: (opened) => setView(opened) });
  const reset = (): void => {
    link.reset();
    setView(PLAIN);
  };

  const follow = useEffectEvent(() => {
    const fragment = new URLSearchParams(location.hash.slice(1));
    const token = fragment.get('v');
    if (fragment.has('r') || fragment.has('sample')) reset();
    else if (!view) setView(storedView());
    if (token !== null) link.run(token);
  });
  useEffect(() => {
    const listener = (): void => follow();
    const timer = setTimeout(listener);
    addEventListener('hashchange', listener);
    return () => {
      clearTimeout(timer);
      removeEventListener('hashchange', listener);
    };
  }, []);
  useEffect(() => {
    try {
      if (view) sessionStorage.setItem(KEY, JSON.stringify(view));
    } catch {
      // Full or switched off; the page works without it.
    }
  }, [view]);

  return {
    view: view ?? PLAIN,
    change: (patch) => setView((current) => ({ ...(current ?? PLAIN), ...patch })),
    reset,
    problems: link.problems,
  };
}
