'use client';

import { useTranslations } from 'next-intl';
import { useEffect, useState, type ReactNode } from 'react';
import { Alert } from '../alert';
import { Button } from '../button';
import { reloadKeepingInput, restoreInput, type Entry } from './across-reload';

/** For a page whose server has been upgraded since it was loaded. */
export function ReloadButton(): ReactNode {
  return <Button onClick={reloadKeepingInput}>{useTranslations('common.upgrade')('reload')}</Button>;
}

/** Puts back what `ReloadButton` kept, and shows whatever has no field any more. */
export function RestoredInput(): ReactNode {
  const t = useTranslations('common');
  const [left, setLeft] = useState<Entry[]>([]);
  useEffect(() => {
    // A browser may forbid storage.
    restoreInput().then(setLeft, () => undefined);
  }, []);
  if (left.length === 0) return null;
  const close = <Button onClick={() => setLeft([])}>{t('close')}</Button>;
  return (
    <Alert tone="warning" title={t('upgrade.left')} action={close} className="mb-6">
      {left.map(({ place, label, value }) => (
        <p key={place.join()} className="break-words whitespace-pre-wrap">
          {label}: {value}
        </p>
      ))}
    </Alert>
  );
}
