import { useTranslations } from 'next-intl';
import type { ReactNode } from 'react';
import { StatusBadge } from '@/components/account/badges';
import { LinkButton } from '@/components/ui/button';
import { Card } from '@/components/ui/card';
import { DescriptionList } from '@/components/ui/description-list';
import { PageHeader } from '@/components/ui/page-header';
import { useFormats } from '@/components/ui/use-formats';
import type { RequestView } from '@/lib/server/operator/decide-request';
import { VerdictForm, type VerdictFormProps } from './verdict-form';

interface ReviewFrameProps extends Omit<VerdictFormProps, 'id'> {
  filing: Pick<RequestView, 'id' | 'status' | 'answer' | 'createdAt' | 'decidedAt' | 'filedBy'>;
  children: ReactNode;
}

export function Paragraphs({ text }: { text: string }): ReactNode {
  return <span className="wrap-anywhere whitespace-pre-line">{text}</span>;
}

/** What a claim's and a change request's pages share: who filed it, and the decision. */
export function ReviewFrame({ of, filing, children, ...verdict }: ReviewFrameProps): ReactNode {
  const t = useTranslations();
  const f = useFormats();
  const { id, status, answer, createdAt, decidedAt, filedBy } = filing;
  const at = f.instant(createdAt);
  const toInbox = (
    <LinkButton size="sm" href="/operator/inbox">
      {t('operator.points.toInbox')}
    </LinkButton>
  );
  return (
    <>
      <PageHeader
        title={t(`operator.${of}.title`)}
        badge={<StatusBadge status={status} />}
        description={filedBy ? t('operator.inbox.filedBy', { at, ...filedBy }) : t('operator.inbox.filed', { at })}
        back={{ href: '/operator/inbox', label: t('auth.nav.inbox') }}
      />
      <div className="space-y-6">
        {children}
        {status === 'pending' ? (
          <Card title={t('operator.inbox.verdict')} description={t(`operator.${of}.effect`)}>
            <VerdictForm of={of} id={id} {...verdict} />
          </Card>
        ) : (
          <Card title={t('operator.inbox.outcome')} actions={toInbox}>
            <DescriptionList
              items={[
                { label: t(`account.status.${status}`), value: decidedAt && f.instant(decidedAt) },
                { label: t('operator.inbox.answer'), value: answer && <Paragraphs text={answer} /> },
              ]}
            />
          </Card>
        )}
      </div>
    </>
  );
}
