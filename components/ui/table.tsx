import clsx from 'clsx';
import type { ComponentProps, Key, ReactNode } from 'react';

const CELL = 'px-3 py-2.5 first:pl-[var(--edge,0px)] last:pr-[var(--edge,0px)] print:py-1';

export function Th({ numeric, className, ...rest }: ComponentProps<'th'> & { numeric?: boolean }): ReactNode {
  const look = rest.scope === 'row' ? 'font-medium' : 'align-bottom text-xs font-medium text-muted';
  return <th scope="col" className={clsx(CELL, look, numeric ? 'text-right' : 'text-left', className)} {...rest} />;
}

export function Td({ numeric, className, ...rest }: ComponentProps<'td'> & { numeric?: boolean }): ReactNode {
  return <td className={clsx(CELL, numeric && 'text-right whitespace-nowrap', className)} {...rest} />;
}

/** For rows laid out by hand with `Th` and `Td`. It scrolls sideways, by keyboard too, when it does not fit. */
export function TableFrame({ caption, className, children }: ComponentProps<'table'> & { caption: string }): ReactNode {
  return (
    <div
      role="group"
      aria-label={caption}
      tabIndex={0}
      className="relative overflow-x-auto -outline-offset-2 print:overflow-visible"
    >
      <table
        className={clsx(
          'w-full text-sm [&_tbody_tr]:border-t [&_tfoot]:font-semibold [&_tfoot_tr]:border-t',
          className,
        )}
      >
        <caption className="sr-only">{caption}</caption>
        {children}
      </table>
    </div>
  );
}

export interface Column<Row> {
  header: string;
  cell: (row: Row, index: number) => ReactNode;
  numeric?: boolean;
  /** The header is for screen readers only, as over a column of buttons. */
  hideHeader?: boolean;
  footer?: ReactNode;
}

interface TableProps<Row> {
  caption: string;
  columns: Column<Row>[];
  rows: readonly Row[];
  rowKey?: (row: Row) => Key;
  /** Shown in place of a table with no rows. */
  empty?: ReactNode;
  /** On a phone each row becomes a block of labelled values, instead of scrolling sideways. */
  stack?: boolean;
}

const STACKED_ROW = 'max-sm:block max-sm:py-2.5';
const STACKED_CELL = 'max-sm:flex max-sm:justify-between max-sm:gap-4 max-sm:px-[var(--edge,0px)] max-sm:py-1';
const STACKED_LABEL =
  'max-sm:text-right max-sm:before:text-left max-sm:before:text-muted max-sm:before:content-[attr(data-label)]';

export function Table<Row>({ caption, columns, rows, rowKey, empty, stack }: TableProps<Row>): ReactNode {
  if (rows.length === 0 && empty) return empty;
  const line = (key: Key, content: (column: Column<Row>) => ReactNode): ReactNode => (
    <tr key={key} className={clsx(stack && STACKED_ROW)}>
      {columns.map((column, index) => (
        <Td
          key={index}
          numeric={column.numeric}
          data-label={stack && !column.hideHeader ? column.header : undefined}
          className={clsx(stack && [STACKED_CELL, index > 0 && STACKED_LABEL])}
        >
          {stack ? <div className="min-w-0">{content(column)}</div> : content(column)}
        </Td>
      ))}
    </tr>
  );
  return (
    <TableFrame caption={caption}>
      <thead className={clsx(stack && 'max-sm:hidden')}>
        <tr>
          {columns.map(({ header, numeric, hideHeader }, index) => (
            <Th key={index} numeric={numeric}>
              {hideHeader ? <span className="sr-only">{header}</span> : header}
            </Th>
          ))}
        </tr>
      </thead>
      <tbody>{rows.map((row, index) => line(rowKey?.(row) ?? index, ({ cell }) => cell(row, index)))}</tbody>
      {columns.some(({ footer }) => footer !== undefined) && <tfoot>{line('footer', ({ footer }) => footer)}</tfoot>}
    </TableFrame>
  );
}
