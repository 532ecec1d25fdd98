'use client';

import Link from 'next/link';
import { usePathname } from 'next/navigation';
import type { ReactNode } from 'react';

interface NavLinkProps {
  href: string;
  /** Current on this page only, not on those below it. */
  exact?: boolean;
  /** Other paths that this link stands for. */
  also?: string[];
  className: string;
  children: ReactNode;
}

export function NavLink({ href, exact, also = [], className, children }: NavLinkProps): ReactNode {
  const path = usePathname();
  const current = [href, ...also].some(
    (own) => path === own || (!(exact && own === href) && path.startsWith(`${own}/`)),
  );
  return (
    <Link href={href} prefetch={false} aria-current={current ? 'page' : undefined} className={className}>
      {children}
    </Link>
  );
}
