import clsx from 'clsx';
import { ChevronRight } from 'lucide-react';
import type { ComponentProps, ReactNode } from 'react';

interface DisclosureProps extends Omit<ComponentProps<'details'>, 'title'> {
  title: ReactNode;
  /** At the right end of the title's row. */
  aside?: ReactNode;
}

export function Disclosure({ title, aside, className, children, ...rest }: DisclosureProps): ReactNode {
  return (
    <details className={clsx('[&[open]>summary>svg]:rotate-90', className)} {...rest}>
      <summary className="hover:text-accent flex list-none items-start gap-2 rounded-md py-2 text-sm font-medium [&::-webkit-details-marker]:hidden">
        <ChevronRight className="text-muted mt-0.5 size-4 shrink-0 transition-transform" />
        <span className="min-w-0 flex-1">{title}</span>
        {aside}
      </summary>
      <div className="py-2">{children}</div>
    </details>
  );
}
