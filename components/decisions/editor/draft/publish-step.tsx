'use client';

import { CircleAlert, CircleCheck, Send } from 'lucide-react';
import { useTranslations } from 'next-intl';
import { useMemo, useState, type ReactNode } from 'react';
import { publishDraftAction, returnDraftAction } from '@/app/operator/decisions/actions';
import { Alert } from '@/components/ui/alert';
import { Button } from '@/components/ui/button';
import { Card } from '@/components/ui/card';
import { Checkbox } from '@/components/ui/choices';
import { Form, FormActions, Problems, SubmitButton } from '@/components/ui/form';
import { TextField } from '@/components/ui/inputs';
import { toast } from '@/components/ui/toast';
import { useAction } from '@/components/ui/use-action';
import { useFormats } from '@/components/ui/use-formats';
import type { Worded } from '@/lib/i18n/message';
import type { OpenedDraft } from '@/lib/server/decisions/open-version';
import { decisionSchema } from '@/lib/tariff/decision-schema';
import { openFlags } from '@/lib/tariff/draft';
import { RateOverview } from '../../rate-overview';
import { Findings } from './findings';
import type { DraftState } from './use-draft';

function Gate({ passed, onOpen, children }: { passed: boolean; onOpen: () => void; children: string }): ReactNode {
  return (
    <li className="flex items-start gap-2.5">
      {passed ? (
        <CircleCheck className="text-success mt-0.5 size-4 shrink-0" />
      ) : (
        <CircleAlert className="text-danger mt-0.5 size-4 shrink-0" />
      )}
      {passed ? (
        children
      ) : (
        <button type="button" className="link text-left" onClick={onOpen}>
          {children}
        </button>
      )}
    </li>
  );
}

interface PublishStepProps {
  opened: Worded<OpenedDraft>;
  state: DraftState;
  warnings: Parameters<typeof Findings>[0]['findings'];
  onStep: (step: 'review' | 'check') => void;
}

export function PublishStep({ opened, state, warnings, onStep }: PublishStepProps): ReactNode {
  const t = useTranslations('decisions.editor.publish');
  const f = useFormats();
  const { id, requireApproval, submittedBy, submittedByMe } = opened;
  const { draft, report, revision, isSaved } = state;
  const [accepted, setAccepted] = useState(false);
  const [note, setNote] = useState(opened.note ?? '');
  const publish = useAction(publishDraftAction, {
    refresh: true,
    onSuccess: ({ published }) => toast(t(published ? 'published' : 'submitted')),
  });
  const takeBack = useAction(returnDraftAction, { refresh: true });
  const [flags, errors] = [openFlags(draft.marks).length, report.errors.length];
  const awaiting = submittedBy !== undefined;
  const waitsForOther = awaiting && submittedByMe && requireApproval;
  const decision = useMemo(() => decisionSchema.safeParse(draft.decision).data, [draft.decision]);
  return (
    <div className="grid grid-cols-1 items-start gap-6 lg:grid-cols-[minmax(0,3fr)_minmax(0,2fr)]">
      {decision && <RateOverview decision={decision} />}
      <Card title={t(report.isCorrection ? 'titleCorrection' : 'title')} description={t('intro')}>
        <Form
          action={publish}
          className="space-y-5"
          onSubmit={() => publish.run({ id, revision, accepted: accepted ? warnings.length : 0, note })}
        >
          <ul className="space-y-2 text-sm">
            <Gate passed={flags === 0} onOpen={() => onStep('review')}>
              {t('flags', { count: flags })}
            </Gate>
            <Gate passed={errors === 0} onOpen={() => onStep('check')}>
              {t('errors', { count: errors })}
            </Gate>
          </ul>
          {report.outcome.length > 0 && (
            <div className="bg-canvas rounded-xl p-4 text-sm leading-6">
              <h3 className="mb-1 font-medium">{t('outcome')}</h3>
              {report.outcome.map(({ number, days }) => (
                <p key={number}>
                  {days
                    ? t('inForce', { number, from: f.day(days.from), to: f.day(days.to) })
                    : t('replaced', { number })}
                </p>
              ))}
              {report.isCorrection && <p className="text-muted">{t('billsStay')}</p>}
            </div>
          )}
          {warnings.length > 0 && (
            <div className="space-y-2">
              <Findings findings={warnings} tone="warning" />
              {!waitsForOther && (
                <Checkbox
                  name="accepted"
                  label={t('accept', { count: warnings.length })}
                  value={accepted}
                  onChange={setAccepted}
                />
              )}
            </div>
          )}
          {report.isCorrection && (
            <TextField
              name="note"
              label={t('note')}
              maxLength={500}
              readOnly={awaiting}
              value={note}
              onChange={setNote}
            />
          )}
          {requireApproval && (
            <Alert>
              {t(waitsForOther ? 'waiting' : awaiting ? 'yourTurn' : 'needsApproval', { name: submittedBy ?? '' })}
            </Alert>
          )}
          <Problems problems={takeBack.problems} />
          <FormActions>
            {awaiting && (
              <Button pending={takeBack.pending} onClick={() => takeBack.run({ id, revision })}>
                {t('return')}
              </Button>
            )}
            {!waitsForOther && (
              <SubmitButton icon={<Send />} disabled={!isSaved || flags + errors > 0}>
                {t(awaiting ? 'approve' : requireApproval ? 'submit' : 'publish')}
              </SubmitButton>
            )}
          </FormActions>
        </Form>
      </Card>
    </div>
  );
}
