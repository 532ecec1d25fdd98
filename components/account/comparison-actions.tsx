'use client';

import { Download, Pencil, Trash2 } from 'lucide-react';
import { useTranslations } from 'next-intl';
import { useState, type ReactNode } from 'react';
import { deleteComparisonAction, renameComparisonAction } from '@/app/account/comparisons/actions';
import { IconButton, LinkButton } from '@/components/ui/button';
import { ConfirmDialog } from '@/components/ui/confirm-dialog';
import { TextField } from '@/components/ui/inputs';
import { useAction } from '@/components/ui/use-action';

export function ComparisonActions({ id, name }: { id: string; name: string }): ReactNode {
  const t = useTranslations('account');
  const common = useTranslations('common');
  const [typed, setTyped] = useState(name);
  const renaming = useAction(renameComparisonAction, { success: common('saved'), refresh: true });
  const deleting = useAction(deleteComparisonAction, { success: t('comparisons.deleted'), refresh: true });
  const label = (action: 'export' | 'rename' | 'delete'): string => t(`comparisons.${action}`, { name });
  return (
    <div className="-mx-2 flex justify-end">
      <LinkButton
        download
        variant="ghost"
        size="icon"
        icon={<Download />}
        aria-label={label('export')}
        title={label('export')}
        href={`/api/account/comparisons/${id}/export`}
      />
      <ConfirmDialog
        trigger={<IconButton label={label('rename')} icon={<Pencil />} />}
        title={label('rename')}
        confirmLabel={common('save')}
        action={renaming}
        input={{ id, name: typed }}
      >
        <TextField name="name" label={t('point.name')} maxLength={120} value={typed} onChange={setTyped} />
      </ConfirmDialog>
      <ConfirmDialog
        danger
        trigger={<IconButton label={label('delete')} icon={<Trash2 />} />}
        title={label('delete')}
        description={t('comparisons.deleteText')}
        confirmLabel={common('delete')}
        action={deleting}
        input={{ id }}
      />
    </div>
  );
}
