import clsx from 'clsx';
import Link from 'next/link';
import type { ReactNode } from 'react';

interface FilterLinkProps {
  href: string;
  current: boolean;
  count: string;
  children: ReactNode;
}

/** One of a list's subsets, with its size. */
export function FilterLink({ href, current, count, children }: FilterLinkProps): ReactNode {
  return (
    <Link
      href={href}
      scroll={false}
      aria-current={current ? 'true' : undefined}
      className={clsx(
        'rounded-lg px-3 py-1.5 text-sm font-medium',
        current ? 'bg-accent-soft text-accent' : 'text-muted hover:bg-sunken hover:text-ink',
      )}
    >
      {children} <span className="ml-1 tabular-nums">{count}</span>
    </Link>
  );
}
