import { Download, Gauge } from 'lucide-react';
import { getTranslations } from 'next-intl/server';
import { BulkReadings } from '@/components/operator/bulk-readings';
import { ImportButton } from '@/components/operator/lists';
import { PrintRound, RoundFilter } from '@/components/operator/round/round-filter';
import { RoundList } from '@/components/operator/round/round-list';
import { Messages } from '@/components/shell/messages';
import { titled } from '@/components/shell/titled';
import { LinkButton } from '@/components/ui/button';
import { Card } from '@/components/ui/card';
import { EmptyState } from '@/components/ui/empty-state';
import { PageHeader } from '@/components/ui/page-header';
import { Pagination } from '@/components/ui/pagination';
import { formats } from '@/lib/i18n/format';
import { loadRound } from '@/lib/server/operator/load-round';
import { privatePage } from '@/lib/server/platform/http/private';
import { today } from '@/lib/server/platform/today';

export const generateMetadata = titled('points.meters.round.title');

export default privatePage('staff', async ({ actor, query, locale }) => {
  const t = await getTranslations('points.meters.round');
  const { day, rows, others, page, hasNext } = await loadRound(actor, query);
  const { q, all } = query;
  const address = (every: string | undefined): string =>
    `?${new URLSearchParams({ day, ...(q && { q }), ...(every && { all: every }) })}`;
  const actions = rows.length > 0 && (
    <>
      <PrintRound />
      <LinkButton download href={`/api/network/round${address(all)}`} icon={<Download />}>
        {t('download')}
      </LinkButton>
    </>
  );
  const saved = rows.filter(({ basis }) => basis.saved).length;
  return (
    <Messages namespaces={['readings.upload']}>
      <PageHeader
        title={t('heading', { day: formats(locale).day(day) })}
        description={<span className="print:hidden">{t('lead')}</span>}
        actions={actions}
      />
      <div className="space-y-6">
        <Card flush>
          <div className="p-(--edge) print:p-1">
            <RoundFilter day={day} today={today()} q={q} all={all} />
          </div>
          {rows.length > 0 ? (
            <RoundList day={day} rows={rows} />
          ) : (
            <EmptyState icon={<Gauge />} title={t('none')} action={others === 0 && !q && <ImportButton />}>
              {t('noneText')}
            </EmptyState>
          )}
          <Pagination page={page} hasNext={hasNext} />
          <div className="flex flex-wrap items-center gap-x-4 gap-y-2 border-t px-(--edge) py-4 text-sm empty:hidden print:hidden">
            {rows.length > 0 && (
              <span className="flex-1 font-medium whitespace-nowrap">
                {t('progress', { saved, count: rows.length })}
              </span>
            )}
            {others > 0 && (
              <LinkButton variant="ghost" size="sm" href={address(all ? undefined : '1')}>
                {all ? t('dueOnly') : t('others', { count: others })}
              </LinkButton>
            )}
            {saved > 0 && (
              <LinkButton size="sm" variant={saved === rows.length ? 'primary' : 'secondary'} href="/operator/runs">
                {t('toBilling')}
              </LinkButton>
            )}
          </div>
        </Card>
        <div className="space-y-6 print:hidden">
          <BulkReadings round />
        </div>
      </div>
    </Messages>
  );
});
