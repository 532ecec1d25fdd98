import { useState, type ReactNode } from 'react';
import { Pagination } from './pagination';
import { Table } from './table';

type PagedTableProps<Row> = Parameters<typeof Table<Row>>[0] & { rowsAPage?: number };

/** Pages through rows that are already in the browser. */
export function PagedTable<Row>({ rows, rowsAPage = 25, ...table }: PagedTableProps<Row>): ReactNode {
  const [wanted, setPage] = useState(1);
  const pageCount = Math.ceil(rows.length / rowsAPage);
  const page = Math.max(1, Math.min(wanted, pageCount));
  return (
    <>
      <Table {...table} rows={rows.slice((page - 1) * rowsAPage, page * rowsAPage)} />
      <Pagination page={page} pageCount={pageCount} onChange={setPage} />
    </>
  );
}
