import { useTranslations } from 'next-intl';
import Link from 'next/link';
import type { ReactNode } from 'react';
import { Badge, type Tone } from '@/components/ui/badge';
import { Card } from '@/components/ui/card';
import { DescriptionList } from '@/components/ui/description-list';
import { useFormats } from '@/components/ui/use-formats';
import type { Delivery } from '@/lib/server/billing/delivery/list-deliveries';
import { SendButton } from './send-buttons';

const TONES = {
  sent: 'success',
  queued: 'accent',
  retrying: 'warning',
  failed: 'danger',
  logged: 'warning',
} satisfies Record<string, Tone>;

export function MailState({ mail, customer }: Delivery): ReactNode {
  const t = useTranslations('billing.invoice.delivery');
  const f = useFormats();
  if (!mail) {
    const reason = !customer.email ? 'noEmail' : customer.mailBills ? 'notSent' : 'mailOff';
    return (
      <Link
        href={`/operator/customers/${customer.id}`}
        prefetch={false}
        className="text-muted underline underline-offset-4"
      >
        {t(reason)}
      </Link>
    );
  }
  const state = mail.status === 'queued' && mail.problem ? 'retrying' : mail.status;
  return (
    <>
      <Badge tone={TONES[state]}>{t(`state.${state}`)}</Badge>
      <p className="text-muted mt-1 text-xs wrap-anywhere">
        {mail.to} · {f.instant(mail.changedAt)}
      </p>
      {mail.problem !== null && (
        <p className="max-w-md text-xs wrap-anywhere">
          {mail.problem ? t('problem', { problem: mail.problem }) : t('gaveUp')}
        </p>
      )}
    </>
  );
}

export function Handovers({ handovers }: Delivery): ReactNode {
  const t = useTranslations('billing.invoice.delivery');
  const f = useFormats();
  if (handovers.length === 0) return <span className="text-muted">{t('notYet')}</span>;
  return handovers.map(({ kind, by, at }) => (
    <p key={kind}>
      {t(`handed.${kind}`)}
      <span className="text-muted block text-xs">
        {f.instant(at)} · {by}
      </span>
    </p>
  ));
}

export function SendIfPossible({ id, number, mail, customer }: Delivery): ReactNode {
  return customer.email && customer.mailBills && <SendButton {...{ id, number }} again={Boolean(mail)} />;
}

/** How one bill has left. */
export function DeliveryCard({ delivery }: { delivery: Delivery }): ReactNode {
  const t = useTranslations('billing.invoice.delivery');
  return (
    <Card title={t('title')} actions={<SendIfPossible {...delivery} />} className="print:hidden">
      <DescriptionList
        items={[
          { label: t('mail'), value: <MailState {...delivery} /> },
          { label: t('handover'), value: <Handovers {...delivery} /> },
        ]}
      />
    </Card>
  );
}
