import { FileText } from 'lucide-react';
import { getTranslations } from 'next-intl/server';
import { notFound } from 'next/navigation';
import type { ReactNode } from 'react';
import { decisionHref } from '@/components/decisions/decision-href';
import { SourceText } from '@/components/decisions/editor/source-text';
import { titled } from '@/components/shell/titled';
import { Alert } from '@/components/ui/alert';
import { LinkButton } from '@/components/ui/button';
import { Card } from '@/components/ui/card';
import { EmptyState } from '@/components/ui/empty-state';
import { PageHeader } from '@/components/ui/page-header';
import { isOwn } from '@/lib/i18n/own-name';
import { openPassage } from '@/lib/server/decisions/open-passage';
import { toQuery, type PageProps } from '@/lib/server/platform/http/private';
import { passageHref } from '@/lib/tariff/passage-link';

export const generateMetadata = titled('decisions.editor.source.title');

/** Lines shown on either side of a passage. */
const CONTEXT = 4;

/** Whatever number own prices carry, the published text is not theirs. */
async function OwnSource(): Promise<ReactNode> {
  const t = await getTranslations('ownPrices.source');
  return (
    <div className="mx-auto max-w-4xl">
      <PageHeader title={t('title')} />
      <Card>
        <EmptyState icon={<FileText />} title={t('none')}>
          {t('text')}
        </EmptyState>
      </Card>
    </div>
  );
}

export default async function SourcePage({ searchParams }: PageProps): Promise<ReactNode> {
  const { decision: number = '', clause, rate, whole } = toQuery(Object.entries(await searchParams));
  if (isOwn(number)) return <OwnSource />;
  const { operator, listed, lines, passages } = (await openPassage(number, clause, rate)) ?? notFound();
  const t = await getTranslations('decisions.editor.source');
  const prices = listed && <LinkButton href={decisionHref(number, rate)}>{t('priceList')}</LinkButton>;
  const excerpts = whole || passages.length === 0 ? [undefined] : passages;
  return (
    <div className="mx-auto max-w-4xl">
      <PageHeader
        title={clause && passages.length > 0 ? t('clauseOf', { clause, number }) : t('textOf', { number })}
        description={operator}
        actions={
          lines && (
            <>
              {excerpts[0] && (
                <LinkButton href={passageHref({ decision: number, clause }, rate).replace('#', '&whole=1#')}>
                  {t('whole')}
                </LinkButton>
              )}
              {prices}
            </>
          )
        }
      />
      {lines ? (
        <div className="space-y-4">
          {clause && passages.length === 0 && <Alert tone="warning">{t('notFound', { clause })}</Alert>}
          {passages.some(({ exact }) => !exact) && <Alert>{t('nearest')}</Alert>}
          {excerpts.map((passage, index) => (
            <Card key={index} className="overflow-x-auto text-sm max-sm:px-1">
              <SourceText
                lines={lines}
                marked={passage ? [passage] : passages}
                shown={passage && { from: passage.from - CONTEXT, to: passage.to + CONTEXT }}
                anchored={!passage}
              />
            </Card>
          ))}
          <p className="text-muted text-sm">{t('disclaimer')}</p>
        </div>
      ) : (
        <Card>
          <EmptyState icon={<FileText />} title={t('none')} action={prices}>
            {clause ? t('noneForClause', { clause }) : t('noneText')}
          </EmptyState>
        </Card>
      )}
    </div>
  );
}
