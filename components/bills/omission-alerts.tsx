import { useTranslations } from 'next-intl';
import type { ReactNode } from 'react';
import { Alert } from '@/components/ui/alert';
import { LinkButton } from '@/components/ui/button';
import { useFormats } from '@/components/ui/use-formats';
import type { Omissions } from '@/lib/server/billing/find-omissions';

export function OmissionAlerts({ levies, details }: Omissions): ReactNode {
  const t = useTranslations();
  const f = useFormats();
  const link = (href: string, label: string): ReactNode => (
    <LinkButton size="sm" href={href}>
      {label}
    </LinkButton>
  );
  const names = details.map((name) => t(name === 'iban' ? 'bills.payment.iban' : `bills.party.${name}`));
  return (
    <>
      {levies.length > 0 && (
        <Alert
          tone="warning"
          title={t('bills.run.leviesMissing')}
          action={link('/operator/levies', t('bills.run.toLevies'))}
        >
          {t('bills.run.leviesMissingText', { levies: f.list(levies.map((kind) => t(`tariff.levy.${kind}`))) })}
        </Alert>
      )}
      {names.length > 0 && (
        <Alert
          tone="warning"
          title={t('bills.run.detailsMissing')}
          action={link('/operator/settings', t('bills.run.toSettings'))}
        >
          {t('bills.run.detailsMissingText', { details: f.list(names) })}
        </Alert>
      )}
    </>
  );
}
