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
import type { Column } from '@/lib/operator/import/columns';
import type { Mapping } from '@/lib/operator/import/mapping';
import type { IMPORT_LIMITS } from '@/lib/operator/import/sheet';
import type { ImportResult } from '@/lib/server/operator/import-points';
import { ImportMapping } from './import-mapping';
import { ImportCounts, ImportEffects, ImportProblems } from './import-preview';

interface Sent {
  file: File;
  mapping: Mapping;
  token?: string;
}

/** Shows what a spreadsheet would change, and sends it again to apply just that. */
export function SheetImport({
  limits,
  meanings,
}: {
  limits: typeof IMPORT_LIMITS;
  meanings: readonly Column[];
}): ReactNode {
  const t = useTranslations('operator.import');
  const [sent, setSent] = useState<Sent>();
  const [share, setShare] = useState(0);
  // It stays in sight while the preview is worked out again, so that a choice does not lose the keyboard's place.
  const [asked, setAsked] = useState<Worded<ImportResult>>();
  const post = (next: Sent) => {
    const form = new FormData();
    form.set('file', next.file);
    form.set('mapping', JSON.stringify(next.mapping));
    if (next.token) form.set('token', next.token);
    setSent(next);
    setShare(0);
    return postFiles<Worded<ImportResult>>('/api/network/import', form, setShare);
  };
  const send = useAction(post, { onSuccess: (answer) => setAsked(answer.applied ? undefined : answer) });
  const start = (file: File): void => {
    setAsked(undefined);
    // A mended file keeps what was said about its columns.
    send.run({ file, mapping: sent?.mapping ?? {} });
  };
  const result = send.pending ? undefined : send.data;
  const name = sent?.file.name ?? '';
  const previewAgain = sent?.token && (
    <Button size="sm" onClick={() => send.run({ ...sent, token: undefined })}>
      {t('again')}
    </Button>
  );
  const toPoints = (
    <LinkButton size="sm" href="/operator/points">
      {t('toPoints')}
    </LinkButton>
  );
  const isPreview = result && !result.applied && !result.obstacle && result.problemCount === 0;
  return (
    <>
      <Card className="space-y-4">
        <FileDrop
          label={t(result?.problemCount ? 'dropAgain' : 'drop')}
          hint={t('dropHint', limits)}
          disabled={send.pending}
          onFiles={([file]) => file && start(file)}
        />
        {send.pending && (
          <Progress label={t(sent?.token ? 'applying' : 'checking', { name })} value={share < 1 ? share : undefined} />
        )}
        <Problems problems={send.problems} action={previewAgain} />
        {result && result.problemCount > 0 && (
          <Alert tone="danger" title={t('problems', { name, count: result.causes.length })}>
            {t('problemsText')}
          </Alert>
        )}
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
          <Alert>{t('ignored', { names: result.ignored.join(', ') })}</Alert>
        )}
        {(isPreview || result?.applied) && result.atSeat.count > 0 && (
          <Alert tone="warning" title={t('atSeat', { count: result.atSeat.count })}>
            {t('atSeatText', {
              count: result.atSeat.count,
              rows: t('rows', {
                rows: result.atSeat.rows.join(', '),
                more: result.atSeat.count - result.atSeat.rows.length,
              }),
            })}
          </Alert>
        )}
        {result?.unchecked && <Alert>{t('unchecked')}</Alert>}
      </Card>
      {asked && sent && (
        <ImportMapping
          {...asked}
          meanings={meanings}
          mapping={sent.mapping}
          onChange={(mapping) => send.run({ file: sent.file, mapping })}
        />
      )}
      {result && result.problemCount > 0 && <ImportProblems causes={result.causes} />}
      {isPreview && sent && result.effects.length > 0 && (
        <ImportEffects name={name} {...result}>
          <Button variant="primary" onClick={() => send.run({ ...sent, token: result.token })}>
            {t('apply')}
          </Button>
        </ImportEffects>
      )}
    </>
  );
}
