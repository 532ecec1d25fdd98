import clsx from 'clsx';
import { Pin } from 'lucide-react';
import { useTranslations } from 'next-intl';
import dynamic from 'next/dynamic';
import { useState, type ReactNode } from 'react';
import { Alert } from '@/components/ui/alert';
import { Button } from '@/components/ui/button';
import { Card } from '@/components/ui/card';
import { Problems } from '@/components/ui/form';
import { SelectField } from '@/components/ui/inputs';
import { toast } from '@/components/ui/toast';
import { useFormats } from '@/components/ui/use-formats';
import { ADVISED, MOST_PINS } from '@/lib/compare/columns';
import { asOption, pinOf } from '@/lib/compare/pins';
import type { PricingRequest } from '@/lib/pricing/request';
import type { Offer } from '@/lib/server/compare/offer';
import { eligibleOf, type Column, type Explain, type ShownSummary } from '../shown';
import { ChargeTable } from './charge-table';
import type { HeadProps } from './column-head';
import { ColumnPicker } from './column-picker';
import { focusTable } from './focus-table';
import { TableNotes } from './table-notes';
import type { Columns } from './use-columns';

const PinDialog = dynamic(() => import('./pin-dialog'), { ssr: false });

const FIT_A_SHEET = 6;

/** Paper cannot scroll, so a wide table is printed in parts, each beside the base column. */
function printedParts(shown: Column[], base: Column): Column[][] {
  const others = shown.filter((column) => column !== base);
  const count = Math.ceil(others.length / (FIT_A_SHEET - 1));
  const size = Math.ceil(others.length / count);
  return Array.from({ length: count }, (_, part) => [base, ...others.slice(part * size, (part + 1) * size)]);
}

interface SideBySideProps {
  summary: ShownSummary;
  request: PricingRequest;
  offer: Offer;
  offers: Offer[];
  columns: Columns;
  updating: boolean;
  explain: Explain;
  /** Stands between the ranking and the table. */
  children: ReactNode;
}

export function SideBySide(props: SideBySideProps): ReactNode {
  const { summary, request, columns, updating, explain, children, ...prices } = props;
  const t = useTranslations('compare.table');
  const common = useTranslations('common');
  const f = useFormats();
  const [adding, setAdding] = useState<string>();
  const { shown, base, nextPin } = columns;
  if (!base) return null;

  const whenFree = (pin: (key: string) => void): void =>
    nextPin ? pin(nextPin) : toast(t('pin.full', { most: MOST_PINS }), 'danger');
  const [cheapest, second] = eligibleOf(summary);
  const advised = shown.find(({ key }) => key === ADVISED);
  const isUndercut = Number(advised?.amounts.charges?.value ?? Infinity) < Number(cheapest?.total);
  const head: HeadProps = {
    cheapest: second && !isUndercut ? cheapest?.key : undefined,
    withPrices: shown.some((column) => column.prices !== base.prices),
    request,
    prices: shown[0]?.prices,
    onPin: (column) =>
      whenFree((key) => {
        const option = summary.options.find((candidate) => candidate.key === column.key);
        const pin = { ...(column.pin ?? pinOf(request, key, column.rate)), key };
        columns.pin(option ? asOption(pin, option.rkType) : pin);
        toast(t('pin.kept'));
      }),
    onUnpin: ({ key }) => {
      columns.unpin(key);
      focusTable();
    },
  };
  const table = { base, head, explain, added: shown.filter(({ key, pin }) => pin && key !== ADVISED).length };
  const wide = shown.length > FIT_A_SHEET;
  const busy = updating || columns.updating;
  return (
    <Card
      flush
      id="rates"
      aria-busy={busy}
      title={t('title')}
      description={
        <>
          {t('days', { from: f.day(summary.from), to: f.day(summary.to) })}{' '}
          <span className="print:hidden">{t('hint')}</span>
        </>
      }
      actions={
        <Button size="sm" icon={<Pin />} aria-haspopup="dialog" onClick={() => whenFree(setAdding)}>
          {t('pin.open')}
        </Button>
      }
    >
      <div className="mb-3 space-y-3 px-(--edge)">
        <ColumnPicker columns={columns} />
        {children}
        <Problems
          problems={columns.problems}
          action={
            <Button size="sm" onClick={() => columns.retry()}>
              {common('retry')}
            </Button>
          }
        />
        {columns.refused.map(({ key, label, reasons }) => (
          <Alert
            key={key}
            tone="warning"
            title={t('pin.refused', { label })}
            action={
              <Button size="sm" aria-label={t('pin.remove', { label })} onClick={() => columns.unpin(key)}>
                {common('remove')}
              </Button>
            }
          >
            {reasons.join(' ')}
          </Alert>
        ))}
      </div>
      <ChargeTable {...table} columns={shown} className={clsx(wide && 'print:hidden')} />
      {wide &&
        printedParts(shown, base).map((part, index) => (
          <ChargeTable key={index} {...table} columns={part} className="hidden break-inside-avoid print:block" />
        ))}
      <div className="break-inside-avoid space-y-3 border-t px-(--edge) py-4">
        {shown.length > 1 && (
          <>
            <SelectField
              label={t('base')}
              options={shown.map(({ key, label }) => ({ value: key, label }))}
              value={base.key}
              onChange={columns.setBase}
              className="flex items-center gap-3 print:hidden [&>div]:min-w-0 [&>label]:mb-0 [&>label]:shrink-0"
            />
            <p className="text-muted hidden text-xs print:block">{t('baseNote', { base: base.label })}</p>
          </>
        )}
        <TableNotes columns={shown} />
      </div>
      {adding && (
        <PinDialog
          {...prices}
          request={request}
          start={pinOf(request, adding, (shown[0] ?? base).rate)}
          onPin={columns.pin}
          onClose={() => setAdding(undefined)}
        />
      )}
    </Card>
  );
}
