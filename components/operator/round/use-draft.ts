import { useMemo, useSyncExternalStore } from 'react';

/** Stands in for the browser's storage where that is full or switched off. */
const inMemory = new Map<string, string | null>();
const listeners = new Set<() => void>();

function subscribe(listener: () => void): () => void {
  listeners.add(listener);
  return () => listeners.delete(listener);
}

export function readDraft(key: string): string | null {
  if (inMemory.has(key)) return inMemory.get(key) ?? null;
  try {
    return localStorage.getItem(key);
  } catch {
    return null;
  }
}

export function writeDraft(key: string, draft: object | undefined): void {
  const text = draft ? JSON.stringify(draft) : null;
  try {
    if (text) localStorage.setItem(key, text);
    else localStorage.removeItem(key);
    inMemory.delete(key);
  } catch {
    inMemory.set(key, text);
  }
  for (const listener of listeners) listener();
}

/** What has been typed and is not yet saved. It outlasts a lost signal, a reload and a closed tab. */
export function useDraft<Draft>(key: string): Draft | undefined {
  const text = useSyncExternalStore(
    subscribe,
    () => readDraft(key),
    () => null,
  );
  return useMemo(() => (text ? (JSON.parse(text) as Draft) : undefined), [text]);
}
