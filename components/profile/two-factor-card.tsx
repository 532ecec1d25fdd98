'use client';

import { useTranslations } from 'next-intl';
import { useState, type ReactNode } from 'react';
import {
  finishTwoFactorAction,
  renewBackupCodesAction,
  startTwoFactorAction,
  stopTwoFactorAction,
} from '@/app/profile/actions';
import { CodeField } from '@/components/auth/fields';
import { PasswordDialog } from '@/components/auth/password-dialog';
import { Badge } from '@/components/ui/badge';
import { Button } from '@/components/ui/button';
import { Card } from '@/components/ui/card';
import { CopyButton } from '@/components/ui/copy-button';
import { Form, FormActions, SubmitButton } from '@/components/ui/form';
import { useAction } from '@/components/ui/use-action';
import { useFields } from '@/components/ui/use-fields';
import type { TwoFactorSetup } from '@/lib/server/profile/two-factor';

/** Black on white in either theme, as scanners expect. */
function QrCode({ modules, label }: { modules: boolean[][]; label: string }): ReactNode {
  const path = modules.flatMap((row, y) => row.map((dark, x) => (dark ? `M${x} ${y}h1v1h-1z` : ''))).join('');
  return (
    <svg
      role="img"
      aria-label={label}
      viewBox={`0 0 ${modules.length} ${modules.length}`}
      className="size-52 shrink-0 rounded-lg border"
    >
      <rect width="100%" height="100%" fill="#fff" />
      <path d={path} fill="#000" shapeRendering="crispEdges" />
    </svg>
  );
}

function Setup({
  setup,
  onDone,
  onCancel,
}: {
  setup: TwoFactorSetup;
  onDone: () => void;
  onCancel: () => void;
}): ReactNode {
  const t = useTranslations();
  const { values, bind } = useFields({ code: '' });
  const finish = useAction(finishTwoFactorAction, { refresh: true, onSuccess: onDone });
  return (
    <div className="flex flex-wrap gap-6">
      <QrCode modules={setup.qr} label={t('auth.twoFactor.qr')} />
      <Form action={finish} onSubmit={() => finish.run(values)} className="min-w-0 flex-1 basis-64 space-y-4">
        <p className="text-sm">{t('auth.twoFactor.scan')}</p>
        <code className="bg-sunken block rounded-lg p-3 text-xs break-all select-all">{setup.secret}</code>
        <CodeField hint={t('auth.twoFactor.codeHint')} {...bind('code')} />
        <FormActions>
          <Button onClick={onCancel}>{t('common.cancel')}</Button>
          <SubmitButton>{t('auth.signIn.verify')}</SubmitButton>
        </FormActions>
      </Form>
    </div>
  );
}

function BackupCodes({ codes, onDone }: { codes: string[]; onDone: () => void }): ReactNode {
  const t = useTranslations('auth');
  return (
    <div className="space-y-4">
      <p className="text-sm">{t('twoFactor.keepCodes')}</p>
      <ul
        aria-label={t('twoFactor.codes')}
        className="bg-sunken grid grid-cols-2 gap-2 rounded-lg p-4 font-mono text-sm md:grid-cols-5"
      >
        {codes.map((code) => (
          <li key={code}>{code}</li>
        ))}
      </ul>
      <FormActions>
        <CopyButton size="md" text={codes.join('\n')} />
        <Button variant="primary" onClick={onDone}>
          {t('done')}
        </Button>
      </FormActions>
    </div>
  );
}

export function TwoFactorCard({ enabled }: { enabled: boolean }): ReactNode {
  const t = useTranslations('auth.twoFactor');
  const [codes, setCodes] = useState<string[]>();
  const start = useAction(startTwoFactorAction);
  const stop = useAction(stopTwoFactorAction, { refresh: true });
  const renew = useAction(renewBackupCodesAction, { onSuccess: (renewed) => setCodes(renewed) });
  const setup = start.data;
  const showCodes = (): void => {
    setCodes(setup?.backupCodes);
    start.reset();
  };
  const state = <Badge tone={enabled ? 'success' : 'neutral'}>{t(enabled ? 'on' : 'off')}</Badge>;
  return (
    <Card title={t('title')} description={t('description')} actions={state}>
      {codes ? (
        <BackupCodes codes={codes} onDone={() => setCodes(undefined)} />
      ) : setup ? (
        <Setup setup={setup} onDone={showCodes} onCancel={start.reset} />
      ) : enabled ? (
        <FormActions>
          <PasswordDialog label={t('renew')} description={t('renewText')} action={renew} />
          <PasswordDialog danger label={t('turnOff')} description={t('turnOffText')} action={stop} />
        </FormActions>
      ) : (
        <FormActions>
          <PasswordDialog label={t('turnOn')} description={t('turnOnText')} action={start} />
        </FormActions>
      )}
    </Card>
  );
}
