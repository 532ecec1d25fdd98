import { Building2, MapPin, Receipt } from 'lucide-react';
import { useTranslations } from 'next-intl';
import Link from 'next/link';
import type { ReactNode } from 'react';
import { periodName } from '@/components/pricing/period-name';
import { useFormats } from '@/components/ui/use-formats';
import type { Hit, HitKind } from '@/lib/server/support/search';

const ICONS = { customers: Building2, points: MapPin, bills: Receipt };

/** Customers, points or bills, for a flush card. The whole row is a link, and the latest bill is one more. */
export function HitList({ kind, hits }: { kind: HitKind; hits: Hit[] }): ReactNode {
  const t = useTranslations('support.search');
  const f = useFormats();
  const Icon = ICONS[kind];
  return (
    <ul className="divide-y border-t text-sm">
      {hits.map(({ id, name, code, details, bill, points }) => {
        const billed = bill && `${periodName(f, bill)} · ${f.euros(bill.gross)}`;
        return (
          <li
            key={id}
            className="hover:bg-canvas focus-within:bg-canvas relative flex items-start gap-3 px-(--edge) py-3"
          >
            <Icon className="text-muted mt-0.5 size-4 shrink-0" />
            <div className="flex min-w-0 flex-1 flex-wrap items-center justify-between gap-x-6 gap-y-1">
              <div className="min-w-0 flex-1 basis-64">
                <Link
                  data-hit
                  href={`/support/${kind}/${id}`}
                  prefetch={false}
                  className="font-semibold after:absolute after:inset-0"
                >
                  {name}
                </Link>
                <p className="text-muted mt-0.5 text-xs leading-5">
                  {[code && `${kind === 'customers' ? 'IČO' : 'EIC'} ${code}`, ...details].filter(Boolean).join(' · ')}
                </p>
              </div>
              {points && <p className="text-muted">{t('pointCount', { count: points })}</p>}
              {bill && kind === 'bills' && <p className="tabular-nums">{billed}</p>}
              {bill && kind !== 'bills' && (
                <Link href={`/support/bills/${bill.id}`} prefetch={false} className="relative sm:text-right">
                  <span className="text-muted block text-xs">{t('latestBill')}</span>
                  <span className="link tabular-nums">{billed}</span>
                </Link>
              )}
            </div>
          </li>
        );
      })}
    </ul>
  );
}
