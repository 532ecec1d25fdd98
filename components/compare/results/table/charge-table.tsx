import clsx from 'clsx';
import { useTranslations } from 'next-intl';
import type { CSSProperties, ReactNode } from 'react';
import { useFormats } from '@/components/ui/use-formats';
import { rowsOf, rowTitle, unknownWord, type Cell, type Row } from '@/lib/compare/rows';
import type { Column, Explain } from '../shown';
import { AmountButton } from './amount-button';
import { ColumnHead, type HeadProps } from './column-head';
import { Difference } from './difference';
import { SideScroll } from './side-scroll';

/** On a phone each row's name takes a line of its own, so that three columns fit under it. A lone one fits beside it. */
const ROW =
  'max-sm:grid max-sm:grid-cols-[repeat(var(--columns),minmax(6.5rem,1fr))] max-sm:px-1 max-sm:group-data-lone/table:grid-cols-[1fr_auto]';
const CELL =
  'px-2 max-sm:group-data-lone/table:col-start-2 max-sm:group-data-lone/table:pt-2 text-right align-top sm:min-w-28 sm:px-3 sm:last:pr-(--edge) print:min-w-0';
const NAME =
  'bg-inherit pl-(--edge) text-left align-top max-sm:pl-0 sm:sticky sm:left-0 sm:z-1 sm:min-w-48 print:static';

interface ChargeTableProps {
  columns: Column[];
  base: Column;
  head: HeadProps;
  explain: Explain;
  /** How many set-ups the user has pinned. */
  added: number;
  className?: string;
}

interface AmountCellProps extends Pick<ChargeTableProps, 'base' | 'explain'> {
  row: Row;
  cell: Cell;
  column: Column;
}

/** Where every column leaves out the same, the row says so once. */
function lacksThroughout({ cells }: Row): boolean {
  const [only, other] = new Set(cells.map(({ amount }) => (amount?.value ? amount.lacks.join() : '')));
  return Boolean(only) && other === undefined;
}

function AmountCell({ row, cell, column, base, explain }: AmountCellProps): ReactNode {
  const { key, role } = row;
  const t = useTranslations();
  const f = useFormats();
  const { amount, difference } = cell;
  const same = difference !== null && Number(difference) === 0;
  return (
    <td className={clsx(CELL, 'relative pb-2 whitespace-nowrap', role === 'part' ? 'pt-0' : 'sm:pt-2', 'print:py-0.5')}>
      <AmountButton
        text={amount?.value ? f.euros(amount.value) : amount ? t(unknownWord(key)) : '–'}
        of={`${t(rowTitle(key))}, ${column.label}`}
        onClick={() => explain({ column, row: key })}
        className={clsx(
          amount?.value === null && 'text-warning text-xs font-medium',
          amount?.value !== null && (!amount || (same && role === 'item')) && 'text-muted',
          !amount && 'no-underline!',
        )}
      />
      {amount?.value && amount.lacks.length > 0 && !lacksThroughout(row) && (
        <span className="text-warning block text-xs leading-4 font-medium">{t('compare.table.incomplete')}</span>
      )}
      {difference && <Difference value={difference} base={base.label} strong={role === 'total'} />}
    </td>
  );
}

/** A column for each rate or set-up and a row for each charge, with the differences against `base`. */
export function ChargeTable({ columns, base, head, explain, added, className }: ChargeTableProps): ReactNode {
  const t = useTranslations();
  const f = useFormats();
  const amounts = columns.map((column) => column.amounts);
  const [percent, otherPercent] = new Set(columns.flatMap(({ vatPercent }) => vatPercent ?? []));
  const titleOf = ({ key }: Row): string => {
    if (key === 'energy-vt' || key === 'energy-nt') return t(`compare.table.part.${key}`);
    if (key === 'vat' && percent && !otherPercent) return t('compare.table.vat', { percent: f.number(percent) });
    return t(rowTitle(key));
  };
  return (
    <SideScroll label={t('compare.table.title')} added={added} className={className}>
      <table
        data-lone={columns.length === 1 || undefined}
        style={{ '--columns': columns.length } as CSSProperties}
        className="group/table w-full text-sm max-sm:block max-sm:min-w-min"
      >
        <caption className="sr-only">{t('compare.table.title')}</caption>
        <thead className="sticky top-0 z-2 shadow-[0_1px_var(--color-line)] max-sm:block print:static print:shadow-none">
          <tr className={clsx(ROW, 'bg-surface')}>
            <th scope="col" className={clsx(NAME, 'max-sm:absolute')}>
              <span className="sr-only">{t('compare.table.item')}</span>
            </th>
            {columns.map((column) => (
              <th key={column.key} scope="col" aria-label={column.label} className={clsx(CELL, 'pt-2 pb-2.5')}>
                <ColumnHead column={column} {...head} />
              </th>
            ))}
          </tr>
        </thead>
        <tbody className="max-sm:block">
          {rowsOf(amounts, columns.indexOf(base)).map((row) => (
            <tr
              key={row.key}
              className={clsx(
                ROW,
                row.role === 'part' ? 'text-muted text-xs' : 'border-t',
                row.role === 'total' && 'font-semibold',
                row.key === 'gross' ? 'bg-accent-soft sm:text-base' : row.role === 'total' ? 'bg-canvas' : 'bg-surface',
              )}
            >
              <th
                scope="row"
                className={clsx(
                  NAME,
                  'max-sm:col-span-full max-sm:text-xs max-sm:group-data-lone/table:col-span-1 max-sm:group-data-lone/table:pb-2 max-sm:group-data-lone/table:text-sm sm:pb-2 print:py-0.5',
                  row.role === 'total' ? 'font-semibold' : 'max-sm:text-muted font-normal',
                  row.role !== 'part' && 'pt-2',
                )}
              >
                <span
                  className={clsx('left-0 inline-block max-sm:sticky max-sm:px-3', row.role === 'part' && 'sm:pl-3')}
                >
                  {titleOf(row)}{' '}
                  {lacksThroughout(row) && (
                    <span className="text-warning text-xs font-medium">({t('compare.table.incomplete')})</span>
                  )}
                </span>
              </th>
              {columns.map((column, index) => {
                const cell = row.cells[index];
                return cell && <AmountCell key={column.key} {...{ row, cell, column, base, explain }} />;
              })}
            </tr>
          ))}
        </tbody>
      </table>
    </SideScroll>
  );
}
