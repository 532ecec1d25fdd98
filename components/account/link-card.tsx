import { Receipt } from 'lucide-react';
import { useTranslations } from 'next-intl';
import type { ReactNode } from 'react';
import { withdrawClaimAction } from '@/app/account/requests/actions';
import { ConfirmButton } from '@/components/auth/confirm-button';
import { Alert } from '@/components/ui/alert';
import { LinkButton } from '@/components/ui/button';
import { Card } from '@/components/ui/card';
import { DescriptionList } from '@/components/ui/description-list';
import { useFormats } from '@/components/ui/use-formats';
import type { OwnPoint } from '@/lib/server/account/load-point';
import { ClaimForm } from './claim-form';
import { NobodyAnswers } from './point-page';

export function WithdrawClaim({ id }: { id: string }): ReactNode {
  const t = useTranslations('account.claim');
  return (
    <ConfirmButton
      danger
      label={t('withdraw')}
      question={`${t('withdraw')}?`}
      description={t('withdrawText')}
      action={withdrawClaimAction}
      input={{ id }}
    />
  );
}

/** The operator's record of a linked point; else the claim that is waiting, or the form for one. */
export function LinkCard({ point: { id, eic, operator, network, claim } }: { point: OwnPoint }): ReactNode {
  const t = useTranslations('account');
  const f = useFormats();
  if (!operator) return null;
  if (network) {
    const bills = (
      <LinkButton size="sm" icon={<Receipt />} href={`/account/bills?point=${network.id}`}>
        {t('claim.bills')}
      </LinkButton>
    );
    const items = [
      { label: t('point.name'), value: network.name },
      { label: t('point.address'), value: network.address },
      { label: t('point.eic'), value: eic },
      { label: t('claim.endedOn'), value: network.endedOn && f.day(network.endedOn) },
    ];
    return (
      <Card title={t('claim.title')} description={t('claim.linkedText')} actions={bills}>
        <DescriptionList items={items} />
      </Card>
    );
  }
  return (
    <Card title={t('claim.title')} description={t('claim.text', { operator: operator.name })}>
      <div className="space-y-4">
        <NobodyAnswers operator={operator} />
        {claim?.status === 'rejected' && (
          <Alert tone="warning" title={t('claim.rejected')}>
            <p className="whitespace-pre-line">{claim.answer}</p>
          </Alert>
        )}
        {claim?.status === 'pending' ? (
          <Alert
            tone="accent"
            title={t('claim.waiting', { day: f.instant(claim.createdAt) })}
            action={<WithdrawClaim id={claim.id} />}
          >
            {t('claim.waitingText')}
          </Alert>
        ) : (
          <ClaimForm key={eic} id={id} eic={eic ?? ''} />
        )}
      </div>
    </Card>
  );
}
