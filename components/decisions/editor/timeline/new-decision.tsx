'use client';

import { Copy, FilePlus } from 'lucide-react';
import { useTranslations } from 'next-intl';
import { useRouter } from 'next/navigation';
import type { ReactNode } from 'react';
import { createBlankDraftAction, deriveDraftAction } from '@/app/operator/decisions/actions';
import { Button } from '@/components/ui/button';
import { Card } from '@/components/ui/card';
import { Problems } from '@/components/ui/form';
import { useAction } from '@/components/ui/use-action';
import { SOURCE_LIMITS } from '@/lib/extraction/limits';
import type { ShortForm } from '@/lib/tariff/short-form/form';
import { TEXT_FILES, UploadBox } from '../upload-box';
import { useUpload } from '../use-upload';
import { versionHref } from '../version-href';
import { QuickDraft } from './quick-draft';

interface NewDecisionProps {
  latest?: { id: string; number: string };
  /** What the short form opens with. */
  form: ShortForm;
}

export function NewDecision({ latest, form }: NewDecisionProps): ReactNode {
  const t = useTranslations('decisions.editor.upload');
  const router = useRouter();
  const open = { onSuccess: ({ id }: { id: string }) => router.push(versionHref(id)) };
  const upload = useUpload<{ id: string }>('/api/decisions', open);
  const copy = useAction(deriveDraftAction, open);
  const start = useAction(createBlankDraftAction, open);
  return (
    <Card title={t('title')}>
      <div className="space-y-3">
        <UploadBox
          upload={upload}
          label={t('label')}
          hint={t('hint', { megabytes: SOURCE_LIMITS.megabytes })}
          accept={`${TEXT_FILES},.json`}
        />
        <div className="flex flex-wrap items-center gap-2">
          <QuickDraft initial={form} />
          {latest && (
            <Button
              size="sm"
              icon={<Copy />}
              pending={copy.pending}
              onClick={() => copy.run({ id: latest.id, as: 'copy' })}
            >
              {t('copy', { number: latest.number })}
            </Button>
          )}
          <Button size="sm" icon={<FilePlus />} pending={start.pending} onClick={() => start.run({})}>
            {t('blank')}
          </Button>
          <a className="link ml-auto text-sm" href="/api/v1/decision-schema" download="decision.schema.json">
            {t('schema')}
          </a>
        </div>
        <Problems problems={[...copy.problems, ...start.problems]} />
      </div>
    </Card>
  );
}
