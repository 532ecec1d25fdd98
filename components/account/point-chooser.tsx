'use client';

import { useTranslations } from 'next-intl';
import { useRouter } from 'next/navigation';
import { useOptimistic, useTransition, type ReactNode } from 'react';
import { SelectField } from '@/components/ui/inputs';
import { Spinner } from '@/components/ui/progress';
import type { PointName } from '@/lib/server/account/list-points';
import { requestHref } from './request-href';

/** Which point the request is for. Choosing another starts the form afresh. */
export function PointChooser({ points, value }: { points: PointName[]; value: string }): ReactNode {
  const t = useTranslations('account');
  const router = useRouter();
  const [pending, startTransition] = useTransition();
  const [shown, show] = useOptimistic(value);
  const choose = (id: string): void =>
    startTransition(() => {
      show(id);
      router.replace(requestHref(id));
    });
  return (
    <div className="flex items-end gap-3">
      <SelectField
        className="max-w-sm flex-1"
        label={t('request.point')}
        placeholder={value ? undefined : t('choose')}
        options={points.map(({ id, name }) => ({ value: id, label: name }))}
        value={shown}
        onChange={choose}
      />
      {pending && <Spinner />}
    </div>
  );
}
