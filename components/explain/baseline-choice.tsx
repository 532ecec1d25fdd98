'use client';

import { ListFilter } from 'lucide-react';
import { useTranslations } from 'next-intl';
import { useRouter } from 'next/navigation';
import { useOptimistic, useState, useTransition, type ReactNode } from 'react';
import { otherBillsAction } from '@/app/support/actions';
import { periodName } from '@/components/pricing/period-name';
import { Button } from '@/components/ui/button';
import { Dialog } from '@/components/ui/dialog';
import { Problems } from '@/components/ui/form';
import { TextField } from '@/components/ui/inputs';
import { Pagination } from '@/components/ui/pagination';
import { Spinner } from '@/components/ui/progress';
import { useActionQuery } from '@/components/ui/use-action';
import { useDebounced } from '@/components/ui/use-debounced';
import { useFormats } from '@/components/ui/use-formats';
import type { Baseline } from '@/lib/server/support/compare-bills';
import { PRESSED } from './pressed';

function OtherBills({ billId, onChoose }: { billId: string; onChoose: (id: string) => void }): ReactNode {
  const t = useTranslations('support.difference');
  const f = useFormats();
  const [query, setQuery] = useState({ q: '', page: 1 });
  const { data, problems } = useActionQuery('otherBills', otherBillsAction, { id: billId, ...useDebounced(query) });
  return (
    <div className="space-y-3">
      <TextField
        type="search"
        hideLabel
        label={t('filter')}
        placeholder={t('filter')}
        maxLength={200}
        value={query.q}
        onChange={(q) => setQuery({ q, page: 1 })}
      />
      <Problems problems={problems} />
      {!data && problems.length === 0 && <Spinner />}
      {data?.rows.length === 0 && <p className="text-muted py-4 text-sm">{t('noOther')}</p>}
      <ul className="divide-y">
        {data?.rows.map((bill) => (
          <li key={bill.id}>
            <button
              type="button"
              onClick={() => onChoose(bill.id)}
              className="hover:bg-sunken flex w-full items-center justify-between gap-4 rounded-lg px-2 py-2 text-left text-sm"
            >
              <span>
                <span className="block font-medium">
                  {periodName(f, bill)} · {bill.point.name}
                </span>
                <span className="text-muted text-xs">
                  {bill.number} {bill.corrected && `· ${t('superseded')}`}
                </span>
              </span>
              <span className="whitespace-nowrap tabular-nums">
                {bill.kind === 'bill' ? f.euros(bill.gross) : t('correction')}
              </span>
            </button>
          </li>
        ))}
      </ul>
      {data && <Pagination page={data.page} hasNext={data.hasNext} onChange={(page) => setQuery({ ...query, page })} />}
    </div>
  );
}

interface BaselineChoiceProps {
  billId: string;
  baselines: Baseline[];
  chosen?: string;
}

/** Which bill to compare with. The choice lives in the address, as `?against=`. */
export function BaselineChoice({ billId, baselines, chosen }: BaselineChoiceProps): ReactNode {
  const t = useTranslations('support.difference');
  const router = useRouter();
  const [open, setOpen] = useState(false);
  const [pending, startTransition] = useTransition();
  const [shown, show] = useOptimistic(chosen);
  const choose = (id: string): void => {
    setOpen(false);
    startTransition(() => {
      show(id);
      router.replace(`?against=${id}`, { scroll: false });
    });
  };
  const isOther = shown !== undefined && !baselines.some(({ id }) => id === shown);
  return (
    <div role="group" aria-label={t('against')} className="flex flex-wrap items-center gap-2 print:hidden">
      {baselines.map(({ id, relation }) => (
        <Button key={id} size="sm" aria-pressed={id === shown} className={PRESSED} onClick={() => choose(id)}>
          {t(relation)}
        </Button>
      ))}
      <Dialog
        shape="sheet"
        title={t('against')}
        open={open}
        onOpenChange={setOpen}
        trigger={
          <Button size="sm" icon={<ListFilter />} aria-pressed={isOther} className={PRESSED}>
            {t('other')}
          </Button>
        }
      >
        <OtherBills billId={billId} onChoose={choose} />
      </Dialog>
      {pending && <Spinner />}
    </div>
  );
}
