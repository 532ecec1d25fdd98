'use client';

import { Check, CloudOff } from 'lucide-react';
import { useTranslations } from 'next-intl';
import { useRouter } from 'next/navigation';
import type { ReactNode } from 'react';
import { forkDraftAction } from '@/app/operator/decisions/actions';
import { Alert } from '@/components/ui/alert';
import { Button } from '@/components/ui/button';
import { Problems } from '@/components/ui/form';
import { Spinner } from '@/components/ui/progress';
import { useAction } from '@/components/ui/use-action';
import { useEditor } from '../form/context';
import { versionHref } from '../version-href';
import type { DraftState } from './use-draft';

export function SaveStatus({ state: { isSaved, problems, clash } }: { state: DraftState }): ReactNode {
  const t = useTranslations('decisions.editor.save');
  if (!isSaved && !problems && !clash) return <Spinner label={t('saving')} />;
  return (
    <span role="status" className="text-muted inline-flex items-center gap-2 text-sm">
      {isSaved ? <Check className="text-success size-4" /> : <CloudOff className="text-danger size-4" />}
      {t(isSaved ? 'saved' : 'unsaved')}
    </span>
  );
}

/** Why the draft is not being saved, with the ways out that lose nobody's work. */
export function SaveTrouble({
  id,
  state: { draft, problems, clash, takeTheirs },
}: {
  id: string;
  state: DraftState;
}): ReactNode {
  const t = useTranslations('decisions.editor.save');
  const router = useRouter();
  const { labels } = useEditor();
  const fork = useAction(forkDraftAction, { onSuccess: (created) => router.push(versionHref(created.id)) });
  if (!problems && !clash) return null;
  const keepMine = (
    <Button pending={fork.pending} onClick={() => fork.run({ id, ...draft })}>
      {t('fork')}
    </Button>
  );
  return (
    <div className="sticky top-2 z-20 mb-5 space-y-3">
      {clash ? (
        <Alert
          tone="danger"
          title={t('clash', { name: clash.by })}
          action={
            <>
              <Button onClick={takeTheirs}>{t('takeTheirs')}</Button>
              {keepMine}
            </>
          }
        >
          {clash.paths.slice(0, 5).map((path) => (
            <p key={path}>{labels.path(draft.decision, path)}</p>
          ))}
        </Alert>
      ) : (
        <Problems problems={problems ?? []} action={keepMine} />
      )}
      <Problems problems={fork.problems} />
    </div>
  );
}
