'use client';

import { useTranslations } from 'next-intl';
import type { ReactNode } from 'react';
import { FileDrop } from '@/components/ui/file-drop';
import { Problems } from '@/components/ui/form';
import { Progress } from '@/components/ui/progress';
import { SOURCE_LIMITS } from '@/lib/extraction/limits';
import { useUpload } from './use-upload';

interface UploadBoxProps {
  label: string;
  hint: string;
  accept: string;
  upload: ReturnType<typeof useUpload<never>> | ReturnType<typeof useUpload<{ id: string }>>;
}

export function UploadBox({ upload, ...drop }: UploadBoxProps): ReactNode {
  const t = useTranslations('decisions.editor.upload');
  const sending = upload.sent < 1;
  return (
    <div className="space-y-3">
      <FileDrop {...drop} disabled={upload.pending} onFiles={([file]) => file && upload.run(file)} />
      {upload.pending && (
        <Progress label={t(sending ? 'sending' : 'reading')} value={sending ? upload.sent : undefined} />
      )}
      <Problems problems={upload.problems} />
    </div>
  );
}

export const TEXT_FILES = '.pdf,.txt,.md,application/pdf,text/plain';

export function AttachSource({ id }: { id: string }): ReactNode {
  const t = useTranslations('decisions.editor.upload');
  const upload = useUpload<never>(`/api/decisions/${id}/source`, { refresh: true, success: t('attached') });
  return (
    <UploadBox
      upload={upload}
      label={t('attach')}
      hint={t('attachHint', { megabytes: SOURCE_LIMITS.megabytes })}
      accept={TEXT_FILES}
    />
  );
}
