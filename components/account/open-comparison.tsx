'use client';

import { useTranslations } from 'next-intl';
import { useSyncExternalStore, type ReactNode } from 'react';
import { storedInputs } from '@/components/compare/state/storage';
import { Alert } from '@/components/ui/alert';
import { LinkButton } from '@/components/ui/button';

/** Only `/compare` writes the tab's storage, so it cannot change while this is shown. */
const subscribe = () => () => undefined;
const isHeld = (): boolean => Boolean(storedInputs()?.decision);

/** For someone who signed up with a comparison open, but not through its own button. */
export function OpenComparison(): ReactNode {
  const t = useTranslations('account.welcome');
  if (!useSyncExternalStore(subscribe, isHeld, () => false)) return null;
  const action = (
    <LinkButton size="sm" variant="primary" href="/compare?save=1">
      {t('carry')}
    </LinkButton>
  );
  return (
    <Alert tone="accent" className="mb-6" title={t('open')} action={action}>
      {t('openText')}
    </Alert>
  );
}
