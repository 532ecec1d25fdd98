import { CircleCheck, CircleHelp, TriangleAlert } from 'lucide-react';
import { useTranslations } from 'next-intl';
import type { ReactNode } from 'react';
import { ExtrasView } from '@/components/pricing/extras-view';
import { Notes } from '@/components/pricing/notes';
import { QuoteView } from '@/components/pricing/quote-view';
import { ReplyDialog } from '@/components/support/reply-dialog';
import { Alert } from '@/components/ui/alert';
import { Card } from '@/components/ui/card';
import { Disclosure } from '@/components/ui/disclosure';
import { Table } from '@/components/ui/table';
import { useFormats } from '@/components/ui/use-formats';
import { signedEuros } from '@/lib/billing/presentation';
import type { Worded } from '@/lib/i18n/message';
import type { CheckedInvoice } from '@/lib/server/support/check-typed-invoice';
import { passageHref } from '@/lib/tariff/passage-link';
import { CheckCauses } from './check-causes';
import { useKindName } from './invoice-lines';

export function CheckResult({ check, vatSkipped }: { check: Worded<CheckedInvoice>; vatSkipped: boolean }): ReactNode {
  const t = useTranslations('support.check');
  const f = useFormats();
  const nameOf = useKindName();
  const { lines, findings, totals, bill, reply, explanations, setAside } = check;
  const count = findings.filter(({ difference }) => difference !== null).length;
  const by = f.euros(totals.difference.replace('-', ''));
  const way = totals.difference === '0.00' ? 'offset' : totals.difference.startsWith('-') ? 'tooLow' : 'tooHigh';
  const rows = lines.map((line) => {
    // A mistake that is told above the table is only named in its lines.
    const told = explanations.flatMap(({ mistakes }) => mistakes.filter(({ kinds }) => kinds.includes(line.kind)));
    const names = [...new Set(told.map(({ cause }) => t(`mistake.${cause}`)))];
    return { ...line, why: names.join(' · ') || findings.find(({ kind }) => kind === line.kind)?.why };
  });
  const icon = ({ difference }: (typeof rows)[number]): ReactNode => {
    if (difference === null) return <CircleHelp className="text-muted" />;
    return difference === '0.00' ? <CircleCheck className="text-success" /> : <TriangleAlert className="text-danger" />;
  };
  return (
    <Card
      flush
      aria-label={t('result')}
      title={
        <span className="text-lg">
          {count > 0 ? t(way, { by }) : t(findings.length === 0 && !vatSkipped ? 'matches' : 'partlyChecked')}
        </span>
      }
      description={count > 0 ? t('differing', { count }) : t('scope')}
      actions={reply && <ReplyDialog reply={reply} />}
    >
      {bill.whatIf && (
        <Alert tone="warning" className="mx-(--edge) mb-3">
          {t('outside')}
        </Alert>
      )}
      {vatSkipped && (
        <Alert tone="warning" className="mx-(--edge) mb-3">
          {t('vatSkipped')}
        </Alert>
      )}
      <CheckCauses explanations={explanations} unexplained={check.unexplained} />
      <Table
        stack
        caption={t('result')}
        rows={rows}
        columns={[
          {
            header: t('line'),
            footer: t('checkedTotal'),
            cell: (row) => (
              <div className="flex gap-2.5 [&>svg]:mt-0.5 [&>svg]:size-4 [&>svg]:shrink-0">
                {icon(row)}
                <div>
                  <p className="font-medium">{nameOf(row.kind)}</p>
                  {row.why && <p className="text-muted mt-0.5 max-w-xl">{row.why}</p>}
                </div>
              </div>
            ),
          },
          ...(['invoiced', 'expected'] as const).map((column) => ({
            header: t(column),
            numeric: true,
            footer: f.euros(totals[column]),
            cell: ({ [column]: amount }: (typeof rows)[number]) => (amount === null ? '–' : f.euros(amount)),
          })),
          {
            header: t('difference'),
            numeric: true,
            footer: signedEuros(f, totals.difference),
            cell: ({ difference }) => {
              if (difference === null || difference === '0.00') return t(difference ? 'agrees' : 'unchecked');
              return <b className="text-danger font-semibold">{signedEuros(f, difference)}</b>;
            },
          },
        ]}
      />
      <div className="space-y-2 border-t px-(--edge) py-3">
        {setAside.count > 0 && (
          <p className="text-muted text-sm">
            {t('notChecked', { count: setAside.count, amount: f.euros(setAside.amount) })}
          </p>
        )}
        <Notes notes={bill.notes} />
        <Disclosure title={t('workings')}>
          <div className="space-y-4">
            <QuoteView periods={bill.periods} clauseHref={(line) => passageHref(line.source, line.rate)} />
            <ExtrasView bill={bill} />
          </div>
        </Disclosure>
      </div>
    </Card>
  );
}
