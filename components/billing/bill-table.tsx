import { Download } from 'lucide-react';
import { useTranslations } from 'next-intl';
import Link from 'next/link';
import type { ReactNode } from 'react';
import { periodName } from '@/components/pricing/period-name';
import { Badge } from '@/components/ui/badge';
import { LinkButton } from '@/components/ui/button';
import { Pagination } from '@/components/ui/pagination';
import { TableFrame, Td, Th } from '@/components/ui/table';
import { useFormats } from '@/components/ui/use-formats';
import type { BillSummary } from '@/lib/server/billing/list-bills';
import type { Page } from '@/lib/server/platform/paging';

interface BillTableProps {
  bills: Page<BillSummary>;
  /** Where this reader's bills lie, such as `/account/bills`. */
  base: string;
  /** Names each bill's customer under its point, in place of the EIC. */
  withCustomer?: boolean;
  empty: ReactNode;
}

/** A page of bills, for a flush card. On a phone a bill takes two lines: number and amount, point and period. */
export function BillTable({ bills, base, withCustomer, empty }: BillTableProps): ReactNode {
  const t = useTranslations('billing');
  const f = useFormats();
  if (bills.rows.length === 0) return empty;
  return (
    <>
      <TableFrame caption={t('list.title')}>
        <thead className="max-sm:hidden">
          <tr>
            <Th>{t('column.number')}</Th>
            <Th>{t('party.point')}</Th>
            <Th>{t('column.period')}</Th>
            <Th numeric>{t('column.net')}</Th>
            <Th numeric>{t('column.gross')}</Th>
            <Th>
              <span className="sr-only">PDF</span>
            </Th>
          </tr>
        </thead>
        <tbody>
          {bills.rows.map(({ id, number, kind, corrected, point, customer, ...bill }) => (
            <tr
              key={id}
              className="grid-cols-[1fr_auto] gap-x-4 gap-y-1 max-sm:grid max-sm:px-(--edge) max-sm:py-3 max-sm:*:p-0!"
            >
              <Td>
                <span className="flex flex-wrap items-center gap-x-2 gap-y-1">
                  <Link href={`${base}/${id}`} prefetch={false} className="link font-medium tabular-nums">
                    {number}
                  </Link>
                  {kind !== 'bill' && <Badge tone="accent">{t(`badge.${kind}`)}</Badge>}
                  {corrected && <Badge>{t('badge.corrected')}</Badge>}
                </span>
              </Td>
              <Td className="order-1">
                {point.name}
                <span className="text-muted block text-xs">{withCustomer ? customer.name : point.eic}</span>
              </Td>
              <Td className="max-sm:text-muted order-1 max-sm:max-w-36 max-sm:text-right">{periodName(f, bill)}</Td>
              <Td numeric className="text-muted max-sm:hidden">
                {f.euros(bill.net)}
              </Td>
              <Td numeric className="font-medium">
                {f.euros(bill.gross)}
              </Td>
              <Td numeric className="max-sm:hidden">
                <LinkButton
                  download
                  href={`/api/bills/${id}/pdf`}
                  variant="ghost"
                  size="sm"
                  icon={<Download />}
                  aria-label={t('view.pdfOf', { number })}
                >
                  PDF
                </LinkButton>
              </Td>
            </tr>
          ))}
        </tbody>
      </TableFrame>
      <Pagination page={bills.page} hasNext={bills.hasNext} />
    </>
  );
}
