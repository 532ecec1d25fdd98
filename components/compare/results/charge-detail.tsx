import { useTranslations } from 'next-intl';
import type { ReactNode } from 'react';
import { TotalRow } from '@/components/pricing/amount-row';
import { LineExplanation } from '@/components/pricing/line-explanation';
import { Notes } from '@/components/pricing/notes';
import { periodName } from '@/components/pricing/period-name';
import { QuoteView } from '@/components/pricing/quote-view';
import { Alert } from '@/components/ui/alert';
import { SelectField } from '@/components/ui/inputs';
import { useFormats } from '@/components/ui/use-formats';
import { kindsOf } from '@/lib/compare/rows';
import type { Worded } from '@/lib/i18n/message';
import type { Line } from '@/lib/pricing/result';
import type { ExplainedBill } from '@/lib/server/compare/explain-option';
import { passageHref } from '@/lib/tariff/passage-link';
import { LINE_KINDS, type LineKind } from '@/lib/tariff/vocabulary';

type Bill = Worded<ExplainedBill>;

const clauseHref = ({ source, rate }: Worded<Line>): string | undefined => passageHref(source, rate);

/** The lines of one charge in every period. The first period's are open, as the others follow the same steps. */
export function OneCharge({ bill, kind }: { bill: Bill; kind: LineKind }): ReactNode {
  const t = useTranslations();
  const f = useFormats();
  const lines = bill.periods.flatMap((period) => period.lines).filter((line) => kindsOf(kind).includes(line.kind));
  const reasons = new Set(bill.gaps.filter((gap) => kindsOf(kind).includes(gap.kind)).map(({ reason }) => reason));
  const gap = reasons.size > 0 && (
    <Alert tone="warning" className="mb-3">
      {[...reasons].join(' ')}
    </Alert>
  );
  const [first] = lines;
  if (!first)
    return (
      <>
        {gap || <p className="mb-3 text-sm leading-6">{t('compare.table.noneText')}</p>}
        <Notes notes={bill.notes.filter((note) => !reasons.has(note))} />
      </>
    );
  const dated = lines.some(({ from }) => from !== first.from) || bill.periods.length > 1;
  return (
    <div className="divide-y">
      {gap}
      {lines.map((line, index) => (
        <LineExplanation
          key={index}
          line={line}
          title={
            dated
              ? [periodName(f, line), ...(line.kind === kind ? [] : [t(`tariff.kind.${line.kind}`)])].join(' · ')
              : undefined
          }
          clauseHref={clauseHref(line)}
          open={line.from === first.from}
        />
      ))}
    </div>
  );
}

interface AllChargesProps {
  bill: Bill;
  /** The first day of the one period to show; empty for all. */
  from: string;
  onPeriod: (from: string) => void;
}

export function AllCharges({ bill, from, onPeriod }: AllChargesProps): ReactNode {
  const t = useTranslations();
  const f = useFormats();
  const several = bill.periods.length > 1;
  return (
    <div className="space-y-5">
      {several && (
        <SelectField
          label={t('compare.detail.period')}
          placeholder={t('compare.detail.all')}
          options={bill.periods.map((days) => ({ value: days.from, label: periodName(f, days) }))}
          value={from}
          onChange={onPeriod}
        />
      )}
      {several && !from && (
        <div className="bg-canvas rounded-xl py-1.5 pr-4">
          <dl className="border-b py-1.5 pl-4 text-sm">
            {LINE_KINDS.map((kind) => {
              const amount = bill.byKind[kind];
              return (
                amount && (
                  <div key={kind} className="flex justify-between gap-4 py-1 pl-2">
                    <dt>{t(`tariff.kind.${kind}`)}</dt>
                    <dd className="whitespace-nowrap">{f.euros(amount)}</dd>
                  </div>
                )
              );
            })}
          </dl>
          <TotalRow label={t('common.total')} amount={f.euros(bill.total)} />
        </div>
      )}
      <QuoteView
        key={from}
        periods={bill.periods.filter((period) => !from || period.from === from)}
        isOpen={() => Boolean(from) || !several}
        clauseHref={clauseHref}
      />
      <Notes notes={bill.notes} />
    </div>
  );
}
