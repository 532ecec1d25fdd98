'use client';

import type { ReactNode } from 'react';
import { Button } from '@/components/ui/button';
import { ConfirmDialog } from '@/components/ui/confirm-dialog';
import type { Action } from '@/components/ui/use-action';
import { useFields } from '@/components/ui/use-fields';
import { PasswordField } from './fields';

interface PasswordDialogProps<Data> {
  label: string;
  description: string;
  danger?: boolean;
  action: Action<{ password: string }, Data>;
}

/** A step that asks for the password again. */
export function PasswordDialog<Data>({ label, ...rest }: PasswordDialogProps<Data>): ReactNode {
  const { values, setValues, bind } = useFields({ password: '' });
  const trigger = <Button onClick={() => setValues({ password: '' })}>{label}</Button>;
  return (
    <ConfirmDialog trigger={trigger} title={label} confirmLabel={label} input={values} {...rest}>
      <PasswordField {...bind('password')} />
    </ConfirmDialog>
  );
}
