'use client';

import Link from 'next/link';
import { usePathname } from 'next/navigation';
import { useEffect, useRef, type ReactNode } from 'react';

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
  const link = useRef<HTMLAnchorElement>(null);
  // In a row that scrolls sideways, the current link is brought to the middle.
  useEffect(() => {
    const row = link.current?.parentElement;
    if (!current || !link.current || !row) return;
    const [own, all] = [link.current.getBoundingClientRect(), row.getBoundingClientRect()];
    row.scrollBy({ left: own.left - all.left - (all.width - own.width) / 2 });
  }, [current]);
  return (
    <Link ref={link} href={href} prefetch={false} aria-current={current ? 'page' : undefined} className={className}>
      {children}
    </Link>
  );
}
