'use client';

import { useTranslations } from 'next-intl';
import type { ReactNode } from 'react';
import { setApprovalAction } from '@/app/operator/decisions/actions';
import { Alert } from '@/components/ui/alert';
import { Button } from '@/components/ui/button';
import { Card } from '@/components/ui/card';
import { Switch } from '@/components/ui/choices';
import { Problems } from '@/components/ui/form';
import { useAction } from '@/components/ui/use-action';
import type { Approval } from '@/lib/server/decisions/set-approval';

export function ApprovalCard({ required, offAskedBy }: Approval): ReactNode {
  const t = useTranslations('decisions.editor.approval');
  const { run, pending, problems } = useAction(setApprovalAction, { refresh: true });
  const answer = (keep: boolean): ReactNode => (
    <Button size="sm" disabled={pending} onClick={() => run({ required: keep })}>
      {t(keep ? 'keep' : 'agree')}
    </Button>
  );
  return (
    <Card title={t('title')}>
      <div className="space-y-3">
        <Switch
          label={t('label')}
          hint={t('hint')}
          value={required}
          disabled={pending}
          onChange={(on) => run({ required: on })}
        />
        {offAskedBy && (
          <Alert
            tone="accent"
            action={
              <>
                {offAskedBy === 'other' && answer(false)}
                {answer(true)}
              </>
            }
          >
            {t(offAskedBy === 'me' ? 'askedByMe' : 'askedByOther')}
          </Alert>
        )}
        <Problems problems={problems} />
      </div>
    </Card>
  );
}
