import { Download } from 'lucide-react';
import { useTranslations } from 'next-intl';
import Link from 'next/link';
import type { ReactNode } from 'react';
import { decisionHref } from '../../decision-href';
import { PriceList } from '../../price-list';
import { ValidityBadge } from '../../validity-badge';
import { Alert } from '@/components/ui/alert';
import { Badge } from '@/components/ui/badge';
import { LinkButton } from '@/components/ui/button';
import { Card } from '@/components/ui/card';
import { Disclosure } from '@/components/ui/disclosure';
import { PageHeader } from '@/components/ui/page-header';
import { Table } from '@/components/ui/table';
import { Tabs } from '@/components/ui/tabs';
import { useFormats } from '@/components/ui/use-formats';
import type { Day } from '@/lib/core/calendar';
import type { Worded } from '@/lib/i18n/message';
import type { OpenedDecision, PublishedVersion } from '@/lib/server/decisions/open-version';
import { passageHref } from '@/lib/tariff/passage-link';
import type { Shape } from '@/lib/tariff/shape';
import { VersionComparison } from '../compare/version-comparison';
import { AttachSource } from '../upload-box';
import { DECISIONS_HREF, versionHref } from '../version-href';
import { DaysCard } from './days-card';
import { DeriveButtons } from './derive-buttons';

function Versions({ versions }: { versions: PublishedVersion[] }): ReactNode {
  const t = useTranslations('decisions.editor.version');
  const f = useFormats();
  const by = ({ publishedBy, submittedBy }: PublishedVersion): string => {
    if (!publishedBy) return t('shipped');
    return submittedBy ? t('approved', { name: submittedBy.name, approver: publishedBy.name }) : publishedBy.name;
  };
  return (
    <Card flush>
      <Table
        stack
        caption={t('history')}
        rows={versions}
        columns={[
          {
            header: t('column'),
            cell: ({ id, version }) => (
              <Link className="link" href={versionHref(id)}>
                {t('numbered', { version: version ?? 1 })}
              </Link>
            ),
          },
          { header: t('publishedAt'), cell: ({ publishedAt }) => publishedAt && f.instant(publishedAt) },
          { header: t('by'), cell: by },
          { header: t('note'), cell: ({ note }) => note ?? '–' },
        ]}
      />
    </Card>
  );
}

export function PublishedView({
  opened,
  shape,
  today,
}: {
  opened: Worded<OpenedDecision>;
  shape: Shape;
  today: Day;
}): ReactNode {
  const t = useTranslations('decisions.editor');
  const { id, revision, decision, published, against, currentId, placement, sourceName } = opened;
  const { number } = decision;
  const { days } = placement;
  const versions = published.filter((version) => version.number === number);
  const prices = (
    <PriceList decision={decision} clauseHref={(clause, rate) => passageHref({ decision: number, clause }, rate)} />
  );
  return (
    <>
      <PageHeader
        back={{ href: DECISIONS_HREF, label: t('list.title') }}
        title={number}
        badge={
          days ? (
            <ValidityBadge validFrom={days.from} validTo={days.to} today={today} />
          ) : (
            <Badge>{t('list.noDays')}</Badge>
          )
        }
        description={
          <>
            {t('version.numbered', { version: versions.find((version) => version.id === id)?.version ?? 1 })}
            {days && ' · '}
            {days && (
              <Link className="link" href={decisionHref(number)}>
                {t('version.public')}
              </Link>
            )}
          </>
        }
        actions={
          <>
            <DeriveButtons id={id} />
            <LinkButton download href={`/api/decisions/${id}/export`} icon={<Download />}>
              JSON
            </LinkButton>
          </>
        }
      />
      <div className="space-y-6">
        {id !== currentId && (
          <Alert
            tone="warning"
            action={<LinkButton href={versionHref(currentId)}>{t('version.toCurrent')}</LinkButton>}
          >
            {t('version.superseded')}
          </Alert>
        )}
        <div className="grid grid-cols-1 gap-6 md:grid-cols-2">
          <DaysCard opened={opened} />
          <Card title={t('source.title')} description={t(sourceName ? 'version.hasText' : 'version.noText')}>
            {sourceName ? (
              <>
                <Link className="link text-sm wrap-anywhere" href={passageHref({ decision: number })}>
                  {sourceName}
                </Link>
                <Disclosure className="mt-2" title={t('version.replaceText')}>
                  <AttachSource id={id} />
                </Disclosure>
              </>
            ) : (
              <AttachSource id={id} />
            )}
          </Card>
        </div>
        <Tabs
          label={t('title')}
          tabs={[
            { value: 'prices', label: t('source.priceList'), content: prices },
            {
              value: 'compare',
              label: t('step.compare'),
              content: (
                <VersionComparison id={id} revision={revision} published={published} against={against} shape={shape} />
              ),
            },
            { value: 'history', label: t('version.history'), content: <Versions versions={versions} /> },
          ]}
        />
      </div>
    </>
  );
}
