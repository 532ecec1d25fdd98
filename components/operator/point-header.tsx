import { Receipt } from 'lucide-react';
import { useTranslations } from 'next-intl';
import Link from 'next/link';
import type { ReactNode } from 'react';
import { LinkButton } from '@/components/ui/button';
import { Card } from '@/components/ui/card';
import { DescriptionList } from '@/components/ui/description-list';
import { PageHeader } from '@/components/ui/page-header';
import { LinkTabs } from '@/components/ui/tabs';
import { useFormats } from '@/components/ui/use-formats';
import type { PointView } from '@/lib/server/operator/points';
import { PointBadges } from './lists';
import { PlaceDialog } from './point-forms';

export function PointHeader({ point: { id, name, eic, endedOn, link, customer } }: { point: PointView }): ReactNode {
  const t = useTranslations();
  const base = `/operator/points/${id}`;
  return (
    <>
      <PageHeader
        title={name}
        back={{ href: '/operator/points', label: t('auth.nav.points') }}
        badge={<PointBadges linked={Boolean(link)} endedOn={endedOn} />}
        description={
          <>
            <Link href={`/operator/customers/${customer.id}`} className="link">
              {customer.name}
            </Link>
            {eic && ` · ${eic}`}
          </>
        }
        actions={
          <LinkButton href={`/operator/runs/points/${id}`} icon={<Receipt />}>
            {t('operator.points.billing')}
          </LinkButton>
        }
      />
      <LinkTabs
        label={t('operator.column.point')}
        links={[
          { href: base, label: t('operator.points.contract'), exact: true },
          { href: `${base}/readings`, label: t('operator.points.tab.readings') },
          { href: `${base}/analytics`, label: t('operator.points.tab.analytics') },
        ]}
      />
    </>
  );
}

export function PointDetails({
  point: { id, name, eic, address, endedOn, link, billedTo, meters },
}: {
  point: PointView;
}): ReactNode {
  const t = useTranslations('operator');
  const f = useFormats();
  const edit = (
    <PlaceDialog id={id} place={{ name, eic, address, endedOn }} fixedEic={Boolean(eic && (link ?? billedTo))} />
  );
  return (
    <Card title={t('points.details')} actions={edit}>
      <DescriptionList
        items={[
          { label: t('field.eic'), value: eic },
          { label: t('field.meter'), value: meters.at(-1)?.number },
          { label: t('field.place'), value: address },
          { label: t('field.endedOn'), value: endedOn && f.day(endedOn) },
          { label: t('points.billedTo'), value: billedTo && f.day(billedTo) },
        ]}
      />
    </Card>
  );
}
