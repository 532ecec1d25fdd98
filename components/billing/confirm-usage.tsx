'use client';

import { Check } from 'lucide-react';
import { useTranslations } from 'next-intl';
import type { ReactNode } from 'react';
import { confirmUsageAction } from '@/app/operator/runs/actions';
import { Button, LinkButton } from '@/components/ui/button';
import { ConfirmDialog } from '@/components/ui/confirm-dialog';
import { useAction } from '@/components/ui/use-action';
import { useFormats } from '@/components/ui/use-formats';
import type { Used } from '@/lib/points/doubts';

interface ConfirmUsageProps extends Used {
  pointId: string;
  runId?: string;
  reasons: string[];
}

/** The two ways on from a doubtful consumption: mend the reading, or vouch for it. */
export function ConfirmUsage({ reasons, ...input }: ConfirmUsageProps): ReactNode {
  const t = useTranslations('points.meters.hold');
  const f = useFormats();
  const confirm = useAction(confirmUsageAction, { success: t('confirmed'), refresh: true });
  return (
    <div className="flex flex-wrap gap-2">
      <LinkButton size="sm" href={`/operator/points/${input.pointId}/readings`}>
        {t('mend')}
      </LinkButton>
      <ConfirmDialog
        trigger={
          <Button size="sm" icon={<Check />}>
            {t('confirm')}
          </Button>
        }
        title={t('question', { kwh: f.number(input.kwh) })}
        description={reasons.join(' ')}
        confirmLabel={t('confirm')}
        action={confirm}
        input={input}
      />
    </div>
  );
}
