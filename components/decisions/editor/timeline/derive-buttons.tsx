'use client';

import { Copy, FilePen, Wrench } from 'lucide-react';
import { useTranslations } from 'next-intl';
import { useRouter } from 'next/navigation';
import type { ReactNode } from 'react';
import { deriveDraftAction } from '@/app/operator/decisions/actions';
import { Button } from '@/components/ui/button';
import { ConfirmDialog } from '@/components/ui/confirm-dialog';
import { useAction } from '@/components/ui/use-action';
import { versionHref } from '../version-href';

const WAYS = [
  ['correction', Wrench],
  ['amendment', FilePen],
  ['copy', Copy],
] as const;

export function DeriveButtons({ id }: { id: string }): ReactNode {
  const t = useTranslations('decisions.editor.derive');
  const router = useRouter();
  const derive = useAction(deriveDraftAction, { onSuccess: (created) => router.push(versionHref(created.id)) });
  return WAYS.map(([as, Icon]) => (
    <ConfirmDialog
      key={as}
      trigger={<Button icon={<Icon />}>{t(`${as}.title`)}</Button>}
      title={t(`${as}.title`)}
      description={t(`${as}.text`)}
      confirmLabel={t('start')}
      action={derive}
      input={{ id, as }}
    />
  ));
}
