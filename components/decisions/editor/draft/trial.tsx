'use client';

import { useTranslations } from 'next-intl';
import { useRef, useState, type ReactNode } from 'react';
import { tryDraftAction } from '@/app/operator/decisions/actions';
import { Notes } from '@/components/pricing/notes';
import { QuoteView } from '@/components/pricing/quote-view';
import { Card } from '@/components/ui/card';
import { ActionContext, Problems, useUnplaced } from '@/components/ui/form';
import { DateField, DecimalField, SelectField, TextField } from '@/components/ui/inputs';
import { Spinner } from '@/components/ui/progress';
import { useActionQuery } from '@/components/ui/use-action';
import { useDebounced } from '@/components/ui/use-debounced';
import { useFields } from '@/components/ui/use-fields';
import { addDays, addMonths, isDay, monthRange } from '@/lib/core/calendar';
import { placeCharges } from '@/lib/tariff/prices';
import { RK_TYPES, type RkType, type Voltage } from '@/lib/tariff/vocabulary';
import { useEditor } from '../form/context';

const SHOP = { breaker: '3x25', mrkKw: '', rkKw: '', kwh: '1500', ntKwh: '500', peakKw: '', kvarh: '' };
const PLANT = { breaker: '', mrkKw: '800', rkKw: '600', kwh: '80000', ntKwh: '', peakKw: '610', kvarh: '32000' };

const given = (text: string): string | undefined => text || undefined;

interface Version {
  id: string;
  revision: number;
}

function TrialOfRate({ rate, voltage, ...version }: Version & { rate: string; voltage: Voltage }): ReactNode {
  const t = useTranslations('decisions.editor.trial');
  const tariff = useTranslations('tariff');
  const { decision } = useEditor().draft;
  const has = (mechanism: string): boolean =>
    placeCharges(decision).some((placed) => placed.rate === rate && placed.charge.mechanism === mechanism);
  const [onNn, unmetered, twoBands] = [voltage === 'NN', has('unmetered'), has('two-band-energy')];
  const { values, bind } = useFields(() => {
    const start = decision.validFrom && isDay(decision.validFrom) ? decision.validFrom : '2000-01-01';
    return {
      ...(onNn ? SHOP : PLANT),
      ...monthRange(addMonths(addDays(start, -1), 1)),
      watts: '100',
      type: '12m' as RkType,
    };
  });
  const { from, to, ...typed } = useDebounced(values, 300);
  const rk = typed.rkKw ? { kw: typed.rkKw, type: onNn ? undefined : typed.type } : undefined;
  const measured = {
    kwh: typed.kwh,
    ntKwh: twoBands ? given(typed.ntKwh) : undefined,
    peakKw: given(typed.peakKw),
    inductiveKvarh: given(typed.kvarh),
  };
  const result = useActionQuery('trial', tryDraftAction, {
    ...version,
    rate,
    point: unmetered
      ? { voltage, unmetered: { watts: typed.watts } }
      : { voltage, metering: 'A', breaker: given(typed.breaker), mrkKw: given(typed.mrkKw), rk },
    usage: [{ from, to, ...(!unmetered && measured) }],
  });
  const form = useRef<HTMLDivElement>(null);
  const unplaced = useUnplaced(form, result.problems);
  return (
    <div className="mt-3.5 space-y-5">
      <ActionContext value={result}>
        <div ref={form} className="grid grid-cols-2 gap-x-4 gap-y-3.5 sm:grid-cols-3">
          <DateField label={t('from')} {...bind('from', 'usage.0.from')} />
          <DateField label={t('to')} {...bind('to', 'usage.0.to')} />
          {unmetered ? (
            <DecimalField label={t('watts')} unit="W" {...bind('watts', 'point.unmetered')} />
          ) : (
            <>
              {onNn ? (
                <TextField label={t('breaker')} unit="A" {...bind('breaker', 'point.breaker')} />
              ) : (
                <DecimalField label="MRK" unit="kW" {...bind('mrkKw', 'point.mrkKw')} />
              )}
              <DecimalField label="RK" unit="kW" {...bind('rkKw', 'point.rk')} />
              {has('rk-terms') && (
                <SelectField
                  label={t('type')}
                  options={RK_TYPES.map((value) => ({ value, label: tariff(`rkType.${value}`) }))}
                  {...bind('type')}
                />
              )}
              <DecimalField label={t('kwh')} unit="kWh" {...bind('kwh', 'usage.0.kwh')} />
              {twoBands && <DecimalField label={t('ntKwh')} unit="kWh" {...bind('ntKwh', 'usage.0.ntKwh')} />}
              <DecimalField label={t('peak')} unit="kW" {...bind('peakKw', 'usage.0.peakKw')} />
              <DecimalField label={t('kvarh')} unit="kVArh" {...bind('kvarh', 'usage.0.inductiveKvarh')} />
            </>
          )}
        </div>
      </ActionContext>
      <Problems problems={unplaced} />
      {result.data ? (
        <div aria-busy={result.pending} className="space-y-4 border-t">
          <QuoteView periods={result.data.periods} />
          <Notes notes={result.data.notes} />
        </div>
      ) : (
        result.pending && <Spinner />
      )}
    </div>
  );
}

/** One invented billing period, priced on the draft by the code that will bill it. */
export function Trial(version: Version): ReactNode {
  const t = useTranslations('decisions.editor.trial');
  const rates = (useEditor().draft.decision.rates ?? []).flatMap(({ code, voltage }) =>
    code && voltage ? [{ code, voltage }] : [],
  );
  const [code, setCode] = useState('');
  const rate = rates.find((other) => other.code === code) ?? rates[0];
  if (!rate) return null;
  return (
    <Card title={t('title')} description={t('intro')}>
      <SelectField
        className="max-w-48"
        label={t('rate')}
        options={rates.map((other) => ({ value: other.code, label: other.code }))}
        value={rate.code}
        onChange={setCode}
      />
      <TrialOfRate key={rate.voltage} {...version} rate={rate.code} voltage={rate.voltage} />
    </Card>
  );
}
