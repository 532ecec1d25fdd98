'use client';

import { useTranslations } from 'next-intl';
import { useState, type ReactNode } from 'react';
import { confirmDraft, confirmForm } from '@/app/compare/own-price-actions';
import { Button } from '@/components/ui/button';
import { Form, FormActions, SubmitButton } from '@/components/ui/form';
import { useAction, type ActionState } from '@/components/ui/use-action';
import type { Marks } from '@/lib/tariff/draft';
import type { OwnDraft, OwnPrices } from '@/lib/tariff/own-prices';
import type { ShortForm } from '@/lib/tariff/short-form/form';
import { formOf } from '@/lib/tariff/short-form/reopen';
import { DraftFields } from './draft-fields';
import { SourceContext } from './price-field';
import { PriceUpload, ReadNotice, type Read } from './price-upload';
import { ShortFormFields } from './short-form-fields';

export type Entered = { form: ShortForm } | { draft: OwnDraft };

export function enteredOf(initial: ShortForm | OwnPrices): Entered {
  if ('levyUnit' in initial) return { form: initial };
  const form = formOf(initial);
  return form ? { form } : { draft: initial };
}

export interface EditorProps {
  initial: ShortForm | OwnPrices;
  /** What was in the fields when the editor was last closed without confirming. */
  kept?: Work;
  onWork?: (work: Work) => void;
  onDone: (prices: OwnPrices) => void;
  onCancel: () => void;
  /** What `onDone` set going, where the prices are stored. */
  saving?: ActionState;
}

export interface Work {
  entered: Entered;
  read?: Read;
}

/** Marks go by a rate's place, so those after a removed rate move up with it. */
function marksAfter(marks: Marks, before: ShortForm, after: ShortForm): Marks {
  if (after.rates.length >= before.rates.length) return marks;
  const entries = Object.entries(marks).flatMap(([path, mark]) => {
    const [, index, field] = /^rates\.(\d+)\.(.*)/.exec(path) ?? [];
    const now = after.rates.findIndex((rate) => rate === before.rates[Number(index)]);
    return index === undefined ? [[path, mark]] : now < 0 ? [] : [[`rates.${now}.${field}`, mark]];
  });
  return Object.fromEntries(entries) as Marks;
}

const NO_SOURCE = { marks: {}, lines: {} };

/** Own prices, typed from an invoice or read from a file and confirmed beside their source. */
export default function OwnPricesEditor({ initial, kept, onWork, onDone, onCancel, saving }: EditorProps): ReactNode {
  const t = useTranslations('ownPrices');
  const common = useTranslations('common');
  const [work, setWork] = useState<Work>(() => kept ?? { entered: enteredOf(initial) });
  const [uploads, setUploads] = useState(0);
  const { entered, read } = work;
  const update = (next: Work): void => {
    setWork(next);
    onWork?.(next);
  };
  const [ofForm, ofDraft] = [
    useAction(confirmForm, { onSuccess: onDone }),
    useAction(confirmDraft, { onSuccess: onDone }),
  ];
  const confirming = 'form' in entered ? ofForm : ofDraft;
  const action = saving && !confirming.pending && confirming.problems.length === 0 ? saving : confirming;
  const submit = (): void => {
    if ('form' in entered) return ofForm.run(entered.form);
    const { levies, ...draft } = entered.draft;
    ofDraft.run({ draft, levies });
  };
  const take = (next: Read): void => {
    ofForm.reset();
    ofDraft.reset();
    setUploads(uploads + 1);
    // A list that does not say its region leaves the one that was chosen.
    const family = 'form' in entered ? entered.form.family : '';
    update({
      read: next,
      entered: 'form' in next ? { form: { ...next.form, family: next.form.family || family } } : { draft: next.draft },
    });
  };
  return (
    <SourceContext value={read ?? NO_SOURCE}>
      <div className="space-y-5">
        {read ? <ReadNotice read={read} onAnother={() => update({ entered })} /> : <PriceUpload onRead={take} />}
        {!read && 'form' in entered && (
          <p className="text-muted flex items-center gap-3 text-sm before:flex-1 before:border-t after:flex-1 after:border-t">
            {t('orType')}
          </p>
        )}
        <Form key={uploads} action={action} className="space-y-5 **:scroll-mb-32" onSubmit={submit}>
          {'form' in entered ? (
            <ShortFormFields
              form={entered.form}
              onChange={(form) =>
                update({
                  entered: { form },
                  read: read && { ...read, marks: marksAfter(read.marks, entered.form, form) },
                })
              }
            />
          ) : (
            <DraftFields draft={entered.draft} onChange={(draft) => update({ entered: { draft }, read })} />
          )}
          <p className="text-muted text-xs leading-4.5">{t('promise')}</p>
          <div className="bg-surface sticky -bottom-6 -mx-4 -mb-6 border-t px-4 pt-1 pb-3 sm:-mx-6 sm:px-6">
            <FormActions>
              <Button onClick={onCancel}>{common('cancel')}</Button>
              <SubmitButton>{t(read ? 'confirm' : 'use')}</SubmitButton>
            </FormActions>
          </div>
        </Form>
      </div>
    </SourceContext>
  );
}
