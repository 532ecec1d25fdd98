import { ChevronRight } from 'lucide-react';
import { useTranslations } from 'next-intl';
import { useState, type ReactNode } from 'react';
import { CostChart } from '@/components/charts/cost-chart';
import { Notes } from '@/components/pricing/notes';
import { periodName } from '@/components/pricing/period-name';
import { QuoteView } from '@/components/pricing/quote-view';
import { LoadChart } from '@/components/readings/load-chart';
import { Badge } from '@/components/ui/badge';
import { Card } from '@/components/ui/card';
import { Dialog } from '@/components/ui/dialog';
import { Disclosure } from '@/components/ui/disclosure';
import { Table } from '@/components/ui/table';
import { useFormats } from '@/components/ui/use-formats';
import type { Analysis } from '@/lib/analytics/analyse';
import { cents, sum } from '@/lib/core/decimal';
import type { Worded } from '@/lib/i18n/message';
import { groupsOf } from '@/lib/pricing/cost-groups';
import type { Profile } from '@/lib/readings/profile';
import { passageHref } from '@/lib/tariff/passage-link';
import type { LineKind } from '@/lib/tariff/vocabulary';

type Cost = Worded<Analysis>['costs'][number];

const FLAGGED: LineKind[] = ['rk-overrun', 'mrk-overrun', 'power-factor'];

function byKind({ lines }: Cost): Partial<Record<LineKind, string>> {
  const totals: Partial<Record<LineKind, string>> = {};
  for (const { kind, amount } of lines) totals[kind] = cents(sum([totals[kind] ?? 0, amount]));
  return totals;
}

/** Cost by billing period. Each amount opens into its lines, their working and their clauses. */
export function CostCard({ analysis, profile }: { analysis: Worded<Analysis>; profile?: Profile }): ReactNode {
  const t = useTranslations('points.cost');
  const words = useTranslations();
  const f = useFormats();
  const [opened, setOpened] = useState<Cost>();
  const { costs, periods, notes, total } = analysis;
  const mixed = costs.some(({ whatIf }) => !whatIf);
  const limits = periods.find(({ to }) => to === opened?.to);
  return (
    <Card flush id="costs" title={t('title')} description={t('text')}>
      {costs.length > 2 && (
        <div className="px-(--edge) pb-5">
          <CostChart
            title={t('chart')}
            category={words('points.analysis.period')}
            rows={costs.map((cost) => ({ label: periodName(f, cost, 'short'), groups: groupsOf(byKind(cost)) }))}
          />
        </div>
      )}
      {/* A phone has no room for the energy, which the consumption chart also gives. */}
      <div className="max-sm:[&_tr>:nth-child(2)]:hidden">
        <Table
          caption={t('title')}
          rows={costs.toReversed()}
          rowKey={({ from }) => from}
          columns={[
            {
              header: words('points.analysis.period'),
              footer: words('common.total'),
              cell: (cost) => (
                <div className="flex flex-wrap items-center gap-x-2 gap-y-1">
                  {periodName(f, cost)}
                  {mixed && cost.whatIf && <Badge>{t('whatIf')}</Badge>}
                  {FLAGGED.filter((kind) => Number(byKind(cost)[kind])).map((kind) => (
                    <Badge key={kind} tone="warning">
                      {words(`tariff.kind.${kind}`)}
                    </Badge>
                  ))}
                </div>
              ),
            },
            {
              header: 'kWh',
              numeric: true,
              footer: f.number(sum(costs.map(({ kwh }) => kwh ?? 0)).toFixed(), 0),
              cell: ({ kwh }) => (kwh ? f.number(kwh, 0) : '–'),
            },
            {
              header: t('amount'),
              numeric: true,
              footer: <span className="pr-5">{f.euros(total)}</span>,
              cell: (cost) => (
                <button
                  type="button"
                  className="text-accent inline-flex items-center gap-1 rounded-xs font-medium hover:underline"
                  onClick={() => setOpened(cost)}
                >
                  {f.euros(cost.total)}
                  <span className="sr-only">{t('explain', { period: periodName(f, cost) })}</span>
                  <ChevronRight className="size-4 print:invisible" />
                </button>
              ),
            },
          ]}
        />
      </div>
      {notes.length > 0 && (
        <Disclosure title={t('notes')} className="border-t px-(--edge) py-1.5">
          <Notes notes={notes} />
        </Disclosure>
      )}
      {opened && (
        <Dialog
          open
          shape="sheet"
          onOpenChange={() => setOpened(undefined)}
          title={t('sheet', { period: periodName(f, opened) })}
          description={t(opened.whatIf ? 'whatIfText' : 'sheetText')}
        >
          <QuoteView
            periods={[opened]}
            clauseHref={({ source, rate }) => passageHref(source, rate)}
            lineExtra={({ peakAt }) =>
              profile &&
              peakAt && <LoadChart profile={profile} rkKw={limits?.rkKw} mrkKw={limits?.mrkKw} highlight={peakAt} />
            }
          />
        </Dialog>
      )}
    </Card>
  );
}
