'use client';

import { useTranslations } from 'next-intl';
import { useState, type ReactNode } from 'react';
import { watchPlansAction } from '@/app/account/watch-actions';
import { Card } from '@/components/ui/card';
import { Switch } from '@/components/ui/choices';
import { Problems } from '@/components/ui/form';
import { useAction } from '@/components/ui/use-action';

export function WatchSwitch({ watches }: { watches: boolean }): ReactNode {
  const t = useTranslations('account.watch');
  const [wanted, setWanted] = useState(watches);
  const saving = useAction(watchPlansAction, { success: t('saved'), refresh: true });
  const change = (value: boolean): void => {
    setWanted(value);
    saving.run({ wanted: value });
  };
  return (
    <Card className="print:hidden">
      <Switch label={t('label')} hint={t('hint')} value={saving.pending ? wanted : watches} onChange={change} />
      <Problems problems={saving.problems} />
    </Card>
  );
}
