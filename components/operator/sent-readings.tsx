'use client';

import { useTranslations } from 'next-intl';
import { useState, type ReactNode } from 'react';
import { decideReadingAction } from '@/app/operator/inbox/actions';
import { useMeterWords } from '@/components/points/state-fields';
import { Button } from '@/components/ui/button';
import { Card } from '@/components/ui/card';
import { ConfirmDialog } from '@/components/ui/confirm-dialog';
import { Problems } from '@/components/ui/form';
import { TextareaField } from '@/components/ui/inputs';
import { Pagination } from '@/components/ui/pagination';
import { useAction } from '@/components/ui/use-action';
import { useFormats } from '@/components/ui/use-formats';
import type { WaitingReading } from '@/lib/server/operator/sent-readings';
import type { Page } from '@/lib/server/platform/paging';
import { Named } from './named';

function Waiting({ reading }: { reading: WaitingReading }): ReactNode {
  const t = useTranslations('points.meters');
  const inbox = useTranslations('operator.inbox');
  const f = useFormats();
  const words = useMeterWords();
  const [answer, setAnswer] = useState('');
  const accept = useAction(decideReadingAction, { success: t('sent.accepted'), refresh: true });
  const reject = useAction(decideReadingAction, { success: inbox('sent'), refresh: true });
  const { id, day, point, before, saved, outcome } = reading;
  const { used, doubts = [] } = outcome ?? {};
  const warnings = [words.doubts(doubts), saved && t('sent.replaces', { state: words.state(saved) })].filter(Boolean);
  return (
    <li className="flex flex-wrap items-center gap-x-6 gap-y-2 border-t px-(--edge) py-3 text-sm">
      <div className="min-w-0 flex-1 basis-44">
        <Named name={point.name} below={point.customer} href={`/operator/points/${point.id}/readings`} />
      </div>
      <div className="flex-1 basis-44">
        <Named
          name={t('sent.state', { state: words.state(reading), day: f.day(day) })}
          below={before && t('entry.last', { state: words.state(before), day: f.day(before.day) })}
        />
      </div>
      <span className="font-semibold tabular-nums">{used && `${f.number(used.kwh)}\u00a0kWh`}</span>
      <div className="flex gap-2">
        <ConfirmDialog
          danger
          trigger={<Button size="sm">{inbox('reject')}</Button>}
          title={t('sent.rejectTitle')}
          confirmLabel={inbox('reject')}
          action={reject}
          input={{ id, status: 'rejected', answer }}
        >
          <TextareaField rows={3} name="answer" label={inbox('answer')} value={answer} onChange={setAnswer} />
        </ConfirmDialog>
        <Button
          size="sm"
          variant="primary"
          pending={accept.pending}
          onClick={() => accept.run({ id, status: 'approved', answer: null })}
        >
          {t('sent.accept')}
        </Button>
      </div>
      {warnings.length > 0 && <p className="text-warning w-full text-xs font-medium">{warnings.join(' ')}</p>}
      <div className="w-full empty:hidden">
        <Problems problems={accept.problems} />
      </div>
    </li>
  );
}

export function SentReadings({ readings }: { readings: Page<WaitingReading> }): ReactNode {
  const t = useTranslations('points.meters.sent');
  if (readings.rows.length === 0 && readings.page === 1) return null;
  return (
    <Card flush title={t('title')} description={t('text')}>
      <ul>
        {readings.rows.map((reading) => (
          <Waiting key={reading.id} reading={reading} />
        ))}
      </ul>
      <Pagination name="readings" page={readings.page} hasNext={readings.hasNext} />
    </Card>
  );
}
