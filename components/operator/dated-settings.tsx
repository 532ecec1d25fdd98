'use client';

import { Trash2 } from 'lucide-react';
import { useTranslations } from 'next-intl';
import { useState, type ReactNode } from 'react';
import { removeNtHoursAction, saveBillsFromAction, saveNtHoursAction } from '@/app/operator/settings/actions';
import { NtWindows } from '@/components/compare/form/nt-hours-fields';
import { Alert } from '@/components/ui/alert';
import { IconButton } from '@/components/ui/button';
import { Card } from '@/components/ui/card';
import { ConfirmDialog } from '@/components/ui/confirm-dialog';
import { Form, SubmitButton } from '@/components/ui/form';
import { SelectField, type Option } from '@/components/ui/inputs';
import { useAction } from '@/components/ui/use-action';
import { useFormats } from '@/components/ui/use-formats';
import { addMonths, monthOf, type Day, type Month } from '@/lib/core/calendar';
import { EARLIEST_DAY } from '@/lib/core/input';
import type { NtHours } from '@/lib/core/time-window';
import type { NtHistory } from '@/lib/points/nt-history';
import { DEFAULT_NT_HOURS } from '@/lib/readings/default-nt-hours';
import type { Settings } from '@/lib/server/operator/settings';
import { SaveActions } from './save-actions';

const MONTHS = { ahead: 12, back: 60 };

type Props = Settings & { today: Day };

/** Latest first. */
function useMonths(today: Day, chosen: Month): Option[] {
  const f = useFormats();
  const near = Array.from({ length: MONTHS.ahead + MONTHS.back + 1 }, (_, index) =>
    addMonths(today, MONTHS.ahead - index),
  );
  return [...new Set([...near, chosen])].filter(Boolean).map((value) => ({ value, label: f.month(value) }));
}

export function BillsFromCard({ billsFrom, today }: Props): ReactNode {
  const t = useTranslations();
  const [month, setMonth] = useState(billsFrom ?? '');
  const save = useAction(saveBillsFromAction, { success: t('common.saved'), refresh: true });
  const title = t('points.meters.start.title');
  return (
    <Card aria-label={title} title={title} description={t('points.meters.start.text')}>
      <Form action={save} onSubmit={() => save.run({ month })} className="flex flex-wrap items-start gap-3">
        <SelectField
          hideLabel
          name="month"
          label={t('points.meters.start.month')}
          className="max-w-sm flex-1 basis-56"
          placeholder={t('points.meters.start.always')}
          options={useMonths(today, month)}
          value={month}
          onChange={setMonth}
        />
        <SubmitButton>{t('common.save')}</SubmitButton>
      </Form>
    </Card>
  );
}

function Stated({ from, hours }: NtHistory[number]): ReactNode {
  const t = useTranslations();
  const f = useFormats();
  const remove = useAction(removeNtHoursAction, { success: t('common.saved'), refresh: true });
  const title = t('points.meters.nt.remove', { day: f.day(from) });
  const lengths = Object.entries(hours).map(
    ([length, windows]) => `${length} h: ${windows.map((own) => `${own.from}–${own.to}`).join(', ')}`,
  );
  return (
    <li className="flex min-h-12 items-center gap-x-4 border-b py-1.5">
      <span className="w-32 shrink-0 font-medium">
        {from === EARLIEST_DAY ? t('points.meters.nt.undated') : t('operator.import.from', { day: f.day(from) })}
      </span>
      <span className="text-muted min-w-0 flex-1 tabular-nums">{lengths.join(' · ')}</span>
      {from !== EARLIEST_DAY && (
        <ConfirmDialog
          danger
          trigger={<IconButton label={title} icon={<Trash2 />} />}
          title={title}
          description={t('points.meters.nt.removeText')}
          confirmLabel={t('common.remove')}
          action={remove}
          input={{ month: monthOf(from) }}
        />
      )}
    </li>
  );
}

export function NtHoursCard({ ntHours: stated, ntHistory, ntRates, today }: Props): ReactNode {
  const t = useTranslations();
  const f = useFormats();
  const [ntHours, setNtHours] = useState<NtHours>(() => ({
    ...Object.fromEntries(ntRates.map(({ hours }) => [hours, DEFAULT_NT_HOURS[hours] ?? DEFAULT_NT_HOURS[8] ?? []])),
    ...stated,
  }));
  const [month, setMonth] = useState(ntHistory.length > 0 ? monthOf(today) : '');
  const months = useMonths(today, month);
  const save = useAction(saveNtHoursAction, { success: t('common.saved'), refresh: true });
  const title = t('compare.nt.title');
  if (ntRates.length === 0) return <Card title={title} description={t('operator.settings.noNt')} />;
  return (
    <Card aria-label={title} title={title} description={t('operator.settings.ntText')}>
      <ul className="mb-5 border-t text-sm empty:hidden">
        {ntHistory.toReversed().map((entry) => (
          <Stated key={entry.from} {...entry} />
        ))}
      </ul>
      <Form action={save} onSubmit={() => save.run({ ntHours, month: month || undefined })}>
        {ntRates.some(({ hours }) => !stated[hours]) && (
          <Alert tone="warning">{t('operator.settings.ntUnstated')}</Alert>
        )}
        <SelectField
          name="month"
          label={t('points.meters.nt.month')}
          hint={t(month ? 'points.meters.nt.monthHint' : 'points.meters.nt.undatedHint')}
          className="max-w-sm"
          placeholder={t('points.meters.nt.undated')}
          options={months}
          value={month}
          onChange={setMonth}
        />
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
