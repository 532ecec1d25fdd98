import { useTranslations } from 'next-intl';
import { useState, type ReactNode } from 'react';
import { explainRate } from '@/app/compare/actions';
import { TotalRow } from '@/components/pricing/amount-row';
import { ExtrasView } from '@/components/pricing/extras-view';
import { Notes } from '@/components/pricing/notes';
import { periodName } from '@/components/pricing/period-name';
import { QuoteView } from '@/components/pricing/quote-view';
import { Alert } from '@/components/ui/alert';
import { Dialog } from '@/components/ui/dialog';
import { Problems } from '@/components/ui/form';
import { SelectField } from '@/components/ui/inputs';
import { Spinner } from '@/components/ui/progress';
import { Tabs } from '@/components/ui/tabs';
import { useActionQuery } from '@/components/ui/use-action';
import { useFormats } from '@/components/ui/use-formats';
import type { PricingRequest } from '@/lib/pricing/request';
import { passageHref } from '@/lib/tariff/passage-link';
import { LINE_KINDS } from '@/lib/tariff/vocabulary';
import type { ShownOption, ShownSummary } from './shown';

export interface Opened {
  option: ShownOption;
  period?: number;
  tab?: 'charges' | 'levies';
}

/** The lines behind one option, and the levies on top of them. */
function OptionDetail({ request, option, ...start }: Opened & { request: PricingRequest }): ReactNode {
  const t = useTranslations('compare.detail');
  const words = useTranslations();
  const f = useFormats();
  const [period, setPeriod] = useState(String(start.period ?? ''));
  const [tab, setTab] = useState<string>(start.tab ?? 'charges');
  const { data: bill, problems } = useActionQuery('option', explainRate, { request, key: option.key });
  if (!bill)
    return problems.length > 0 ? <Problems problems={problems} /> : <Spinner label={words('common.loading')} />;

  const several = bill.periods.length > 1;
  const charges = (
    <div className="space-y-5">
      {several && (
        <SelectField
          label={t('period')}
          placeholder={t('all')}
          options={bill.periods.map((days, index) => ({ value: String(index), label: periodName(f, days) }))}
          value={period}
          onChange={setPeriod}
        />
      )}
      {several && !period && (
        <div className="bg-canvas rounded-xl py-1.5 pr-4">
          <dl className="border-b py-1.5 pl-4 text-sm">
            {LINE_KINDS.map((kind) => {
              const amount = bill.byKind[kind];
              return (
                amount && (
                  <div key={kind} className="flex justify-between gap-4 py-1 pl-2">
                    <dt>{words(`tariff.kind.${kind}`)}</dt>
                    <dd className="whitespace-nowrap">{f.euros(amount)}</dd>
                  </div>
                )
              );
            })}
          </dl>
          <TotalRow label={words('common.total')} amount={f.euros(bill.total)} />
        </div>
      )}
      <QuoteView
        key={period}
        periods={bill.periods.filter((_, index) => !period || String(index) === period)}
        isOpen={() => Boolean(period) || !several}
        clauseHref={({ source, rate }) => passageHref(source, rate)}
      />
      <Notes notes={bill.notes} />
    </div>
  );
  return (
    <div className="space-y-3">
      {option.eligibility !== 'eligible' && (
        <Alert tone="warning" title={words(`compare.rates.${option.eligibility}`)}>
          {option.reasons.join(' ')}
        </Alert>
      )}
      <Tabs
        label={option.label}
        value={tab}
        onChange={setTab}
        tabs={[
          { value: 'charges', label: words('common.quote.charges'), content: charges },
          { value: 'levies', label: t('levies'), content: <ExtrasView bill={bill} /> },
        ]}
      />
    </div>
  );
}

export default function OptionSheet({
  summary,
  onClose,
  ...opened
}: Opened & { summary: ShownSummary; onClose: () => void }): ReactNode {
  const f = useFormats();
  const { label, name } = opened.option;
  return (
    <Dialog
      open
      shape="sheet"
      onOpenChange={onClose}
      title={label}
      description={`${name} · ${f.day(summary.from)} – ${f.day(summary.to)}`}
    >
      <OptionDetail {...opened} request={summary.request} />
    </Dialog>
  );
}
