import { ArrowRight, FileSpreadsheet, PiggyBank, ScrollText } from 'lucide-react';
import { useTranslations } from 'next-intl';
import Link from 'next/link';
import type { ReactNode } from 'react';
import { SampleCards } from '@/components/compare/sample-cards';
import { LinkButton } from '@/components/ui/button';
import { SAMPLE_YEAR } from '@/lib/readings/samples';

const PROMISES = [
  ['files', FileSpreadsheet],
  ['cents', ScrollText],
  ['advice', PiggyBank],
] as const;
const AREAS = [
  ['customers', '/account'],
  ['operators', '/operator'],
  ['support', '/support'],
] as const;

export default function HomePage(): ReactNode {
  const t = useTranslations('common.home');
  return (
    <div className="space-y-14 sm:space-y-20">
      <div className="grid items-center gap-x-16 gap-y-10 sm:pt-10 lg:grid-cols-[7fr_5fr]">
        <div>
          <h1 className="text-4xl leading-[1.1] font-semibold tracking-tight text-balance sm:text-5xl">{t('title')}</h1>
          <p className="text-muted mt-5 max-w-xl text-lg leading-8">{t('lead')}</p>
          <div className="mt-8 flex gap-3 max-sm:flex-col">
            <LinkButton href="/compare" variant="primary" size="lg">
              {t('compare')}
              <ArrowRight />
            </LinkButton>
            <LinkButton href="/decisions" size="lg">
              {t('prices')}
            </LinkButton>
          </div>
          <p className="text-muted mt-4 text-sm">{t('noAccount')}</p>
          <p className="mt-2 text-sm">
            <Link href="/check" className="link">
              {t('check')}
            </Link>
          </p>
        </div>
        <div className="bg-accent-soft rounded-3xl p-4 sm:p-6">
          <h2 className="text-accent mb-3 text-sm font-semibold">{t('samples', { year: String(SAMPLE_YEAR) })}</h2>
          <SampleCards />
        </div>
      </div>
      <ul className="grid gap-10 md:grid-cols-3">
        {PROMISES.map(([key, Icon]) => (
          <li key={key}>
            <Icon className="text-accent size-6" />
            <h2 className="mt-3 text-lg font-semibold tracking-tight">{t(`${key}.title`)}</h2>
            <p className="text-muted mt-1.5 leading-7">{t(`${key}.text`)}</p>
          </li>
        ))}
      </ul>
      <ul className="bg-surface shadow-card grid rounded-2xl border max-md:divide-y md:grid-cols-3 md:divide-x">
        {AREAS.map(([key, href]) => (
          <li key={key} className="p-6">
            <Link href={href} prefetch={false} className="link">
              {t(`${key}.title`)}
            </Link>
            <p className="text-muted mt-1.5 text-sm leading-6">{t(`${key}.text`)}</p>
          </li>
        ))}
      </ul>
    </div>
  );
}
