import { Scale } from 'lucide-react';
import type { Metadata } from 'next';
import { getLocale, getTranslations } from 'next-intl/server';
import { notFound } from 'next/navigation';
import type { ReactNode } from 'react';
import { numberOfSlug } from '@/components/decisions/decision-href';
import { PriceList } from '@/components/decisions/price-list';
import { ValidityBadge } from '@/components/decisions/validity-badge';
import { LinkButton } from '@/components/ui/button';
import { PageHeader } from '@/components/ui/page-header';
import { formats } from '@/lib/i18n/format';
import { today } from '@/lib/server/platform/today';
import { findPublished } from '@/lib/server/decisions/published';
import { passageHref } from '@/lib/tariff/passage-link';

interface Props {
  params: Promise<{ slug: string }>;
}

export async function generateMetadata({ params }: Props): Promise<Metadata> {
  const t = await getTranslations('decisions');
  return { title: t('heading', { number: numberOfSlug((await params).slug) }) };
}

export default async function DecisionPage({ params }: Props): Promise<ReactNode> {
  const { decision } = (await findPublished(numberOfSlug((await params).slug))) ?? notFound();
  const t = await getTranslations('decisions');
  const f = formats(await getLocale());
  const { number, operator, validFrom, validTo } = decision;
  const facts = [
    [t('number'), number],
    [t('validity'), `${f.day(validFrom)} – ${f.day(validTo)}`],
    [t('issued'), decision.issuedOn && f.day(decision.issuedOn)],
    [t('ico'), operator.ico],
    [t('amends'), f.list(decision.amends)],
    [t('cancels'), f.list(decision.cancels)],
  ].filter(([, value]) => value);
  return (
    <>
      <PageHeader
        back={{ href: '/decisions', label: t('title') }}
        title={operator.name}
        badge={<ValidityBadge validFrom={validFrom} validTo={validTo} today={today()} />}
        description={operator.address}
        actions={
          <LinkButton href={`/compare#decision=${number}`} variant="primary" icon={<Scale />}>
            {t('compare')}
          </LinkButton>
        }
      />
      <div className="mb-8 space-y-3 text-sm">
        <dl className="flex flex-wrap gap-x-10 gap-y-3">
          {facts.map(([label, value]) => (
            <div key={label}>
              <dt className="text-muted">{label}</dt>
              <dd className="font-medium">{value}</dd>
            </div>
          ))}
        </dl>
        {decision.fromDelivery && <p className="text-muted">{t('fromDelivery')}</p>}
      </div>
      <PriceList decision={decision} clauseHref={(clause, rate) => passageHref({ decision: number, clause }, rate)} />
    </>
  );
}
