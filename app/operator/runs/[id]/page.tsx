import { Send } from 'lucide-react';
import { getTranslations } from 'next-intl/server';
import { BillTable } from '@/components/billing/bill-table';
import { FilterLink } from '@/components/billing/filter-link';
import { OmissionAlerts } from '@/components/billing/omission-alerts';
import { Readiness } from '@/components/billing/readiness';
import { RunBadge } from '@/components/billing/run-badge';
import { RunFigures } from '@/components/billing/run-figures';
import { RunPoints } from '@/components/billing/run-points';
import { RunSearch, sortOf } from '@/components/billing/run-search';
import { DELIVERY_PAGE, STAFF_BILLS } from '@/components/billing/staff-links';
import { IssueButton, PreviewButton } from '@/components/billing/start-run';
import { periodName } from '@/components/pricing/period-name';
import { titled } from '@/components/shell/titled';
import { Alert } from '@/components/ui/alert';
import { LinkButton } from '@/components/ui/button';
import { Card } from '@/components/ui/card';
import { PageHeader } from '@/components/ui/page-header';
import { periodOfRun } from '@/lib/billing/billable';
import { formats } from '@/lib/i18n/format';
import { findOmissions } from '@/lib/server/billing/find-omissions';
import { listBills } from '@/lib/server/billing/list-bills';
import { findRunPoints, loadRun } from '@/lib/server/billing/load-run';
import { privatePage } from '@/lib/server/platform/http/private';
import { paged } from '@/lib/server/platform/paging';

export const generateMetadata = titled('billing.runs.title');

const OUTCOMES = ['blocked', 'billed', 'unchanged', 'skipped'] as const;

export default privatePage('staff', async ({ actor, params, query, locale }) => {
  const t = await getTranslations('billing');
  const f = formats(locale);
  const run = await loadRun(actor, params.id);
  const { id: runId, preview, finishedAt } = run;
  const period = periodOfRun(run);
  const counts = { ...run.points, ...(!preview && { billed: run.bills }) };
  const outcomes = OUTCOMES.filter((outcome) => counts[outcome] > 0);
  const status = outcomes.find((outcome) => outcome === query.show) ?? outcomes[0];
  const bills = status === 'billed' && !preview && (await listBills(actor, { runId, page: query.page }));
  const points =
    status &&
    !bills &&
    (await paged(query.page, (window) =>
      findRunPoints(actor, { runId, status, locale, q: query.q, ...sortOf(query.order) }, window),
    ));
  const omissions = preview && run.bills > 0 && (await findOmissions(actor, run));

  const actions = finishedAt && (
    <>
      {(preview || run.points.blocked > 0) && <PreviewButton period={period}>{t('run.again')}</PreviewButton>}
      {run.bills > 0 && preview && <IssueButton period={period} count={run.bills} dueDays={run.dueDays} />}
      {run.bills > 0 && !preview && (
        <LinkButton href={`${DELIVERY_PAGE}?run=${runId}`} variant="primary" icon={<Send />}>
          {t('invoice.delivery.ofRun')}
        </LinkButton>
      )}
    </>
  );
  return (
    <>
      <PageHeader
        back={{ href: '/operator/runs', label: t('runs.title') }}
        title={t('run.title', { period: periodName(f, run) })}
        badge={<RunBadge run={run} />}
        description={`${f.instant(run.createdAt)} · ${run.startedBy}`}
        actions={actions}
      />
      <div className="space-y-6">
        {preview && finishedAt && <Alert>{t(run.bills > 0 ? 'run.nothingYet' : 'run.nothingToIssue')}</Alert>}
        {preview && finishedAt && <Readiness actor={actor} />}
        {omissions && <OmissionAlerts {...omissions} />}
        <RunFigures run={run} />
        {status && (
          <Card flush>
            <nav aria-label={t('run.outcomes')} className="flex flex-wrap gap-1.5 px-(--edge) pt-(--edge)">
              {outcomes.map((outcome) => (
                <FilterLink
                  key={outcome}
                  href={`?show=${outcome}`}
                  current={outcome === status}
                  count={f.number(counts[outcome])}
                >
                  {t(outcome === 'billed' && preview ? 'status.ready' : `status.${outcome}`)}
                </FilterLink>
              ))}
            </nav>
            <p className="text-muted px-(--edge) py-3 text-sm">
              {t(status === 'billed' && preview ? 'statusHint.ready' : `statusHint.${status}`)}
            </p>
            {bills && <BillTable bills={bills} base={STAFF_BILLS} withCustomer empty={null} />}
            {points && <RunSearch show={status} q={query.q} order={query.order} />}
            {points && <RunPoints run={run} status={status} points={points} />}
          </Card>
        )}
      </div>
    </>
  );
});
