import { Plus } from 'lucide-react';
import { useTranslations } from 'next-intl';
import { useState, type ReactNode } from 'react';
import { Button } from '@/components/ui/button';
import { Checkbox } from '@/components/ui/choices';
import { Dialog } from '@/components/ui/dialog';
import { Form, FormActions, SubmitButton } from '@/components/ui/form';
import { DateField, DecimalField } from '@/components/ui/inputs';
import { useAction } from '@/components/ui/use-action';
import { useFields } from '@/components/ui/use-fields';
import { useFormats } from '@/components/ui/use-formats';
import type { ActionResult } from '@/lib/core/action-result';
import type { Day } from '@/lib/core/calendar';
import type { MeterReading } from '@/lib/points/stored-readings';

interface MeterReadingProps {
  id: string;
  today: Day;
  latest: MeterReading | undefined;
  add: (input: MeterReading & { id: string }) => Promise<ActionResult<unknown>>;
}

function MeterReadingForm({ id, today, latest, add, close }: MeterReadingProps & { close(): void }): ReactNode {
  const t = useTranslations('points.meter');
  const common = useTranslations('common');
  const f = useFormats();
  const { values, bind } = useFields({ day: today, vtKwh: '', ntKwh: '', newMeter: false });
  const adding = useAction(add, { success: t('added'), refresh: true, onSuccess: close });
  const last = (kwh: string | undefined): string | undefined =>
    latest && kwh && t('last', { kwh: f.number(kwh), day: f.day(latest.day) });
  return (
    <Form action={adding} onSubmit={() => adding.run({ id, ...values, ntKwh: values.ntKwh || undefined })}>
      <DateField {...bind('day')} label={t('day')} max={today} />
      <DecimalField {...bind('vtKwh')} label={t('vt')} hint={last(latest?.vtKwh) ?? t('vtHint')} unit="kWh" />
      <DecimalField
        {...bind('ntKwh')}
        optional={!latest?.ntKwh}
        label={t('nt')}
        hint={last(latest?.ntKwh)}
        unit="kWh"
      />
      {latest && <Checkbox {...bind('newMeter')} label={t('newMeter')} hint={t('newMeterHint')} />}
      <FormActions>
        <Button onClick={close}>{common('cancel')}</Button>
        <SubmitButton>{common('save')}</SubmitButton>
      </FormActions>
    </Form>
  );
}

export function MeterReadingDialog(props: MeterReadingProps): ReactNode {
  const t = useTranslations('points.meter');
  const [open, setOpen] = useState(false);
  return (
    <Dialog
      title={t('add')}
      description={t('addText')}
      open={open}
      onOpenChange={setOpen}
      trigger={
        <Button size="sm" icon={<Plus />}>
          {t('add')}
        </Button>
      }
    >
      <MeterReadingForm {...props} close={() => setOpen(false)} />
    </Dialog>
  );
}
