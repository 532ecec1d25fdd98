'use client';

import { useTranslations } from 'next-intl';
import type { ReactNode } from 'react';
import { TextField } from '@/components/ui/inputs';
import type { Binding } from '@/components/ui/use-fields';
import { PASSWORD_LENGTH } from '@/lib/core/areas';

type Props = Binding<string> & { label?: string };

export function EmailField(props: Props & { autoComplete?: string; readOnly?: boolean }): ReactNode {
  const t = useTranslations('auth.field');
  return <TextField label={t('email')} type="email" autoComplete="username" {...props} />;
}

export function PasswordField(props: Props): ReactNode {
  const t = useTranslations('auth.field');
  return <TextField label={t('password')} type="password" autoComplete="current-password" {...props} />;
}

export function NewPasswordField(props: Props): ReactNode {
  const t = useTranslations('auth.field');
  const hint = t('passwordHint', { least: PASSWORD_LENGTH.least });
  return <TextField label={t('password')} hint={hint} type="password" autoComplete="new-password" {...props} />;
}

export function CodeField(props: Props & { hint?: string }): ReactNode {
  const t = useTranslations('auth.field');
  return <TextField label={t('code')} autoComplete="one-time-code" autoCapitalize="off" autoFocus {...props} />;
}

export function NameField(props: Props): ReactNode {
  const t = useTranslations('auth.field');
  return <TextField label={t('name')} autoComplete="name" {...props} />;
}
