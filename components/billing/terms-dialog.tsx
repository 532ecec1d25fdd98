'use client';

import { SlidersHorizontal } from 'lucide-react';
import { useTranslations } from 'next-intl';
import { useState, type ReactNode } from 'react';
import { saveTermsAction } from '@/app/operator/runs/actions';
import { Button } from '@/components/ui/button';
import { Checkbox, Segmented } from '@/components/ui/choices';
import { ConfirmDialog } from '@/components/ui/confirm-dialog';
import { LABEL } from '@/components/ui/field';
import { DecimalField } from '@/components/ui/inputs';
import { useAction } from '@/components/ui/use-action';
import { useFields } from '@/components/ui/use-fields';
import type { BillingTerms } from '@/lib/billing/billable';
import type { OfferedTerms } from '@/lib/billing/offered-terms';

const TRIAL_FIGURES = ['previousTrialKw', 'secondFeederPeakKw', 'previousTrialFeederKw'] as const;

interface TermsDialogProps {
  pointId: string;
  from: string;
  periodName: string;
  terms: BillingTerms;
  offered: OfferedTerms;
}

/** What was agreed for one billing period, as far as the decision in force has such terms. */
export function TermsDialog({ pointId, from, periodName, terms, offered }: TermsDialogProps): ReactNode {
  const t = useTranslations('billing.terms');
  const tariff = useTranslations('tariff');
  const common = useTranslations('common');
  const save = useAction(saveTermsAction, { success: common('saved'), refresh: true });
  const [waivers, setWaivers] = useState(terms.waivers?.filter((ground) => offered.waivers.includes(ground)) ?? []);
  const { values, bind } = useFields({
    regime: offered.regimes.find((regime) => regime === terms.regime) ?? ('none' as const),
    previousTrialKw: terms.previousTrialKw ?? '',
    secondFeederPeakKw: terms.secondFeederPeakKw ?? '',
    previousTrialFeederKw: terms.previousTrialFeederKw ?? '',
    kvar: terms.compensationOutage?.kvar ?? '',
    hours: terms.compensationOutage?.hours ?? '',
    days: String(terms.bothFeedersDays ?? ''),
  });
  const { regime, kvar, hours, days } = values;
  const has = (figure: OfferedTerms['figures'][number]): boolean => offered.figures.includes(figure);
  const trialFigures = regime === 'trial' ? TRIAL_FIGURES.filter(has) : [];
  const entered: BillingTerms = {
    ...(regime !== 'none' && { regime }),
    ...Object.fromEntries(trialFigures.filter((name) => values[name]).map((name) => [name, values[name]])),
    ...(waivers.length > 0 && { waivers }),
    ...(has('compensationOutage') && (kvar || hours) && { compensationOutage: { kvar, hours } }),
    ...(has('bothFeedersDays') && days && { bothFeedersDays: Number(days) }),
  };
  return (
    <ConfirmDialog
      trigger={
        <Button size="sm" icon={<SlidersHorizontal />} aria-label={t('title', { period: periodName })}>
          {t('button')}
        </Button>
      }
      title={t('title', { period: periodName })}
      description={t('description')}
      confirmLabel={common('save')}
      action={save}
      input={{ pointId, from, terms: entered }}
    >
      {offered.regimes.length > 0 && (
        <Segmented
          label={t('regime')}
          options={(['none', ...offered.regimes] as const).map((value) => ({ value, label: t(value) }))}
          {...bind('regime', 'terms.regime')}
        />
      )}
      {trialFigures.map((name) => (
        <DecimalField
          key={name}
          label={t(name)}
          hint={name === 'previousTrialKw' && t('carriedOver')}
          unit="kW"
          optional
          {...bind(name, `terms.${name}`)}
        />
      ))}
      {offered.waivers.length > 0 && (
        <fieldset className="space-y-2">
          <legend className={LABEL}>{t('waivers')}</legend>
          {offered.waivers.map((ground) => (
            <Checkbox
              key={ground}
              label={tariff(`waiver.${ground}`)}
              value={waivers.includes(ground)}
              onChange={(on) =>
                setWaivers(offered.waivers.filter((each) => (each === ground ? on : waivers.includes(each))))
              }
            />
          ))}
        </fieldset>
      )}
      {has('compensationOutage') && (
        <fieldset className="grid grid-cols-2 gap-x-4 border-t pt-2">
          <legend className="text-muted pr-3 text-sm">{t('outageIfAny')}</legend>
          <DecimalField label={t('kvar')} unit="kVAr" {...bind('kvar', 'terms.compensationOutage.kvar')} />
          <DecimalField label={t('hours')} unit="h" {...bind('hours', 'terms.compensationOutage.hours')} />
        </fieldset>
      )}
      {has('bothFeedersDays') && (
        <DecimalField label={t('bothFeedersDays')} optional {...bind('days', 'terms.bothFeedersDays')} />
      )}
    </ConfirmDialog>
  );
}
