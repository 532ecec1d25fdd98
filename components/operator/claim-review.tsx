import { useTranslations } from 'next-intl';
import type { ReactNode } from 'react';
import { Alert } from '@/components/ui/alert';
import { LinkButton } from '@/components/ui/button';
import { Card } from '@/components/ui/card';
import { DescriptionList } from '@/components/ui/description-list';
import type { Worded } from '@/lib/i18n/message';
import type { ClaimView } from '@/lib/server/operator/decide-claim';
import { Named } from './named';
import { Paragraphs, ReviewFrame } from './review-frame';
import { TenancyChoice } from './tenancies';

/** What the claimant says, beside what the operator has on file. */
export function ClaimReview({ claim }: { claim: Worded<ClaimView> }): ReactNode {
  const t = useTranslations('operator');
  const { status, eic, note, organisation, filedBy, point, obstacle, requests } = claim;
  const customer = point?.customer;
  const otherIco = organisation.ico && customer?.ico && organisation.ico !== customer.ico;
  const mend = (
    <LinkButton size="sm" href={`/operator/points/${point?.id ?? 'new'}`}>
      {t(point ? 'claim.openPoint' : 'points.add')}
    </LinkButton>
  );
  return (
    <ReviewFrame of="claim" filing={claim} approvable={!obstacle} pointId={point?.id}>
      {status === 'pending' && claim.tenancies.length > 1 && (
        <TenancyChoice tenancies={claim.tenancies} chosen={point?.id} />
      )}
      {status === 'pending' && obstacle && (
        <Alert tone="danger" action={mend}>
          {obstacle}
        </Alert>
      )}
      {status === 'pending' && otherIco && <Alert tone="warning">{t('claim.otherIco')}</Alert>}
      <div className="grid gap-6 xl:grid-cols-2">
        <Card title={t('claim.says')} description={t('claim.saysText')}>
          <DescriptionList
            items={[
              { label: t('field.name'), value: organisation.name },
              { label: t('field.ico'), value: organisation.ico ?? '–' },
              { label: t('field.address'), value: organisation.address ?? '–' },
              { label: t('field.email'), value: <Paragraphs text={filedBy?.email ?? '–'} /> },
              { label: t('field.eic'), value: eic },
              { label: t('claim.evidence'), value: note && <Paragraphs text={note} /> },
            ]}
          />
        </Card>
        {point && customer && (
          <Card title={t('claim.onFile')} description={t('claim.onFileText')}>
            <DescriptionList
              items={[
                {
                  label: t('field.name'),
                  value: <Named name={customer.name} href={`/operator/customers/${customer.id}`} />,
                },
                { label: t('field.ico'), value: customer.ico ?? '–' },
                { label: t('field.address'), value: customer.address },
                { label: t('field.email'), value: <Paragraphs text={customer.email ?? '–'} /> },
                { label: t('field.eic'), value: point.eic },
                {
                  label: t('column.point'),
                  value: <Named name={point.name} below={point.address} href={`/operator/points/${point.id}`} />,
                },
              ]}
            />
          </Card>
        )}
      </div>
      {status === 'pending' && requests > 0 && <Alert>{t('claim.requests', { count: requests })}</Alert>}
    </ReviewFrame>
  );
}
