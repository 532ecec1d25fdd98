'use client';

import { Download, Trash2, Undo2 } from 'lucide-react';
import { useTranslations } from 'next-intl';
import { useRouter } from 'next/navigation';
import { useCallback, useMemo, useRef, useState, type ReactNode } from 'react';
import { deleteDraftAction } from '@/app/operator/decisions/actions';
import { Alert } from '@/components/ui/alert';
import { Badge, type Tone } from '@/components/ui/badge';
import { IconButton, LinkButton } from '@/components/ui/button';
import { Card } from '@/components/ui/card';
import { ConfirmDialog } from '@/components/ui/confirm-dialog';
import { Dialog } from '@/components/ui/dialog';
import { PageHeader } from '@/components/ui/page-header';
import { Tabs } from '@/components/ui/tabs';
import { useAction } from '@/components/ui/use-action';
import { useFormats } from '@/components/ui/use-formats';
import { isDay } from '@/lib/core/calendar';
import type { Worded } from '@/lib/i18n/message';
import type { OpenedDraft } from '@/lib/server/decisions/open-version';
import { openFlags } from '@/lib/tariff/draft';
import { priceUnits } from '@/lib/tariff/prices';
import type { Shape } from '@/lib/tariff/shape';
import { VersionComparison } from '../compare/version-comparison';
import { EditorContext, type Editor } from '../form/context';
import { AttachSource } from '../upload-box';
import { useLabels } from '../use-labels';
import { DECISIONS_HREF } from '../version-href';
import { CheckStep } from './check-step';
import { EditStep } from './edit-step';
import { PublishStep } from './publish-step';
import { ReviewStep } from './review-step';
import { SaveStatus, SaveTrouble } from './save-state';
import { SourcePane, type Pointer } from './source-pane';
import { useDraft } from './use-draft';

const STEPS = ['review', 'edit', 'check', 'compare', 'publish'] as const;
type Step = (typeof STEPS)[number];

interface DraftEditorProps {
  opened: Worded<OpenedDraft>;
  shape: Shape;
  /** It comes from the short form, so it opens where it is published. */
  ready?: boolean;
}

export function DraftEditor({ opened, shape, ready }: DraftEditorProps): ReactNode {
  const t = useTranslations('decisions.editor');
  const f = useFormats();
  const router = useRouter();
  const { id, source, published, against } = opened;
  const state = useDraft(opened);
  const { draft, report, revision, change, undo } = state;
  const { operator, validFrom = '', validTo = '' } = draft.decision;
  const locked = opened.submittedBy !== undefined;
  const flags = openFlags(draft.marks).length;
  const [step, setStep] = useState<string>(locked || ready ? 'publish' : flags > 0 ? 'review' : 'edit');
  const [target, setTarget] = useState({ path: 'general' });
  const [pointer, setPointer] = useState<Pointer>();
  const [sheetOpen, setSheetOpen] = useState(false);
  const aside = useRef<HTMLDivElement>(null);
  const remove = useAction(deleteDraftAction, {
    success: t('draft.deleted'),
    onSuccess: () => router.push(DECISIONS_HREF),
  });

  const showLine = useCallback<Editor['showLine']>((line, figure, open) => {
    setPointer({
      line,
      figure: typeof figure === 'string' || typeof figure === 'number' ? String(figure).replace('.', ',') : undefined,
    });
    if (open && !aside.current?.offsetParent) setSheetOpen(true);
  }, []);
  const labels = useLabels(shape);
  const editor = useMemo<Editor>(
    () => ({
      draft,
      shape,
      labels,
      change,
      showLine,
      units: priceUnits(draft.decision),
      errors: report.errors.map(({ field, message }) => ({ field, text: message })),
      warnings: report.warnings.map(({ field, line, message }) => ({ field, line, text: message })),
      goTo: (path) => {
        setTarget({ path });
        setStep('edit');
      },
    }),
    [draft, shape, labels, change, showLine, report],
  );

  const besideText = (content: ReactNode): ReactNode => (
    <div className="grid grid-cols-1 items-start gap-6 lg:grid-cols-[10fr_12fr]">
      <div className="min-w-0">{content}</div>
      {source ? (
        <div ref={aside} className="bg-surface shadow-card sticky top-4 overflow-clip rounded-2xl border max-lg:hidden">
          <p className="text-muted truncate border-b px-4 py-2 text-xs font-medium">{source.fileName}</p>
          <SourcePane text={source.text} pointer={pointer} className="h-[calc(100dvh-4.5rem)]" />
        </div>
      ) : (
        <Card title={t('source.title')} description={t('draft.noText')}>
          <AttachSource id={id} />
        </Card>
      )}
    </div>
  );
  const content: Record<Step, ReactNode> = {
    review: besideText(<ReviewStep onDone={() => setStep('check')} />),
    edit: besideText(<EditStep target={target} locked={locked} />),
    check: besideText(<CheckStep id={id} revision={revision} />),
    compare: <VersionComparison id={id} revision={revision} published={published} against={against} shape={shape} />,
    publish: <PublishStep opened={opened} state={state} warnings={editor.warnings} onStep={setStep} />,
  };
  const counts: Partial<Record<Step, [number, Tone]>> = {
    review: [flags, 'warning'],
    check: report.errors.length > 0 ? [report.errors.length, 'danger'] : [report.warnings.length, 'warning'],
  };
  const tabs = STEPS.map((value) => {
    const [count, tone] = counts[value] ?? [0];
    const label = (
      <>
        {t(`step.${value}`)}
        {count > 0 && <Badge tone={tone}>{count}</Badge>}
      </>
    );
    return { value, label, content: content[value] };
  });

  return (
    <EditorContext value={editor}>
      <div data-wide>
        <PageHeader
          back={{ href: DECISIONS_HREF, label: t('list.title') }}
          title={draft.decision.number || t('draft.untitled')}
          description={[operator?.name, isDay(validFrom) && isDay(validTo) && `${f.day(validFrom)} – ${f.day(validTo)}`]
            .filter(Boolean)
            .join(' · ')}
          badge={
            <Badge tone={locked ? 'accent' : 'neutral'}>
              {t(locked ? 'status.awaiting' : report.isCorrection ? 'status.correction' : 'status.draft')}
            </Badge>
          }
          actions={
            <>
              <SaveStatus state={state} />
              <IconButton label={t('draft.undo')} icon={<Undo2 />} disabled={!undo} onClick={undo} />
              <LinkButton download href={`/api/decisions/${id}/export`} icon={<Download />}>
                JSON
              </LinkButton>
              <ConfirmDialog
                danger
                trigger={<IconButton label={t('draft.delete')} icon={<Trash2 />} />}
                title={t('draft.delete')}
                description={t('draft.deleteText')}
                confirmLabel={t('draft.delete')}
                action={remove}
                input={{ id, revision }}
              />
            </>
          }
        />
        <SaveTrouble id={id} state={state} />
        {locked && step === 'edit' && <Alert className="mb-5">{t('refusal.awaiting')}</Alert>}
        <Tabs label={t('draft.steps')} tabs={tabs} value={step} onChange={setStep} />
        {source && (
          <Dialog shape="sheet" title={t('source.title')} open={sheetOpen} onOpenChange={setSheetOpen}>
            <SourcePane text={source.text} pointer={pointer} className="-mx-3 h-[calc(100dvh-6rem)]" />
          </Dialog>
        )}
      </div>
    </EditorContext>
  );
}
