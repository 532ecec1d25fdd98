'use client';

import { Search } from 'lucide-react';
import { useTranslations } from 'next-intl';
import { useRouter } from 'next/navigation';
import { useEffect, useRef, useTransition, type KeyboardEvent, type ReactNode } from 'react';
import { Spinner } from '@/components/ui/progress';

const PAUSE_MS = 300;

/** It searches as the agent types. Enter opens the only match; the arrow keys walk the results below. */
export function SearchBox({ q, children }: { q: string; children: ReactNode }): ReactNode {
  const t = useTranslations('support.search');
  const router = useRouter();
  const [pending, startTransition] = useTransition();
  const box = useRef<HTMLInputElement>(null);
  const timer = useRef<ReturnType<typeof setTimeout>>(undefined);
  useEffect(() => () => clearTimeout(timer.current), []);
  useEffect(() => {
    // While the agent types, the box is ahead of the address; otherwise it follows it.
    if (box.current && box.current !== document.activeElement) box.current.value = q;
  }, [q]);

  const go = (open: boolean): void => {
    clearTimeout(timer.current);
    const query = new URLSearchParams({ q: box.current?.value.trim() ?? '', ...(open && { open: '1' }) });
    startTransition(() => router[open ? 'push' : 'replace'](`/support?${query}`, { scroll: open }));
  };
  const walk = (event: KeyboardEvent<HTMLElement>): void => {
    const step = { ArrowDown: 1, ArrowUp: -1 }[event.key];
    if (!step) return;
    const stops = [...event.currentTarget.querySelectorAll<HTMLElement>('input, [data-hit]')];
    const next = stops[stops.indexOf(event.target as HTMLElement) + step];
    if (!next) return;
    event.preventDefault();
    next.focus();
  };
  return (
    <div onKeyDown={walk} className="space-y-6">
      <form
        role="search"
        action="/support"
        className="relative"
        onSubmit={(event) => {
          event.preventDefault();
          go(true);
        }}
      >
        <span className="text-muted pointer-events-none absolute inset-y-0 left-4 flex items-center">
          {pending ? <Spinner /> : <Search className="size-5" />}
        </span>
        <input
          ref={box}
          type="search"
          name="q"
          autoFocus
          autoComplete="off"
          maxLength={200}
          defaultValue={q}
          aria-label={t('label')}
          placeholder={t('label')}
          className="control shadow-card h-14 rounded-2xl pl-12 text-base"
          onChange={() => {
            clearTimeout(timer.current);
            timer.current = setTimeout(() => go(false), PAUSE_MS);
          }}
        />
      </form>
      {children}
    </div>
  );
}
