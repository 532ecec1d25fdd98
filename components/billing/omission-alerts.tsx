import { useTranslations } from 'next-intl';
import type { ReactNode } from 'react';
import { Alert } from '@/components/ui/alert';
import { LinkButton } from '@/components/ui/button';
import { useFormats } from '@/components/ui/use-formats';
import type { Omissions } from '@/lib/server/billing/find-omissions';

export function OmissionAlerts({ levies, hasIban }: Omissions): ReactNode {
  const t = useTranslations();
  const f = useFormats();
  const link = (href: string, label: string): ReactNode => (
    <LinkButton size="sm" href={href}>
      {label}
    </LinkButton>
  );
  return (
    <>
      {levies.length > 0 && (
        <Alert
          tone="warning"
          title={t('billing.run.leviesMissing')}
          action={link('/operator/levies', t('billing.run.toLevies'))}
        >
          {t('billing.run.leviesMissingText', { levies: f.list(levies.map((kind) => t(`tariff.levy.${kind}`))) })}
        </Alert>
      )}
      {!hasIban && (
        <Alert tone="warning" action={link('/operator/settings', t('billing.run.toSettings'))}>
          {t('billing.invoice.ready.noIban')}
        </Alert>
      )}
    </>
  );
}
