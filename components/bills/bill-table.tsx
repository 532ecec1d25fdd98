import { Download } from 'lucide-react';
import { useTranslations } from 'next-intl';
import Link from 'next/link';
import type { ReactNode } from 'react';
import { periodName } from '@/components/quote/period-name';
import { Badge } from '@/components/ui/badge';
import { LinkButton } from '@/components/ui/button';
import { Pagination } from '@/components/ui/pagination';
import { Table, type Column } from '@/components/ui/table';
import { useFormats } from '@/components/ui/use-formats';
import type { BillSummary } from '@/lib/server/billing/list-bills';
import type { Page } from '@/lib/server/paging';

interface BillTableProps {
  bills: Page<BillSummary>;
  /** Where this reader's bills lie, such as `/account/bills`. */
  base: string;
  /** Names each bill's customer under its point, in place of the EIC. */
  withCustomer?: boolean;
  empty: ReactNode;
}

/** A page of bills, for a flush card. */
export function BillTable({ bills, base, withCustomer, empty }: BillTableProps): ReactNode {
  const t = useTranslations('bills');
  const f = useFormats();
  const columns: Column<BillSummary>[] = [
    {
      header: t('column.number'),
      cell: ({ id, number, kind, corrected }) => (
        <span className="flex flex-wrap items-center gap-x-2 gap-y-1">
          <Link href={`${base}/${id}`} prefetch={false} className="link font-medium tabular-nums">
            {number}
          </Link>
          {kind !== 'bill' && <Badge tone="accent">{t(`badge.${kind}`)}</Badge>}
          {corrected && <Badge>{t('badge.corrected')}</Badge>}
        </span>
      ),
    },
    {
      header: t('party.point'),
      cell: ({ point, customer }) => (
        <>
          {point.name}
          <span className="text-muted block text-xs">{withCustomer ? customer.name : point.eic}</span>
        </>
      ),
    },
    { header: t('column.period'), cell: (bill) => periodName(f, bill) },
    { header: t('column.net'), numeric: true, cell: ({ net }) => <span className="text-muted">{f.euros(net)}</span> },
    { header: t('column.gross'), numeric: true, cell: ({ gross }) => <b className="font-medium">{f.euros(gross)}</b> },
    {
      header: 'PDF',
      hideHeader: true,
      numeric: true,
      cell: ({ id, number }) => (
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
      ),
    },
  ];
  return (
    <>
      <Table
        stack
        caption={t('list.title')}
        columns={columns}
        rows={bills.rows}
        rowKey={({ id }) => id}
        empty={empty}
      />
      <Pagination page={bills.page} hasNext={bills.hasNext} />
    </>
  );
}
