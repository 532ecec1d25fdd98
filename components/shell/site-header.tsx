import { useTranslations } from 'next-intl';
import Link from 'next/link';
import type { ReactNode } from 'react';
import { NavLink } from '@/components/ui/nav-link';
import { Preferences } from './preferences';

const ITEM =
  'flex items-center border-b-2 border-transparent py-3 text-sm max-sm:text-[0.8125rem] font-medium whitespace-nowrap text-muted -outline-offset-2 hover:text-ink aria-[current]:border-accent aria-[current]:text-ink';

export function SiteHeader(): ReactNode {
  const t = useTranslations('common');
  return (
    <header className="bg-surface border-b">
      <a
        href="#main"
        className="bg-accent text-on-accent fixed top-2 left-2 z-50 rounded-lg px-4 py-2 not-focus:sr-only"
      >
        {t('skip')}
      </a>
      <div className="page-width flex flex-wrap gap-x-10">
        <Link href="/" className="flex h-14 items-center gap-2.5 text-lg font-semibold tracking-tight sm:h-16">
          <svg viewBox="0 0 32 32" className="size-7" aria-hidden>
            <rect width="32" height="32" rx="8" className="fill-accent" />
            <path d="M18 5 8.5 18H15l-1 9 9.5-13H17z" className="fill-on-accent" />
          </svg>
          Sadzobník
        </Link>
        <nav
          aria-label={t('nav.label')}
          className="flex gap-x-3 max-md:order-last max-md:w-full max-md:flex-wrap sm:gap-x-6 md:flex-1 print:hidden"
        >
          <NavLink href="/compare" className={ITEM}>
            {t('nav.compare')}
          </NavLink>
          <NavLink href="/check" className={ITEM}>
            {t('nav.check')}
          </NavLink>
          <NavLink href="/decisions" className={ITEM}>
            {t('nav.decisions')}
          </NavLink>
          <NavLink
            href="/sign-in"
            also={['/account', '/operator', '/support', '/admin', '/profile', '/sign-up']}
            className={`${ITEM} ml-auto`}
          >
            {t('nav.account')}
          </NavLink>
        </nav>
        <div className="-mr-2 ml-auto flex md:-ml-6">
          <Preferences />
        </div>
      </div>
    </header>
  );
}
