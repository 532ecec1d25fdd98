'use client';

import { Pencil, X } from 'lucide-react';
import { useTranslations } from 'next-intl';
import { useEffect, useRef, useState, type ReactNode } from 'react';
import { PointCard } from '@/components/compare/form/point-card';
import { binder } from '@/components/compare/form/shared-fields';
import { UNITS } from '@/components/compare/form/totals-fields';
import { StepTitle } from '@/components/compare/step-title';
import { useTerms } from '@/components/points/use-terms';
import { periodName } from '@/components/pricing/period-name';
import { Alert } from '@/components/ui/alert';
import { usePricesName } from '@/components/pricing/use-prices-name';
import { Button, IconButton } from '@/components/ui/button';
import { Card } from '@/components/ui/card';
import { DescriptionList } from '@/components/ui/description-list';
import { Form, FormActions, Problems, SubmitButton } from '@/components/ui/form';
import { DateField, DecimalField, SelectField } from '@/components/ui/inputs';
import { Spinner } from '@/components/ui/progress';
import { useFormats } from '@/components/ui/use-formats';
import type { Day } from '@/lib/core/calendar';
import type { Offer } from '@/lib/server/compare/offer';
import { CheckResult } from './check-result';
import { skipsVat } from './dropped-files';
import { InvoiceDrop } from './invoice-drop';
import { InvoiceLines } from './invoice-lines';
import { PointPicker } from './point-picker';
import { useInvoiceCheck, type CheckState as State } from './use-invoice-check';

interface InvoiceCheckProps {
  offers: Offer[];
  today: Day;
  /** A customer's own points. An agent searches instead. */
  points?: { id: string; name: string }[];
  pointId?: string;
  /** Someone with no account, and so with no points. */
  guest?: boolean;
}

function Source({ state, points, guest, today }: { state: State } & Omit<InvoiceCheckProps, 'offers'>): ReactNode {
  const t = useTranslations('support.check');
  const { pointId, setPointId, prefill, days, setDays, measured } = state;
  // Typed consumption is one period with these days, so its problems belong to them.
  const bind = binder(measured ? 'days' : 'usage.0', days, setDays);
  return (
    <Card
      description={t(guest ? 'guestHint' : 'sourceHint')}
      title={t('source')}
      actions={state.isFilling && <Spinner />}
    >
      <InvoiceDrop state={state} today={today} />
      <div className="mt-5 grid items-start gap-4 sm:grid-cols-2 lg:grid-cols-4">
        <div className="empty:hidden sm:col-span-2">
          {guest ? null : points ? (
            <SelectField
              label={t('point')}
              placeholder={t('typeFreely')}
              options={points.map(({ id, name }) => ({ value: id, label: name }))}
              value={pointId}
              onChange={setPointId}
            />
          ) : pointId ? (
            <div className="text-sm">
              <p className="mb-1.5 font-medium">{t('point')}</p>
              <div className="bg-sunken flex min-h-10 items-center justify-between gap-2 rounded-lg pl-3">
                {prefill.data?.name ?? '…'}
                <IconButton label={t('otherPoint')} icon={<X />} onClick={() => setPointId('')} />
              </div>
            </div>
          ) : (
            <PointPicker onChoose={setPointId} />
          )}
        </div>
        <DateField {...bind('from')} label={t('from')} />
        <DateField {...bind('to')} label={t('to')} />
      </div>
      <div className="mt-4 space-y-2 empty:hidden">
        <Problems problems={prefill.problems} />
        {prefill.data?.warnings.map((warning) => (
          <Alert key={warning} tone="warning">
            {warning}
          </Alert>
        ))}
      </div>
    </Card>
  );
}

function Contract({ state, offers }: { state: State; offers: Offer[] }): ReactNode {
  const t = useTranslations();
  const f = useFormats();
  const terms = useTerms();
  const pricesName = usePricesName();
  const [editing, setEditing] = useState(false);
  const { inputs, update, usage, request, prefill, days } = state;
  if (editing || !prefill.data || !request?.rate)
    return <PointCard {...{ inputs, update, offers, usage, request }} hasProfile={false} onClear={undefined} />;
  const changes = (request.changes ?? []).map((change) => ({
    label: t('support.check.since', { day: f.day(change.from) }),
    value: change.decision ? pricesName(change.decision) : terms.line(change),
  }));
  return (
    <Card
      title={<StepTitle step={1}>{t('compare.point.title')}</StepTitle>}
      actions={
        <Button size="sm" icon={<Pencil />} onClick={() => setEditing(true)}>
          {t('support.check.editContract')}
        </Button>
      }
    >
      <DescriptionList
        items={[
          { label: t('compare.point.decision'), value: pricesName(request.decision) },
          ...terms.ofContract({ from: days.from, rate: request.rate, point: request.point }),
          ...changes,
        ]}
      />
    </Card>
  );
}

function Consumption({ state }: { state: State }): ReactNode {
  const t = useTranslations();
  const f = useFormats();
  const { measured, asked, figures, setFigures } = state;
  if (asked.length === 0) return null;
  const bind = binder('usage.0', figures, setFigures);
  const [only, second] = measured ?? [];
  const amount = (value: string | undefined, unit: string): string | undefined =>
    value && `${f.number(value, 3)} ${unit}`;
  const items =
    only && !second
      ? asked.map((figure) => ({ label: t(`compare.totals.${figure}`), value: amount(only[figure], UNITS[figure]) }))
      : measured?.map((period) => ({ label: periodName(f, period), value: amount(period.kwh, 'kWh') }));
  return (
    <Card
      title={<StepTitle step={2}>{t('support.check.consumption')}</StepTitle>}
      description={t(`support.check.${measured ? 'fromReadings' : state.isAsBilled ? 'asBilled' : 'fromInvoice'}`)}
      actions={
        measured && (
          <Button size="sm" icon={<Pencil />} onClick={state.typeOwn}>
            {t('support.check.typeOwn')}
          </Button>
        )
      }
    >
      {items ? (
        <DescriptionList items={items} />
      ) : (
        <div className="grid gap-4 sm:grid-cols-2">
          {asked.map((figure) => (
            <DecimalField
              key={figure}
              {...bind(figure)}
              label={t(`compare.totals.${figure}`)}
              unit={UNITS[figure]}
              optional={figure !== 'kwh'}
            />
          ))}
        </div>
      )}
    </Card>
  );
}

/** Checks an invoice from elsewhere against the decision, line by line. */
export function InvoiceCheck({ offers, today, points, pointId = '', guest = false }: InvoiceCheckProps): ReactNode {
  const t = useTranslations('support.check');
  const state = useInvoiceCheck(offers, today, pointId, guest);
  const { check, result, lines, setLines } = state;
  const answer = useRef<HTMLDivElement>(null);
  useEffect(() => {
    if (result) answer.current?.focus();
  }, [result]);
  return (
    <div className="space-y-6">
      <Form action={check} onSubmit={() => state.isFilling || state.submit()} className="space-y-6">
        <Source {...{ state, points, guest, today }} />
        <div className="grid items-start gap-6 lg:grid-cols-2">
          <div className="min-w-0 space-y-6">
            <Contract key={state.pointId} state={state} offers={offers} />
            <Consumption state={state} />
          </div>
          <Card
            className="min-w-0 lg:sticky lg:top-4"
            title={<StepTitle step={3}>{t('lines')}</StepTitle>}
            description={t(state.files.length > 0 ? 'file.linesHint' : 'linesHint')}
          >
            <InvoiceLines lines={lines} onChange={setLines} />
            <FormActions>
              <SubmitButton disabled={state.isFilling}>{t('submit')}</SubmitButton>
            </FormActions>
          </Card>
        </div>
      </Form>
      <div ref={answer} tabIndex={-1} className="outline-none">
        {result && <CheckResult check={result} vatSkipped={skipsVat(state.files, lines)} />}
      </div>
    </div>
  );
}
