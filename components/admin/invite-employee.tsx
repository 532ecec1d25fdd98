'use client';

import { useTranslations } from 'next-intl';
import { useState, type ReactNode } from 'react';
import { inviteEmployeeAction } from '@/app/admin/actions';
import { InviteDialog } from '@/components/auth/invite-dialog';
import { Segmented } from '@/components/ui/choices';

const ROLES = ['staff', 'support'] as const;

export function InviteEmployee({ operatorId }: { operatorId: string }): ReactNode {
  const t = useTranslations();
  const [role, setRole] = useState<(typeof ROLES)[number]>('staff');
  return (
    <InviteDialog
      label={t('admin.invite')}
      description={t('admin.inviteText')}
      action={inviteEmployeeAction}
      place={{ operatorId, role }}
    >
      <Segmented
        label={t('auth.people.role')}
        hint={t(`admin.may.${role}`)}
        options={ROLES.map((value) => ({ value, label: t(`auth.role.${value}`) }))}
        value={role}
        onChange={setRole}
      />
    </InviteDialog>
  );
}
