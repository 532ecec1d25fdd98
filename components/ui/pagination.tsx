'use client';

import { useTranslations } from 'next-intl';
import { useSearchParams } from 'next/navigation';
import type { ReactNode } from 'react';
import { Button, LinkButton } from './button';

interface PaginationProps {
  /** From 1. */
  page: number;
  /** The number of pages, or only whether another one follows. */
  pageCount?: number;
  hasNext?: boolean;
  /** Without it, the pages are links that set `?page=` and keep the rest of the query. */
  onChange?: (page: number) => void;
  /** The query parameter in place of `page`, where one address holds several lists. */
  name?: string;
}

export function Pagination({
  page,
  pageCount = 0,
  hasNext = page < pageCount,
  onChange,
  name = 'page',
}: PaginationProps): ReactNode {
  const t = useTranslations('common');
  const query = useSearchParams();
  if (page <= 1 && !hasNext) return null;
  const step = (target: number, label: string, possible: boolean): ReactNode =>
    onChange || !possible ? (
      <Button size="sm" disabled={!possible} onClick={() => onChange?.(target)}>
        {label}
      </Button>
    ) : (
      <LinkButton size="sm" href={`?${new URLSearchParams({ ...Object.fromEntries(query), [name]: String(target) })}`}>
        {label}
      </LinkButton>
    );
  return (
    <nav
      aria-label={t('pages')}
      className="flex items-center justify-between gap-3 px-[var(--edge,0px)] py-4 print:hidden"
    >
      {step(page - 1, t('previous'), page > 1)}
      <span className="text-muted text-center text-sm">
        {pageCount ? t('pageOf', { page, pageCount }) : t('page', { page })}
      </span>
      {step(page + 1, t('next'), hasNext)}
    </nav>
  );
}
