'use client';

import { Calculator, Send } from 'lucide-react';
import { useTranslations } from 'next-intl';
import { usePathname, useRouter } from 'next/navigation';
import { useState, type ReactNode } from 'react';
import { startRunAction } from '@/app/operator/runs/actions';
import { Button } from '@/components/ui/button';
import { ConfirmDialog } from '@/components/ui/confirm-dialog';
import { Form, SubmitButton } from '@/components/ui/form';
import { TextField } from '@/components/ui/inputs';
import { useAction } from '@/components/ui/use-action';
import { PeriodFields } from './period-fields';

/** Starts a run and opens it. One point's bills are issued by the time the answer comes, so its page stays. */
function useStartRun() {
  const router = useRouter();
  // A preview is gone once its period is run again, so the browser's history must not keep it.
  const open = usePathname() === '/operator/runs' ? 'push' : 'replace';
  return useAction(startRunAction, {
    onSuccess: ({ id }, { pointId }) => (pointId ? router.refresh() : router[open](`/operator/runs/${id}`)),
  });
}

export function PreviewForm({ initial, lastYear }: { initial: string; lastYear: number }): ReactNode {
  const t = useTranslations('billing.runs');
  const [period, setPeriod] = useState(initial);
  const start = useStartRun();
  return (
    <Form
      action={start}
      onSubmit={() => start.run({ period, preview: true })}
      className="flex flex-wrap items-end gap-3"
    >
      <PeriodFields value={period} onChange={setPeriod} lastYear={lastYear} />
      <SubmitButton icon={<Calculator />} className="max-sm:w-full">
        {t('preview')}
      </SubmitButton>
      <p className="text-muted w-full text-sm">{t(period.includes('-') ? 'monthHint' : 'yearHint')}</p>
    </Form>
  );
}

interface PreviewButtonProps {
  period: string;
  size?: 'sm';
  children: ReactNode;
}

export function PreviewButton({ period, size, children }: PreviewButtonProps): ReactNode {
  const start = useStartRun();
  return (
    <Form action={start} onSubmit={() => start.run({ period, preview: true })} className="space-y-2">
      <SubmitButton variant="secondary" size={size}>
        {children}
      </SubmitButton>
    </Form>
  );
}

interface IssueButtonProps {
  period: string;
  pointId?: string;
  count: number;
  dueDays: number;
}

export function IssueButton({ count, dueDays, ...run }: IssueButtonProps): ReactNode {
  const t = useTranslations('billing.issue');
  const [days, setDays] = useState(String(dueDays));
  return (
    <ConfirmDialog
      trigger={
        <Button variant="primary" icon={<Send />}>
          {t('button', { count })}
        </Button>
      }
      title={t('title', { count })}
      description={t('description')}
      confirmLabel={t('confirm')}
      action={useStartRun()}
      input={{ ...run, dueDays: days }}
    >
      <TextField
        name="dueDays"
        label={t('dueDays')}
        unit={t('days')}
        inputMode="numeric"
        className="max-w-48"
        value={days}
        onChange={setDays}
      />
    </ConfirmDialog>
  );
}
