import { useTranslations } from 'next-intl';
import type { ReactNode } from 'react';
import { useUpload } from '@/components/decisions/editor/use-upload';
import { Alert } from '@/components/ui/alert';
import { Button } from '@/components/ui/button';
import { Disclosure } from '@/components/ui/disclosure';
import { FileDrop } from '@/components/ui/file-drop';
import { Problems } from '@/components/ui/form';
import { Progress } from '@/components/ui/progress';
import { SOURCE_LIMITS } from '@/lib/extraction/limits';
import type { Worded } from '@/lib/i18n/message';
import type { ReadPrices } from '@/lib/server/own-prices/read-prices';
import { SourceLine } from './price-field';

export type Read = Worded<ReadPrices>;

export function PriceUpload({ onRead }: { onRead: (read: Read) => void }): ReactNode {
  const t = useTranslations('ownPrices.upload');
  const upload = useUpload<Read>('/api/own-prices', { onSuccess: onRead });
  return (
    <div className="space-y-3">
      <FileDrop
        label={t('label')}
        hint={t('hint', { megabytes: SOURCE_LIMITS.megabytes })}
        accept=".pdf,.txt,.csv,.md,application/pdf,text/plain"
        disabled={upload.pending}
        onFiles={([file]) => file && upload.run(file)}
      />
      {upload.pending && <Progress label={t('reading')} value={upload.sent < 1 ? upload.sent : undefined} />}
      <Problems problems={upload.problems} />
    </div>
  );
}

/** What was read, and what in the file was passed over. */
export function ReadNotice({
  read: { fileName, remarks },
  onAnother,
}: {
  read: Read;
  onAnother: () => void;
}): ReactNode {
  const t = useTranslations('ownPrices.upload');
  const another = (
    <Button size="sm" onClick={onAnother}>
      {t('another')}
    </Button>
  );
  return (
    <div className="space-y-1">
      <Alert
        tone="success"
        title={<span className="wrap-anywhere">{t('read', { file: fileName })}</span>}
        action={another}
      >
        {t('check')}
      </Alert>
      {remarks.length > 0 && (
        <Disclosure title={t('remarks', { count: remarks.length })} open={remarks.length <= 2}>
          <ul className="space-y-2 text-xs leading-4.5">
            {remarks.map(({ line, message }, index) => (
              <li key={index} className="text-muted space-y-1">
                <p className="text-ink">{message}</p>
                {line && <SourceLine line={line} />}
              </li>
            ))}
          </ul>
        </Disclosure>
      )}
    </div>
  );
}
