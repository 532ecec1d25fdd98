'use client';

import { useTranslations } from 'next-intl';
import { useState, type ReactNode } from 'react';
import { changeDaysAction, dropProposalAction } from '@/app/operator/decisions/actions';
import { Alert } from '@/components/ui/alert';
import { Button } from '@/components/ui/button';
import { Card } from '@/components/ui/card';
import { ConfirmDialog } from '@/components/ui/confirm-dialog';
import { DescriptionList } from '@/components/ui/description-list';
import { Problems } from '@/components/ui/form';
import { DateField } from '@/components/ui/inputs';
import { toast } from '@/components/ui/toast';
import { useAction, type Action } from '@/components/ui/use-action';
import { useFormats } from '@/components/ui/use-formats';
import type { Worded } from '@/lib/i18n/message';
import type { DaysChange } from '@/lib/server/decisions/change-days';
import type { OpenedDecision } from '@/lib/server/decisions/open-version';

type Opened = { opened: Worded<OpenedDecision> };

function useChangeDays(): Action<DaysChange & { id: string }, { applied: boolean }> {
  const t = useTranslations('decisions.editor.days');
  return useAction(changeDaysAction, {
    refresh: true,
    onSuccess: ({ applied }) => toast(t(applied ? 'applied' : 'proposed')),
  });
}

function DayDialog({ opened, field }: Opened & Pick<DaysChange, 'field'>): ReactNode {
  const t = useTranslations('decisions.editor.days');
  const action = useChangeDays();
  const recorded = opened[field];
  const [day, setDay] = useState(recorded ?? '');
  const label = t(`${field}.${recorded ? 'change' : 'title'}`);
  const danger = field === 'cancelledFrom' && !recorded;
  return (
    <ConfirmDialog
      danger={danger}
      trigger={
        <Button size="sm" variant={danger ? 'danger' : 'secondary'}>
          {label}
        </Button>
      }
      title={label}
      description={t(`${field}.text`)}
      confirmLabel={opened.requireApproval ? t('propose') : label}
      action={action}
      input={{ id: opened.id, field, day }}
    >
      <DateField name="day" label={t(`${field}.label`)} hint={recorded && t('clear')} value={day} onChange={setDay} />
    </ConfirmDialog>
  );
}

/** When a decision applies, and the two things that staff can record about that. */
export function DaysCard({ opened }: Opened): ReactNode {
  const t = useTranslations('decisions.editor');
  const f = useFormats();
  const { id, decision, placement, deliveredOn, cancelledFrom, proposal } = opened;
  const { days, endedBy } = placement;
  const approve = useChangeDays();
  const drop = useAction(dropProposalAction, { refresh: true });
  return (
    <Card title={t('days.title')}>
      <div className="space-y-4">
        <DescriptionList
          items={[
            { label: t('days.inForce'), value: days ? `${f.day(days.from)} – ${f.day(days.to)}` : t('list.noDays') },
            { label: t('field.issuedOn'), value: decision.issuedOn ? f.day(decision.issuedOn) : '–' },
            {
              label: t('days.deliveredOn.label'),
              value: decision.fromDelivery && (deliveredOn ? f.day(deliveredOn) : t('days.notRecorded')),
            },
            { label: t('days.cancelledFrom.label'), value: cancelledFrom && f.day(cancelledFrom) },
            { label: t('days.endedBy'), value: endedBy },
            { label: t('field.amends'), value: f.list(decision.amends) },
            { label: t('field.cancels'), value: f.list(decision.cancels) },
          ]}
        />
        {proposal && (
          <Alert tone="accent" title={t('list.proposal')}>
            <p>{proposal.what}</p>
            <div className="mt-2 flex flex-wrap gap-2">
              {!proposal.mine && (
                <Button
                  size="sm"
                  variant="primary"
                  pending={approve.pending}
                  onClick={() => approve.run({ id, ...proposal.change })}
                >
                  {t('days.approve')}
                </Button>
              )}
              <Button size="sm" pending={drop.pending} onClick={() => drop.run({ id })}>
                {t('days.drop')}
              </Button>
            </div>
          </Alert>
        )}
        <Problems problems={[...approve.problems, ...drop.problems]} />
        <div className="flex flex-wrap gap-2">
          {decision.fromDelivery && <DayDialog opened={opened} field="deliveredOn" />}
          <DayDialog opened={opened} field="cancelledFrom" />
        </div>
      </div>
    </Card>
  );
}
