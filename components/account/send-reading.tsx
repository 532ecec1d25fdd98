'use client';

import { useTranslations } from 'next-intl';
import type { ReactNode } from 'react';
import { sendReadingAction } from '@/app/account/points/actions';
import { sentState, StateFields, typedState, useMeterWords } from '@/components/points/state-fields';
import { Card } from '@/components/ui/card';
import { Form, FormActions, SubmitButton } from '@/components/ui/form';
import { DateField } from '@/components/ui/inputs';
import { useAction } from '@/components/ui/use-action';
import { useFields } from '@/components/ui/use-fields';
import { useFormats } from '@/components/ui/use-formats';
import type { Day } from '@/lib/core/calendar';
import type { SentReadings } from '@/lib/server/account/send-reading';
import { Badge } from '@/components/ui/badge';

const TONES = { pending: 'warning', approved: 'success', rejected: 'danger', withdrawn: 'neutral' } as const;

/** `id` is the customer's own point. */
export function SendReading({
  id,
  today,
  latest,
  twoRegisters,
  sent,
}: SentReadings & { id: string; today: Day }): ReactNode {
  const t = useTranslations('points.meters');
  const f = useFormats();
  const words = useMeterWords();
  const { values, bind, setValues } = useFields({ day: today, state: typedState() });
  const send = useAction(sendReadingAction, {
    success: t('send.done'),
    refresh: true,
    onSuccess: () => setValues({ day: today, state: typedState() }),
  });
  return (
    <Card aria-label={t('send.title')} title={t('send.title')} description={t('send.text')}>
      <Form
        action={send}
        onSubmit={() => send.run({ id, day: values.day, ...sentState(values.state, twoRegisters) })}
        className="grid gap-4 sm:grid-cols-3"
      >
        <DateField {...bind('day')} label={t('round.day')} max={today} />
        <StateFields {...bind('state')} label={t('entry.state')} two={twoRegisters} before={latest} />
        <FormActions>
          <SubmitButton>{t('send.button')}</SubmitButton>
        </FormActions>
      </Form>
      <ul className="mt-4 text-sm empty:hidden">
        {sent.map((reading) => (
          <li
            key={reading.id}
            className="flex flex-wrap items-center justify-between gap-x-4 border-t py-2.5 last:pb-0"
          >
            <span className="tabular-nums">
              {t('sent.state', { state: words.state(reading), day: f.day(reading.day) })}
            </span>
            <Badge tone={TONES[reading.status]}>{t(`send.status.${reading.status}`)}</Badge>
            {reading.answer && <p className="text-muted w-full wrap-anywhere">{reading.answer}</p>}
          </li>
        ))}
      </ul>
    </Card>
  );
}
