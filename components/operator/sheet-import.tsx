'use client';

import { useTranslations } from 'next-intl';
import { useState, type ReactNode } from 'react';
import { postFiles } from '@/components/readings/post-files';
import { Alert } from '@/components/ui/alert';
import { Button, LinkButton } from '@/components/ui/button';
import { Card } from '@/components/ui/card';
import { FileDrop } from '@/components/ui/file-drop';
import { Problems } from '@/components/ui/form';
import { Progress } from '@/components/ui/progress';
import { useAction } from '@/components/ui/use-action';
import type { Worded } from '@/lib/i18n/message';
import type { IMPORT_LIMITS } from '@/lib/operator/import/sheet';
import type { ImportResult } from '@/lib/server/operator/import-points';
import { ImportCounts, ImportEffects, ImportProblems } from './import-preview';

interface Sent {
  file: File;
  token?: string;
}

/** Shows what a spreadsheet would change, and sends it again to apply just that. */
export function SheetImport({ limits }: { limits: typeof IMPORT_LIMITS }): ReactNode {
  const t = useTranslations('operator.import');
  const [sent, setSent] = useState<Sent>();
  const [share, setShare] = useState(0);
  const send = useAction((next: Sent) => {
    const form = new FormData();
    form.set('file', next.file);
    if (next.token) form.set('token', next.token);
    setSent(next);
    setShare(0);
    return postFiles<Worded<ImportResult>>('/api/network/import', form, setShare);
  });
  const result = send.pending ? undefined : send.data;
  const name = sent?.file.name ?? '';
  const previewAgain = sent?.token && (
    <Button size="sm" onClick={() => send.run({ file: sent.file })}>
      {t('again')}
    </Button>
  );
  const toPoints = (
    <LinkButton size="sm" href="/operator/points">
      {t('toPoints')}
    </LinkButton>
  );
  const isPreview = result && !result.applied && result.problemCount === 0;
  return (
    <>
      <Card className="space-y-4">
        <FileDrop
          label={t(result?.problemCount ? 'dropAgain' : 'drop')}
          hint={t('dropHint', limits)}
          disabled={send.pending}
          onFiles={([file]) => file && send.run({ file })}
        />
        {send.pending && (
          <Progress label={t(sent?.token ? 'applying' : 'checking', { name })} value={share < 1 ? share : undefined} />
        )}
        <Problems problems={send.problems} action={previewAgain} />
        {result?.applied && (
          <>
            <Alert tone="success" title={t('done', { name })} action={toPoints} />
            <ImportCounts counts={result.counts} />
          </>
        )}
        {isPreview && result.effects.length === 0 && (
          <Alert tone="success" title={t('nothing')} action={toPoints}>
            {t('nothingText', { name })}
          </Alert>
        )}
        {result && !result.applied && result.ignored.length > 0 && (
          <Alert tone="warning">{t('ignored', { names: result.ignored.join(', ') })}</Alert>
        )}
      </Card>
      {result && result.problemCount > 0 && <ImportProblems name={name} {...result} />}
      {isPreview && sent && result.effects.length > 0 && (
        <ImportEffects name={name} {...result}>
          <Button variant="primary" onClick={() => send.run({ file: sent.file, token: result.token })}>
            {t('apply')}
          </Button>
        </ImportEffects>
      )}
    </>
  );
}
