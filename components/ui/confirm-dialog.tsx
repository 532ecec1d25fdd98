'use client';

import { useTranslations } from 'next-intl';
import { useState, type ReactNode } from 'react';
import { Button } from './button';
import { Dialog } from './dialog';
import { Form, FormActions, SubmitButton } from './form';
import type { Action } from './use-action';

interface ConfirmDialogProps<Input, Data> {
  trigger: ReactNode;
  title: string;
  description?: ReactNode;
  confirmLabel: string;
  danger?: boolean;
  action: Action<Input, Data>;
  input: NoInfer<Input>;
  /** Fields that the action needs, such as a reason. */
  children?: ReactNode;
}

/** Asks, runs the action, and closes once it succeeds. A refusal is shown inside. */
export function ConfirmDialog<Input, Data>({
  confirmLabel,
  danger,
  action,
  input,
  children,
  ...dialog
}: ConfirmDialogProps<Input, Data>): ReactNode {
  const t = useTranslations('common');
  const [open, setOpen] = useState(false);
  const toggle = (next: boolean): void => {
    if (next) action.reset();
    setOpen(next);
  };
  return (
    <Dialog {...dialog} open={open} onOpenChange={toggle}>
      <Form action={action} onSubmit={() => action.run(input, () => setOpen(false))}>
        {children}
        <FormActions>
          <Button onClick={() => setOpen(false)}>{t('cancel')}</Button>
          <SubmitButton variant={danger ? 'danger' : 'primary'}>{confirmLabel}</SubmitButton>
        </FormActions>
      </Form>
    </Dialog>
  );
}
