'use client';

import clsx from 'clsx';
import { Pencil, Plus, Trash2 } from 'lucide-react';
import { useTranslations } from 'next-intl';
import { useState, type ReactNode } from 'react';
import { Badge } from '@/components/ui/badge';
import { Button, IconButton } from '@/components/ui/button';
import { Card } from '@/components/ui/card';
import { ConfirmDialog } from '@/components/ui/confirm-dialog';
import { Dialog } from '@/components/ui/dialog';
import { Form, FormActions, SubmitButton } from '@/components/ui/form';
import { useAction } from '@/components/ui/use-action';
import { useFormats } from '@/components/ui/use-formats';
import type { ActionResult } from '@/lib/core/action-result';
import { addDays, type Day } from '@/lib/core/calendar';
import { contractOn, type Contract } from '@/lib/points/contracts';
import type { Offer } from '@/lib/server/compare/offer';
import { contractOfDraft, draftOf } from './contract-draft';
import { ContractFields } from './contract-fields';
import { useTerms } from './use-terms';

export interface HistoryEditing {
  /** The point's, which both actions get. */
  id: string;
  /** Its operator's, oldest first. */
  offers: Offer[];
  save: (input: Contract & { id: string; replaces?: Day }) => Promise<ActionResult<unknown>>;
  remove: (input: { id: string; from: Day }) => Promise<ActionResult<unknown>>;
}

interface Opened {
  start: Pick<Contract, 'from'> & Partial<Contract>;
  replaces?: Day;
}

function ContractForm({ id, offers, save, start, replaces, close }: HistoryEditing & Opened & { close(): void }) {
  const t = useTranslations();
  const { from, rate, point } = start;
  const [draft, setDraft] = useState(() => draftOf(from, rate && point ? { rate, point } : undefined));
  const saving = useAction(save, { success: t('points.contract.saved'), refresh: true, onSuccess: close });
  return (
    <Form action={saving} onSubmit={() => saving.run({ id, replaces, ...contractOfDraft(offers, draft) })}>
      <ContractFields offers={offers} value={draft} onChange={setDraft} />
      <FormActions>
        <Button onClick={close}>{t('common.cancel')}</Button>
        <SubmitButton>{t('common.save')}</SubmitButton>
      </FormActions>
    </Form>
  );
}

function RemoveContract({ id, remove, from }: HistoryEditing & { from: Day }): ReactNode {
  const t = useTranslations();
  const day = useFormats().day(from);
  const removing = useAction(remove, { success: t('points.contract.removed'), refresh: true });
  return (
    <ConfirmDialog
      danger
      trigger={<IconButton label={t('points.contract.remove', { day })} icon={<Trash2 />} />}
      title={t('points.contract.remove', { day })}
      description={t('points.contract.removeText')}
      confirmLabel={t('common.remove')}
      action={removing}
      input={{ id, from }}
    />
  );
}

interface ContractHistoryProps {
  title: ReactNode;
  description?: ReactNode;
  /** Oldest first. */
  history: Contract[];
  today: Day;
  /** Without it the history can only be read. */
  editing?: HistoryEditing;
  actions?: ReactNode;
}

/** A point's dated contracts, newest first, with what each changed set off. */
export function ContractHistory({ history, today, editing, actions, ...card }: ContractHistoryProps): ReactNode {
  const t = useTranslations('points.contract');
  const f = useFormats();
  const { ofContract } = useTerms();
  const [opened, setOpened] = useState<Opened>();
  const current = contractOn(history, today);
  const add = editing && (
    <Button size="sm" icon={<Plus />} onClick={() => setOpened({ start: { ...history.at(-1), from: today } })}>
      {t('add')}
    </Button>
  );
  const entries = history.map((contract, index) => {
    const { from } = contract;
    const [before, next] = [history[index - 1], history[index + 1]];
    const earlier = before && ofContract(before);
    return (
      <li key={from} className="group relative border-l-2 pb-5 pl-5 last:border-transparent last:pb-0">
        <span
          className={clsx(
            'ring-surface absolute top-1 -left-[7px] size-3 rounded-full ring-4',
            contract === current ? 'bg-accent' : 'bg-line-strong',
          )}
        />
        <div className="flex items-start justify-between gap-2">
          <p className="flex flex-wrap items-center gap-x-2 text-sm font-medium">
            {next ? `${f.day(from)} – ${f.day(addDays(next.from, -1))}` : t('since', { day: f.day(from) })}
            {contract === current && <Badge tone="accent">{t('current')}</Badge>}
            {from > today && <Badge>{t('future')}</Badge>}
          </p>
          {editing && (
            <div className="-my-2 -mr-2 flex">
              <IconButton
                label={t('edit', { day: f.day(from) })}
                icon={<Pencil />}
                onClick={() => setOpened({ start: contract, replaces: from })}
              />
              {history.length > 1 && <RemoveContract {...editing} from={from} />}
            </div>
          )}
        </div>
        <dl className="mt-2 flex flex-wrap gap-x-6 gap-y-2 text-sm">
          {ofContract(contract).map(({ label, value }) => {
            const changed = earlier && !earlier.some((term) => term.label === label && term.value === value);
            return (
              <div key={label}>
                <dt className="text-muted text-xs">{label}</dt>
                <dd>{changed ? <strong className="text-accent font-semibold">{value}</strong> : value}</dd>
              </div>
            );
          })}
        </dl>
      </li>
    );
  });
  return (
    <Card
      {...card}
      actions={
        (add || actions) && (
          <>
            {actions}
            {add}
          </>
        )
      }
    >
      {history.length > 0 ? (
        <ol className="ml-1.5 pt-1">{entries.reverse()}</ol>
      ) : (
        <p className="text-sm">{t('none')}</p>
      )}
      {editing && opened && (
        <Dialog
          open
          shape="wide"
          onOpenChange={() => setOpened(undefined)}
          title={opened.replaces ? t('edit', { day: f.day(opened.replaces) }) : t('add')}
          description={t('recordOnly')}
        >
          <ContractForm {...editing} {...opened} close={() => setOpened(undefined)} />
        </Dialog>
      )}
    </Card>
  );
}
