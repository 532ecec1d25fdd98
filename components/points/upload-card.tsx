import { useTranslations } from 'next-intl';
import { useState, type ReactNode } from 'react';
import { postFiles, uploadForm } from '@/components/readings/post-files';
import { ReadingsUpload } from '@/components/readings/readings-upload';
import { Alert } from '@/components/ui/alert';
import { Button, LinkButton } from '@/components/ui/button';
import { Card } from '@/components/ui/card';
import { FormActions, Problems } from '@/components/ui/form';
import { Progress } from '@/components/ui/progress';
import { useAction } from '@/components/ui/use-action';
import { useFormats } from '@/components/ui/use-formats';
import type { Worded } from '@/lib/i18n/message';
import type { ReadOptions } from '@/lib/readings/options';
import type { NewUpload } from '@/lib/server/points/store-readings';
import type { UploadResult } from '@/lib/server/points/upload-warnings';

interface Ready {
  files: File[];
  options: ReadOptions;
  eic?: string;
}

/** Reads files, and stores them at `url` once the user has seen what they hold. `eic` is the point's. */
export function UploadCard({
  url,
  eic,
  resultHref,
}: {
  url: string;
  eic: string | null;
  resultHref?: string;
}): ReactNode {
  const t = useTranslations('points.upload');
  const f = useFormats();
  const [ready, setReady] = useState<Ready>();
  const [round, setRound] = useState(0);
  const [progress, setProgress] = useState(0);
  const startAgain = (): void => {
    setReady(undefined);
    setRound(round + 1);
  };
  const store = useAction(
    ({ files, options, onConflict }: Ready & Pick<NewUpload, 'onConflict'>) => {
      const form = uploadForm(files, options);
      if (onConflict) form.set('onConflict', onConflict);
      return postFiles<Worded<UploadResult>>(url, form, setProgress);
    },
    { refresh: true, onSuccess: ({ status }) => status !== 'conflict' && startAgain() },
  );
  const result = store.pending ? undefined : store.data;
  const foreign = ready?.eic && eic && ready.eic !== eic ? ready.eic : undefined;
  return (
    <Card title={t('title')} description={t('text')}>
      <div className="space-y-4">
        {result?.status === 'stored' && (
          <Alert
            tone="success"
            action={
              resultHref && (
                <LinkButton size="sm" href={resultHref}>
                  {t('seeCost')}
                </LinkButton>
              )
            }
          >
            {t('stored', { from: f.day(result.from), to: f.day(result.to) })}
          </Alert>
        )}
        {result?.status === 'unchanged' && <Alert tone="success">{t('unchanged')}</Alert>}
        {result?.warnings.map((warning) => (
          <div key={warning} role="alert">
            <Alert tone="warning">{warning}</Alert>
          </div>
        ))}
        <ReadingsUpload
          key={round}
          onReading={(reading, upload) => {
            store.reset();
            setReady(reading && { ...upload, eic: reading.eic });
          }}
        />
        {foreign && <Alert tone="warning">{t('otherEic', { file: foreign, point: eic ?? '' })}</Alert>}
        <Problems problems={store.problems} />
        {store.pending && <Progress label={t('saving')} value={progress < 1 ? progress : undefined} />}
        {ready && result?.status === 'conflict' && (
          <div role="alert">
            <Alert tone="warning" title={result.summary}>
              <ul className="my-1 list-disc pl-5 tabular-nums">
                {result.examples.map((example) => (
                  <li key={example}>{example}</li>
                ))}
              </ul>
              {t('conflict')}
            </Alert>
            <FormActions>
              <Button onClick={() => store.run({ ...ready, onConflict: 'keep' })}>{t('keep')}</Button>
              <Button variant="primary" onClick={() => store.run({ ...ready, onConflict: 'replace' })}>
                {t('replace')}
              </Button>
            </FormActions>
          </div>
        )}
        {ready && result?.status !== 'conflict' && (
          <FormActions>
            <Button variant="primary" pending={store.pending} onClick={() => store.run(ready)}>
              {t(foreign ? 'saveAnyway' : 'save')}
            </Button>
          </FormActions>
        )}
      </div>
    </Card>
  );
}
