import clsx from 'clsx';
import type { ReactNode } from 'react';
import { Badge } from '@/components/ui/badge';
import { NavLink } from '@/components/ui/nav-link';

export interface AreaLink {
  href: string;
  label: string;
  icon: ReactNode;
  /** For the area's home, which every other page lies below. */
  exact?: boolean;
  /** Other paths that this link stands for. */
  also?: string[];
  /** Things that wait for the user there. */
  count?: number;
  /** It leads to another of the user's areas. */
  apart?: boolean;
}

interface AreaShellProps {
  title: string;
  /** The organisation or operator that the user acts for. */
  subtitle?: ReactNode;
  links: AreaLink[];
  /** Who is signed in, and the way out. */
  footer?: ReactNode;
  children: ReactNode;
}

/** A signed-in area: navigation at the side, or in a scrolling row on a phone. */
export function AreaShell({ title, subtitle, links, footer, children }: AreaShellProps): ReactNode {
  return (
    // A page marked `data-wide` needs the whole width, and has a way back of its own.
    <div className="group/area grid grid-cols-1 gap-x-10 gap-y-6 has-data-wide:block lg:grid-cols-[13.5rem_minmax(0,1fr)] print:block">
      <div className="flex flex-wrap items-center gap-3 self-start group-has-data-wide/area:hidden! lg:sticky lg:top-6 lg:block print:hidden">
        <div className="min-w-0 flex-1 lg:mb-4 lg:px-3">
          <p className="text-muted text-xs font-medium tracking-wide uppercase">{title}</p>
          {subtitle && <div className="mt-0.5 font-semibold">{subtitle}</div>}
        </div>
        <nav
          aria-label={title}
          className="max-lg:scroll-shades flex w-full gap-1 overflow-x-auto max-lg:order-last lg:flex-col"
        >
          {links.map(({ href, label, icon, exact, also, count, apart }, index) => (
            <NavLink
              key={href}
              href={href}
              exact={exact}
              also={also}
              className={clsx(
                'text-muted hover:bg-sunken hover:text-ink aria-[current]:bg-accent-soft aria-[current]:text-accent flex shrink-0 items-center gap-2.5 rounded-lg px-3 py-2 text-sm font-medium -outline-offset-2 [&>svg]:size-4 [&>svg]:shrink-0',
                apart && !links[index - 1]?.apart && 'lg:mt-4',
              )}
            >
              {icon}
              <span className="flex-1">{label}</span>
              {count ? <Badge tone="accent">{count}</Badge> : null}
            </NavLink>
          ))}
        </nav>
        {footer && <div className="text-muted min-w-0 text-sm lg:mt-4 lg:border-t lg:px-3 lg:pt-4">{footer}</div>}
      </div>
      <div className="min-w-0">{children}</div>
    </div>
  );
}
