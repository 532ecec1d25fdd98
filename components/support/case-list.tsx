import { Lock } from 'lucide-react';
import { useTranslations } from 'next-intl';
import Link from 'next/link';
import type { ReactNode } from 'react';
import { useFormats } from '@/components/ui/use-formats';
import type { CaseSummary } from '@/lib/server/support/list-cases';
import { CaseStatus } from './case-status';

/** For a flush card. */
export function CaseList({ cases }: { cases: CaseSummary[] }): ReactNode {
  const t = useTranslations('support.case');
  const f = useFormats();
  return (
    <ul className="divide-y text-sm not-first:border-t">
      {cases.map(({ id, subject, status, asked, updatedAt, customer, billNumber, latest }) => (
        <li key={id} className="hover:bg-canvas focus-within:bg-canvas relative px-(--edge) py-3">
          <div className="flex flex-wrap items-center gap-x-3 gap-y-1">
            <Link
              data-hit
              href={`/support/cases/${id}`}
              prefetch={false}
              className="min-w-0 font-semibold after:absolute after:inset-0"
            >
              {subject}
            </Link>
            <CaseStatus status={status} asked={asked} />
            <span className="text-muted text-xs sm:ml-auto">{f.instant(updatedAt)}</span>
          </div>
          <p className="text-muted mt-0.5 text-xs leading-5">
            {[customer, billNumber && t('ofBill', { number: billNumber })].filter(Boolean).join(' · ')}
          </p>
          <p className="mt-1 truncate">
            {latest?.kind === 'note' && (
              <Lock aria-label={t('kind.note')} className="text-warning mr-1.5 inline size-3.5" />
            )}
            {latest?.text.slice(0, 300)}
          </p>
        </li>
      ))}
    </ul>
  );
}
