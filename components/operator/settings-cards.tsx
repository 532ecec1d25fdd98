'use client';

import { useTranslations } from 'next-intl';
import { useState, type ReactNode } from 'react';
import { saveDetailsAction, saveNtHoursAction } from '@/app/operator/settings/actions';
import { NtWindows } from '@/components/compare/form/nt-hours-fields';
import { Alert } from '@/components/ui/alert';
import { Card } from '@/components/ui/card';
import { Checkbox } from '@/components/ui/choices';
import { Form } from '@/components/ui/form';
import { TextField } from '@/components/ui/inputs';
import { useAction } from '@/components/ui/use-action';
import { useFields } from '@/components/ui/use-fields';
import { useFormats } from '@/components/ui/use-formats';
import { DEFAULT_NT_HOURS } from '@/lib/readings/default-nt-hours';
import type { NtHours } from '@/lib/core/time-window';
import type { Settings } from '@/lib/server/operator/settings';
import { asTyped, PartyFields, typedAddress } from './party-fields';
import { SaveActions } from './save-actions';

export function DetailsCard({ ico, details }: Settings): ReactNode {
  const t = useTranslations();
  const { name, taxId, vatId, email, phone, registerEntry, qualityStandards, vatPayer } = details;
  const iban = details.iban?.replace(/.{4}(?=.)/g, '$& ') ?? null;
  const { values, bind } = useFields({
    ...asTyped({ name, taxId, vatId, email, phone, iban, registerEntry, qualityStandards }),
    ...typedAddress(details),
    vatPayer,
  });
  const save = useAction(saveDetailsAction, { success: t('common.saved'), refresh: true });
  const title = t('operator.settings.details');
  return (
    <Card aria-label={title} title={title} description={t('operator.settings.detailsText')}>
      <Form action={save} onSubmit={() => save.run(values)} className="grid gap-4 sm:grid-cols-2">
        <PartyFields
          bind={bind}
          stored={details}
          needs={values.vatPayer ? ['taxId', 'vatId'] : ['taxId']}
          ico={<TextField label={t('operator.field.ico')} value={ico} disabled />}
        />
        <TextField optional label={t('operator.field.iban')} autoComplete="off" {...bind('iban')} />
        <TextField optional label={t('operator.field.phone')} type="tel" {...bind('phone')} />
        {(['registerEntry', 'qualityStandards'] as const).map((key) => (
          <TextField
            key={key}
            className="col-span-full"
            label={t(`operator.field.${key}`)}
            hint={t(`operator.hint.${key}`)}
            {...bind(key)}
          />
        ))}
        <Checkbox
          className="col-span-full"
          label={t('operator.field.vatPayer')}
          hint={t('operator.hint.vatPayer')}
          {...bind('vatPayer')}
        />
        <SaveActions />
      </Form>
    </Card>
  );
}

export function NtHoursCard({ ntHours: stated, ntRates }: Settings): ReactNode {
  const t = useTranslations();
  const f = useFormats();
  const [ntHours, setNtHours] = useState<NtHours>(() => ({
    ...Object.fromEntries(ntRates.map(({ hours }) => [hours, DEFAULT_NT_HOURS[hours] ?? DEFAULT_NT_HOURS[8] ?? []])),
    ...stated,
  }));
  const save = useAction(saveNtHoursAction, { success: t('common.saved'), refresh: true });
  const title = t('compare.nt.title');
  if (ntRates.length === 0) return <Card title={title} description={t('operator.settings.noNt')} />;
  return (
    <Card aria-label={title} title={title} description={t('operator.settings.ntText')}>
      <Form action={save} onSubmit={() => save.run({ ntHours })}>
        {ntRates.some(({ hours }) => !stated[hours]) && (
          <Alert tone="warning">{t('operator.settings.ntUnstated')}</Alert>
        )}
        <div className="grid gap-x-10 gap-y-6 md:grid-cols-2">
          {ntRates.map(({ hours, rates }) => (
            <NtWindows
              key={hours}
              length={hours}
              windows={ntHours[hours] ?? []}
              onChange={(windows) => setNtHours({ ...ntHours, [hours]: windows })}
            >
              <p className="text-muted self-center text-xs">
                {t('operator.settings.ntRates', { rates: f.list(rates) })}
              </p>
            </NtWindows>
          ))}
        </div>
        <SaveActions />
      </Form>
    </Card>
  );
}
