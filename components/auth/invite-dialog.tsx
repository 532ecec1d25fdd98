'use client';

import { UserPlus } from 'lucide-react';
import { useTranslations } from 'next-intl';
import { useState, type ReactNode } from 'react';
import { Alert } from '@/components/ui/alert';
import { Button } from '@/components/ui/button';
import { CopyButton } from '@/components/ui/copy-button';
import { Dialog } from '@/components/ui/dialog';
import { Form, FormActions, SubmitButton } from '@/components/ui/form';
import { useAction } from '@/components/ui/use-action';
import { useFields } from '@/components/ui/use-fields';
import type { ActionResult } from '@/lib/core/action-result';
import type { Invited } from '@/lib/server/auth/invitations/invite';
import { EmailField } from './fields';

interface InviteDialogProps<Place> {
  label: string;
  description: string;
  action: (input: NoInfer<Place> & { email: string }) => Promise<ActionResult<Invited>>;
  /** The rest of the action's input. */
  place: Place;
  email?: string;
  /** Fields that choose `place`. */
  children?: ReactNode;
}

export function InviteDialog<Place>({
  label,
  description,
  action,
  place,
  email = '',
  children,
}: InviteDialogProps<Place>): ReactNode {
  const t = useTranslations();
  const [open, setOpen] = useState(false);
  const { values, setValues, bind } = useFields({ email });
  const invite = useAction(action, { refresh: true });
  const toggle = (next: boolean): void => {
    if (next && invite.data) setValues({ email });
    if (next) invite.reset();
    setOpen(next);
  };
  const trigger = (
    <Button variant="primary" icon={<UserPlus />}>
      {label}
    </Button>
  );
  return (
    <Dialog title={label} description={description} trigger={trigger} open={open} onOpenChange={toggle}>
      {invite.data ? (
        <div className="space-y-4">
          {invite.data.mailed ? (
            <Alert tone="success" title={t('auth.invite.sent', values)}>
              {t('auth.invite.byHand')}
            </Alert>
          ) : (
            <Alert tone="warning" title={t('auth.invite.notMailed', values)}>
              {t('auth.invite.passOn')}
            </Alert>
          )}
          <p className="bg-sunken rounded-lg p-3 font-mono text-xs break-all select-all">{invite.data.link}</p>
          <FormActions>
            <CopyButton size="md" text={invite.data.link} />
            <Button variant="primary" autoFocus onClick={() => setOpen(false)}>
              {t('auth.done')}
            </Button>
          </FormActions>
        </div>
      ) : (
        <Form action={invite} onSubmit={() => invite.run({ ...place, ...values })}>
          <EmailField autoComplete="off" {...bind('email')} />
          {children}
          <FormActions>
            <Button onClick={() => setOpen(false)}>{t('common.cancel')}</Button>
            <SubmitButton>{t('auth.invite.send')}</SubmitButton>
          </FormActions>
        </Form>
      )}
    </Dialog>
  );
}
