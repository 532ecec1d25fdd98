'use client';

import { BetweenHorizontalStart, Plus, X } from 'lucide-react';
import { useTranslations } from 'next-intl';
import type { KeyboardEvent, ReactNode } from 'react';
import { Button, IconButton } from '@/components/ui/button';
import { LABEL } from '@/components/ui/field';
import { TableFrame, Th } from '@/components/ui/table';
import { setValue, spliceList, valueAt } from '@/lib/tariff/draft';
import { blank, type Shape, type ShapeOf } from '@/lib/tariff/shape';
import { useEditor, type PartProps } from './context';
import { LineLink, Notes } from './notes';
import { ValueField } from './value-field';

export type ListProps = PartProps<ShapeOf<'list'>>;

export interface List {
  items: unknown[];
  isFull: boolean;
  insert: (item: unknown, index?: number) => void;
  remove: (index: number) => void;
}

export function useList({ path, shape }: Pick<ListProps, 'path' | 'shape'>): List {
  const { draft, change } = useEditor();
  const items = (valueAt(draft.decision, path) ?? []) as unknown[];
  return {
    items,
    isFull: items.length >= shape.most,
    insert: (item, index = items.length) => change((current) => spliceList(current, path, index, 0, item)),
    remove: (index) =>
      change((current) =>
        shape.optional && items.length === 1 ? setValue(current, path, undefined) : spliceList(current, path, index, 1),
      ),
  };
}

export function ListFrame({
  path,
  name,
  owner,
  children,
}: Omit<PartProps, 'shape'> & { children: ReactNode }): ReactNode {
  const { labels } = useEditor();
  const hint = labels.hint(name, owner);
  return (
    <fieldset data-path={path} className="col-span-full min-w-0">
      <legend className={LABEL}>{labels.field(name, owner)}</legend>
      {hint && <p className="text-muted mb-2 text-xs leading-4.5">{hint}</p>}
      {children}
      <Notes path={path} withErrors />
    </fieldset>
  );
}

/** Several of a few known options: rates, weekdays, kinds of charge. */
export function ChoiceList(props: ListProps): ReactNode {
  const { path, name, shape } = props;
  const weekdays = useTranslations('decisions')('weekdays').split(',');
  const { draft, labels, change } = useEditor();
  const { items } = useList(props);
  const codes = (draft.decision.rates ?? []).flatMap(({ code }) => code ?? []);
  const known = shape.item.type === 'choice' ? shape.item.options : name === 'weekdays' ? [1, 2, 3, 4, 5, 6, 7] : codes;
  const options = [...new Set([...known, ...(items as (string | number)[])])];
  const toggle = (toggled: string | number): void => {
    const next = options.filter((option) => items.includes(option) !== (option === toggled));
    change((current) => setValue(current, path, shape.optional && next.length === 0 ? undefined : next));
  };
  return (
    <ListFrame {...props}>
      <div className="flex flex-wrap gap-1.5">
        {options.map((option) => (
          <label
            key={option}
            className="has-checked:border-accent has-checked:bg-accent-soft flex min-h-8 cursor-pointer items-center gap-1.5 rounded-lg border px-2 py-1 text-sm"
          >
            <input
              type="checkbox"
              className="size-4 shrink-0"
              checked={items.includes(option)}
              onChange={() => toggle(option)}
            />
            {name === 'weekdays'
              ? weekdays[Number(option) - 1]
              : shape.item.type === 'choice'
                ? labels.choice(name, option)
                : option}
          </label>
        ))}
      </div>
    </ListFrame>
  );
}

/** A few typed values: decision numbers, voltages. */
export function ValueList(props: ListProps): ReactNode {
  const { path, name, owner, shape } = props;
  const t = useTranslations('common');
  const label = useEditor().labels.field(name, owner);
  const { items, isFull, insert, remove } = useList(props);
  return (
    <ListFrame {...props}>
      <div className="flex flex-wrap items-start gap-2">
        {items.map((_, index) => (
          <div key={index} className="flex w-44 items-start">
            <ValueField path={`${path}.${index}`} name={name} shape={shape.item} cellLabel={`${label} ${index + 1}`} />
            <IconButton label={`${t('remove')}: ${label} ${index + 1}`} icon={<X />} onClick={() => remove(index)} />
          </div>
        ))}
        <Button icon={<Plus />} disabled={isFull} aria-label={`${t('add')}: ${label}`} onClick={() => insert('')}>
          {t('add')}
        </Button>
      </div>
    </ListFrame>
  );
}

/** Enter goes down the column, as in a spreadsheet, so that a column of prices is typed without the mouse. */
function moveDown({ key, target }: KeyboardEvent): void {
  const cell = key === 'Enter' && target instanceof HTMLInputElement ? target.closest('td') : null;
  const below = cell?.parentElement?.nextElementSibling?.children[cell.cellIndex]?.querySelector('input');
  below?.focus();
  below?.select();
}

/** Rows of plain values: breaker bands, the power-factor table, the transformer tables. */
export function RowTable({ columns, ...props }: ListProps & { columns: Record<string, Shape> }): ReactNode {
  const { path, name, owner, shape } = props;
  const t = useTranslations('decisions.editor.form');
  const { draft, labels } = useEditor();
  const { items, isFull, insert, remove } = useList(props);
  const keys = Object.keys(columns);
  const lineOf = (row: number): number | undefined =>
    keys.map((key) => draft.marks[`${path}.${row}.${key}`]?.line).findLast(Boolean);
  return (
    <ListFrame {...props}>
      <TableFrame
        caption={labels.field(name, owner)}
        className="[&_.control]:min-h-8 [&_.control]:py-1 [&_tbody_tr]:border-none"
      >
        <thead>
          <tr>
            {keys.map((key) => (
              <Th key={key} className="px-1! py-1!">
                {labels.field(key, name)}
              </Th>
            ))}
            <Th>
              <span className="sr-only">{t('rowActions')}</span>
            </Th>
          </tr>
        </thead>
        <tbody onKeyDown={moveDown}>
          {items.map((_, index) => (
            <tr key={index} className="align-top">
              {Object.entries(columns).map(([key, column]) => (
                <td key={key} className="min-w-22 p-0.5">
                  <ValueField
                    path={`${path}.${index}.${key}`}
                    name={key}
                    shape={column}
                    cellLabel={t('cell', { column: labels.field(key, name), row: index + 1 })}
                  />
                </td>
              ))}
              <td className="w-px">
                <div className="flex items-center justify-end pl-2">
                  <LineLink line={lineOf(index)} figure={valueAt(draft.decision, `${path}.${index}.${keys.at(-1)}`)} />
                  <IconButton
                    label={t('insertRow', { row: index + 1 })}
                    icon={<BetweenHorizontalStart />}
                    disabled={isFull}
                    onClick={() => insert(blank(shape.item), index)}
                  />
                  <IconButton label={t('removeRow', { row: index + 1 })} icon={<X />} onClick={() => remove(index)} />
                </div>
              </td>
            </tr>
          ))}
        </tbody>
      </TableFrame>
      <Button size="sm" className="mt-2" icon={<Plus />} disabled={isFull} onClick={() => insert(blank(shape.item))}>
        {t('addRow')}
      </Button>
    </ListFrame>
  );
}
