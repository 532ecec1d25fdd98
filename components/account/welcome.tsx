import { Lock, Plus } from 'lucide-react';
import { useTranslations } from 'next-intl';
import type { ReactNode } from 'react';
import { LinkButton } from '@/components/ui/button';
import { Card } from '@/components/ui/card';
import { PageHeader } from '@/components/ui/page-header';
import { OpenComparison } from './open-comparison';

const STEPS = ['point', 'readings', 'advice'] as const;

/** The overview of an account that has no point yet. */
export function Welcome(): ReactNode {
  const t = useTranslations('account');
  return (
    <>
      <PageHeader title={t('welcome.title')} description={t('welcome.text')} />
      <OpenComparison />
      <Card>
        <ol className="grid gap-x-8 gap-y-6 md:grid-cols-3">
          {STEPS.map((step, index) => (
            <li key={step} className="flex gap-3 md:flex-col">
              <span
                aria-hidden
                className={`flex size-9 shrink-0 items-center justify-center rounded-full font-semibold ${index === 0 ? 'bg-accent text-on-accent' : 'bg-accent-soft text-accent'}`}
              >
                {index + 1}
              </span>
              <div>
                <h2 className="font-semibold tracking-tight">{t(`welcome.${step}.title`)}</h2>
                <p className="text-muted mt-1 text-sm leading-6">{t(`welcome.${step}.text`)}</p>
              </div>
            </li>
          ))}
        </ol>
        <div className="mt-7 flex flex-wrap gap-2">
          <LinkButton variant="primary" icon={<Plus />} href="/account/points/new">
            {t('points.add')}
          </LinkButton>
          <LinkButton href="/compare">{t('welcome.compare')}</LinkButton>
        </div>
        <p className="text-muted mt-6 flex gap-2 border-t pt-4 text-xs leading-5">
          <Lock className="mt-0.5 size-4 shrink-0" />
          {t('welcome.private')}
        </p>
      </Card>
    </>
  );
}
