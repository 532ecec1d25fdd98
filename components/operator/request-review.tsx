import { useTranslations } from 'next-intl';
import Link from 'next/link';
import type { ReactNode } from 'react';
import { useTerms } from '@/components/points/use-terms';
import { Alert } from '@/components/ui/alert';
import { LinkButton } from '@/components/ui/button';
import { Card } from '@/components/ui/card';
import { DescriptionList } from '@/components/ui/description-list';
import { useFormats } from '@/components/ui/use-formats';
import type { Worded } from '@/lib/i18n/message';
import type { RequestView } from '@/lib/server/operator/decide-request';
import { passageHref } from '@/lib/tariff/passage-link';
import { Named } from './named';
import { Paragraphs, ReviewFrame } from './review-frame';

interface Props {
  request: Worded<RequestView>;
}

function RulesCard({ request: { filedOn, effectiveOn, obstacles, ruling, waitsFor } }: Props): ReactNode {
  const t = useTranslations();
  const f = useFormats();
  const first = waitsFor && (
    <LinkButton size="sm" href={`/operator/inbox/${waitsFor.kind}/${waitsFor.id}`}>
      {t('operator.request.openFirst')}
    </LinkButton>
  );
  const clauses = ruling?.clauses.map((clause) => (
    <Link key={clause} href={passageHref({ decision: ruling.decision, clause })} className="link mr-3 inline-block">
      {clause}
    </Link>
  ));
  const documents = ruling?.documents.map((text) => <p key={text}>{text}</p>);
  return (
    <Card title={t('account.request.check')} description={t('operator.request.asOf', { day: f.day(filedOn) })}>
      <div className="space-y-4">
        {obstacles.length === 0 ? (
          <Alert tone="success" title={t('account.request.lawful', { day: f.day(effectiveOn) })} />
        ) : (
          <Alert
            tone={waitsFor ? 'accent' : 'danger'}
            title={t(waitsFor ? 'operator.request.notYet' : 'operator.request.cannot')}
            action={first}
          >
            {obstacles.map((text) => (
              <p key={text}>{text}</p>
            ))}
            {ruling?.earliest && <p>{t('account.request.earliest', { day: f.day(ruling.earliest) })}</p>}
          </Alert>
        )}
        {ruling?.notes.map((note) => (
          <Alert key={note} tone="warning">
            {note}
          </Alert>
        ))}
        {ruling && (
          <DescriptionList
            items={[
              { label: t('operator.request.decision'), value: ruling.decision },
              { label: t('operator.request.clauses'), value: clauses?.length ? clauses : null },
              { label: t('operator.request.documents'), value: <div className="space-y-1">{documents}</div> },
            ]}
          />
        )}
      </div>
    </Card>
  );
}

export function RequestReview({ request }: Props): ReactNode {
  const t = useTranslations('operator');
  const f = useFormats();
  const terms = useTerms();
  const { status, organisation, networkPoint: point, eic, effectiveOn, change, before, note, obstacles } = request;
  const held = before ? terms.ofContract(before) : [];
  const changes = terms.ofChange(change).map(({ label, value }) => {
    const was = held.find((term) => term.label === label)?.value;
    return { label, value: <Named name={value} below={was && t('request.was', { value: was })} /> };
  });
  return (
    <ReviewFrame of="request" filing={request} approvable={obstacles.length === 0}>
      <div className={status === 'pending' ? 'grid gap-6 xl:grid-cols-2' : undefined}>
        <Card title={t('inbox.change')}>
          <DescriptionList
            items={[
              { label: t('inbox.from'), value: organisation?.name ?? t('inbox.gone') },
              {
                label: t('column.point'),
                value: point ? <Named name={point.name} below={eic} href={`/operator/points/${point.id}`} /> : eic,
              },
              ...changes,
              { label: t('request.on'), value: f.day(effectiveOn) },
              { label: t('request.note'), value: note && <Paragraphs text={note} /> },
            ]}
          />
        </Card>
        {status === 'pending' && <RulesCard request={request} />}
      </div>
    </ReviewFrame>
  );
}
