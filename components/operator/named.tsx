import Link from 'next/link';
import type { ReactNode } from 'react';

/** A row's first cell: its name, with what tells it from a namesake below. */
export function Named({ name, href, below }: { name: ReactNode; href?: string; below?: ReactNode }): ReactNode {
  return (
    <>
      {href ? (
        <Link href={href} prefetch={false} className="link font-medium">
          {name}
        </Link>
      ) : (
        <span className="font-medium">{name}</span>
      )}
      {below && <span className="text-muted block text-xs tabular-nums">{below}</span>}
    </>
  );
}
