import { FileCheck, Gauge, Send, Upload } from 'lucide-react';
import { useTranslations } from 'next-intl';
import type { ReactNode } from 'react';
import { QueryChoice } from '@/components/points/query-choice';
import { Alert } from '@/components/ui/alert';
import { Badge } from '@/components/ui/badge';
import { LinkButton } from '@/components/ui/button';
import { Card } from '@/components/ui/card';
import { EmptyState } from '@/components/ui/empty-state';
import { PageHeader } from '@/components/ui/page-header';
import { LinkTabs } from '@/components/ui/tabs';
import type { ChosenReadings } from '@/lib/server/account/choose-readings';
import type { OwnPoint } from '@/lib/server/account/load-point';
import { LinkBadge } from './badges';
import { requestHref } from './request-href';

const TABS = ['overview', 'advice', 'readings', 'contract', 'settings'] as const;

/** The heading and tabs around each of a point's pages. */
export function PointPage({ point, children }: { point: OwnPoint; children: ReactNode }): ReactNode {
  const t = useTranslations('account');
  const { id, name, eic, address, operator, ownPrices, network, claim } = point;
  const common = useTranslations('common');
  const links = TABS.map((tab) => ({
    href: `/account/points/${id}${tab === 'overview' ? '' : `/${tab}`}`,
    label: t(`point.tab.${tab}`),
    exact: true,
  }));
  return (
    <>
      <PageHeader
        back={{ href: '/account/points', label: t('points.title') }}
        title={name}
        badge={<LinkBadge link={network ? 'linked' : claim?.status === 'pending' ? 'claimed' : 'private'} />}
        description={
          <p className="text-sm">
            {[eic, address, operator?.name, ownPrices.length > 0 && common('myPrices')].filter(Boolean).join(' · ')}
          </p>
        }
        actions={
          <>
            <LinkButton
              variant="ghost"
              className="max-sm:hidden"
              icon={<FileCheck />}
              href={`/account/check?point=${id}`}
            >
              {t('claim.check')}
            </LinkButton>
            {operator && (
              <LinkButton icon={<Send />} href={requestHref(id)}>
                {t('request.new')}
              </LinkButton>
            )}
          </>
        }
      />
      <div className="-mt-2">
        <LinkTabs label={t('point.sections')} links={links} />
      </div>
      <div className="space-y-6">{children}</div>
    </>
  );
}

export function NoReadings({ id }: { id: string }): ReactNode {
  const t = useTranslations('account');
  const ofPoint = useTranslations('points');
  const action = (
    <LinkButton variant="primary" icon={<Upload />} href={`/account/points/${id}/readings`}>
      {ofPoint('alert.action.missing')}
    </LinkButton>
  );
  return (
    <Card>
      <EmptyState icon={<Gauge />} title={t('point.noReadings')} action={action}>
        {t('point.noReadingsText')}
      </EmptyState>
    </Card>
  );
}

/** Says whose readings a linked point's figures come from, and switches where both sides have some. */
export function SourceChoice({ source, both }: Pick<ChosenReadings, 'source' | 'both'>): ReactNode {
  const t = useTranslations('account.source');
  const options = (['operator', 'own'] as const).map((value) => ({ value, label: t(value) }));
  return both ? (
    <QueryChoice name="source" label={t('label')} options={options} value={source} />
  ) : (
    <Badge tone={source === 'operator' ? 'accent' : 'neutral'}>{t(source)}</Badge>
  );
}

export function NobodyAnswers({ operator }: Pick<OwnPoint, 'operator'>): ReactNode {
  const t = useTranslations('account.claim');
  return operator && !operator.answers && <Alert tone="warning">{t('nobody', { operator: operator.name })}</Alert>;
}
