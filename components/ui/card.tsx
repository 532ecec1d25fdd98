import clsx from 'clsx';
import type { ComponentProps, ReactNode } from 'react';

interface CardProps extends Omit<ComponentProps<'section'>, 'title'> {
  title?: ReactNode;
  description?: ReactNode;
  actions?: ReactNode;
  as?: 'h2' | 'h3';
  /** No padding around the content, for a table that runs from edge to edge. */
  flush?: boolean;
}

export function Card({
  title,
  description,
  actions,
  as: Heading = 'h2',
  flush,
  className,
  children,
  ...rest
}: CardProps): ReactNode {
  return (
    <section
      className={clsx(
        'bg-surface shadow-card min-w-0 rounded-2xl border print:shadow-none',
        flush ? 'overflow-clip [--edge:1rem] sm:[--edge:1.5rem]' : 'p-4 sm:p-6',
        className,
      )}
      {...rest}
    >
      {(title || actions) && (
        <div
          className={clsx(
            'flex flex-wrap items-start justify-between gap-x-4 gap-y-3 not-last:mb-4 has-[+[hidden]:last-child]:mb-0',
            flush && 'px-(--edge) pt-(--edge)',
          )}
        >
          <div className={clsx('min-w-0 grow', description && 'basis-48')}>
            {title && <Heading className="text-base font-semibold">{title}</Heading>}
            {description && <div className="text-muted mt-1 max-w-3xl text-sm">{description}</div>}
          </div>
          {actions && <div className="flex max-w-full flex-wrap items-center gap-2">{actions}</div>}
        </div>
      )}
      {children}
    </section>
  );
}
