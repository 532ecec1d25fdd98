import { useTranslations } from 'next-intl';
import { useState, type ReactNode } from 'react';
import { explainRate } from '@/app/compare/actions';
import { ExtrasView } from '@/components/pricing/extras-view';
import { Alert } from '@/components/ui/alert';
import { Dialog } from '@/components/ui/dialog';
import { Problems } from '@/components/ui/form';
import { Spinner } from '@/components/ui/progress';
import { Tabs } from '@/components/ui/tabs';
import { useActionQuery } from '@/components/ui/use-action';
import { useFormats } from '@/components/ui/use-formats';
import { pinnedRequest } from '@/lib/compare/pins';
import { amountIn, differenceOf, isCharge, isTotal, rowTitle, unknownWord } from '@/lib/compare/rows';
import type { PricingRequest } from '@/lib/pricing/request';
import { AllCharges, OneCharge } from './charge-detail';
import { InputList } from './input-list';
import type { Column, Opened, ShownSummary } from './shown';
import { useDifferenceWords } from './table/difference';

interface OptionSheetProps extends Opened {
  summary: ShownSummary;
  request: PricingRequest;
  base: Column | undefined;
  onClose: () => void;
}

/** The amount that was opened, and how it stands to the base column's. */
function OpenedAmount({ column, row, base }: Pick<OptionSheetProps, 'column' | 'row' | 'base'>): ReactNode {
  const t = useTranslations();
  const f = useFormats();
  const words = useDifferenceWords();
  const amount = amountIn(column.amounts, row);
  const difference = base && base.key !== column.key && differenceOf(amount, amountIn(base.amounts, row));
  return (
    <div className="bg-accent-soft rounded-xl px-4 py-3">
      <p className="text-accent text-sm font-medium">{t(rowTitle(row))}</p>
      <p className="flex flex-wrap items-baseline gap-x-3">
        <span className="text-2xl font-semibold tracking-tight">
          {amount?.value ? f.euros(amount.value) : t(amount ? unknownWord(row) : 'compare.table.none')}
        </span>{' '}
        {difference && <span className="text-sm">{words(difference, base.label)}</span>}
      </p>
      {amount?.value && amount.lacks.length > 0 && (
        <p className="mt-1 text-sm">
          {t('compare.table.lacks', { items: f.list(amount.lacks.map((kind) => t(rowTitle(kind)))) })}
        </p>
      )}
    </div>
  );
}

/** The lines behind an amount of the table, and beside them the rest of its column. */
export default function OptionSheet({ summary, request, base, onClose, ...opened }: OptionSheetProps): ReactNode {
  const t = useTranslations();
  const f = useFormats();
  const { column, row } = opened;
  const { key, pin, eligibility } = column;
  const [from, setFrom] = useState(opened.from ?? '');
  const [tab, setTab] = useState(isCharge(row) ? 'charge' : row === 'charges' ? 'charges' : 'levies');
  const { data: bill, problems } = useActionQuery('option', explainRate, { request, key, pin });
  const tabs = bill && [
    ...(isCharge(row)
      ? [{ value: 'charge', label: t(rowTitle(row)), content: <OneCharge bill={bill} kind={row} /> }]
      : []),
    {
      value: 'charges',
      label: t('compare.table.allCharges'),
      content: <AllCharges bill={bill} from={from} onPeriod={setFrom} />,
    },
    {
      value: 'levies',
      label: t('compare.detail.levies'),
      content: <ExtrasView bill={bill} open={isCharge(row) || isTotal(row) ? undefined : row} />,
    },
    ...(pin
      ? [
          {
            value: 'set-up',
            label: t('compare.table.setUpTab'),
            content: <InputList request={{ ...pinnedRequest(request, pin), rate: undefined }} days={summary} />,
          },
        ]
      : []),
  ];
  return (
    <Dialog
      open
      shape="sheet"
      onOpenChange={onClose}
      title={column.label}
      description={[column.name, ...column.setUp, `${f.day(summary.from)} – ${f.day(summary.to)}`].join(' · ')}
    >
      <div className="space-y-3">
        {!opened.from && <OpenedAmount column={column} row={row} base={base} />}
        {eligibility !== 'eligible' && (
          <Alert tone="warning" title={t(`compare.rates.${eligibility}`)}>
            {column.reasons.join(' ')}
          </Alert>
        )}
        <Problems problems={problems} />
        {tabs && <Tabs label={column.label} value={tab} onChange={setTab} tabs={tabs} />}
        {!tabs && problems.length === 0 && <Spinner label={t('common.loading')} />}
      </div>
    </Dialog>
  );
}
