'use client';

import { Plus, Trash2 } from 'lucide-react';
import { useTranslations } from 'next-intl';
import type { ReactNode } from 'react';
import { Button, IconButton } from '@/components/ui/button';
import { Disclosure } from '@/components/ui/disclosure';
import { SelectField, type Option } from '@/components/ui/inputs';
import { setValue, valueAt } from '@/lib/tariff/draft';
import { blank, fieldsOf, variantOf, type Shape, type ShapeOf } from '@/lib/tariff/shape';
import type { Labels } from '../labels';
import { useEditor, type PartProps } from './context';
import { ChoiceList, ListFrame, RowTable, useList, ValueList, type ListProps } from './lists';
import { LineLink, Notes } from './notes';
import { ValueField } from './value-field';

export const GRID = 'grid grid-cols-1 gap-x-4 gap-y-3.5 @sm:grid-cols-2';

/** Fields that only a partial decision has any use for. */
const OF_PARTIAL = ['unpriced', 'perKwUnknown'];

const isNested = ({ type }: Shape): boolean =>
  type === 'group' || type === 'variants' || type === 'list' || type === 'localized';

const variantOptions = (labels: Labels, { by, variants }: ShapeOf<'variants'>): Option[] =>
  Object.keys(variants).map((value) => ({ value, label: labels.variant(by, value) }));

/** The fields of a group or variant. Its citation and our reading of it come last. */
export function Fields({ path, name, shape }: PartProps): ReactNode {
  const t = useTranslations('decisions.editor.form');
  const { draft, labels } = useEditor();
  const value = valueAt(draft.decision, path) as Record<string, unknown> | undefined;
  const owner = variantOf(shape, value) ?? name;
  const meaning = labels.meaning(owner);
  const { clause, reading, ...fields } = fieldsOf(shape, value);
  const part = (key: string, field: Shape): ReactNode => (
    <Part key={key} path={`${path}.${key}`} name={key} owner={owner} shape={field} />
  );
  return (
    <div className={GRID}>
      {meaning && <p className="text-muted col-span-full text-xs leading-4.5">{meaning}</p>}
      {Object.entries(fields)
        .filter(([key]) => !OF_PARTIAL.includes(key) || draft.decision.partial || value?.[key])
        .map(([key, field]) => part(key, field))}
      {clause && part('clause', clause)}
      {reading && (
        <Disclosure className="col-span-full -my-2" title={t(value?.reading ? 'reading' : 'addReading')}>
          <p className="text-muted mb-3 text-xs">{t('readingHint')}</p>
          <div className={GRID}>{part('reading', reading)}</div>
        </Disclosure>
      )}
    </div>
  );
}

interface BoxProps {
  path: string;
  title: string;
  hint?: string;
  onRemove?: () => void;
  children: ReactNode;
}

function Box({ path, title, hint, onRemove, children }: BoxProps): ReactNode {
  const t = useTranslations('common');
  const { draft } = useEditor();
  return (
    <div
      role="group"
      aria-label={title}
      data-path={path}
      className="bg-surface @container col-span-full min-w-0 scroll-mt-4 rounded-xl border p-3 sm:p-4"
    >
      <div className="mb-3">
        <div className="-my-1.5 flex min-h-9 items-center gap-3">
          <p className="min-w-0 flex-1 text-sm font-semibold">{title}</p>
          <LineLink line={draft.marks[path]?.line} />
          {onRemove && (
            <IconButton className="-mr-2" label={`${t('remove')}: ${title}`} icon={<Trash2 />} onClick={onRemove} />
          )}
        </div>
        {hint && <p className="text-muted mt-1 text-xs leading-4.5">{hint}</p>}
        <Notes path={path} withErrors />
      </div>
      {children}
    </div>
  );
}

/** Changing the method keeps the fields that the new one has too. */
function VariantField({ path, name, shape }: PartProps<ShapeOf<'variants'>>): ReactNode {
  const { draft, labels, change } = useEditor();
  const value = (valueAt(draft.decision, path) ?? {}) as Record<string, unknown>;
  const pick = (variant: string): void => {
    const kept = Object.entries(value).filter(
      ([key]) => key === 'clause' || (shape.by === 'method' && key in (shape.variants[variant] ?? {})),
    );
    change((current) => setValue(current, path, { ...(blank(shape, variant) as object), ...Object.fromEntries(kept) }));
  };
  return (
    <SelectField
      className="mb-3.5"
      label={labels.field(shape.by, name)}
      options={variantOptions(labels, shape)}
      value={variantOf(shape, value)}
      onChange={pick}
    />
  );
}

function Group(props: PartProps): ReactNode {
  const { path, name, owner, shape } = props;
  const { draft, labels, change } = useEditor();
  const title = labels.field(name, owner);
  const set = (value: unknown): void => change((current) => setValue(current, path, value));
  if (valueAt(draft.decision, path) === undefined)
    return (
      <div data-path={path} className="col-span-full">
        <Button size="sm" icon={<Plus />} onClick={() => set(blank(shape))}>
          {title}
        </Button>
        <Notes path={path} withErrors />
      </div>
    );
  return (
    <Box
      path={path}
      title={title}
      hint={labels.hint(name, owner)}
      onRemove={shape.optional ? () => set(undefined) : undefined}
    >
      {shape.type === 'variants' && <VariantField {...props} shape={shape} />}
      <Fields {...props} />
    </Box>
  );
}

/** Charges, conditions and other lists whose items each need a form. */
function BoxList(props: ListProps): ReactNode {
  const { path, name, shape } = props;
  const t = useTranslations('decisions.editor.form');
  const { draft, labels } = useEditor();
  const { items, isFull, insert, remove } = useList(props);
  const { item } = shape;
  const add = labels.field('add', name);
  const titleOf = (at: string, index: number): string => {
    const trail = labels.path(draft.decision, at).split(' › ');
    return trail.at(-1) === String(index + 1)
      ? t('item', { name: labels.field('item', name), number: index + 1 })
      : (trail.at(-1) ?? '');
  };
  return (
    <ListFrame {...props}>
      <div className="space-y-3">
        {items.map((_, index) => (
          <Box
            key={index}
            path={`${path}.${index}`}
            title={titleOf(`${path}.${index}`, index)}
            onRemove={() => remove(index)}
          >
            <Fields path={`${path}.${index}`} name={name} shape={item} />
          </Box>
        ))}
        {item.type === 'variants' ? (
          <SelectField<string>
            className="max-w-xs"
            hideLabel
            label={add}
            placeholder={`${add}…`}
            value=""
            disabled={isFull}
            options={variantOptions(labels, item)}
            onChange={(variant) => insert(blank(item, variant))}
          />
        ) : (
          <Button size="sm" icon={<Plus />} disabled={isFull} onClick={() => insert(blank(item))}>
            {add}
          </Button>
        )}
      </div>
    </ListFrame>
  );
}

/** The form of any part of a decision, chosen by its shape. */
export function Part(props: PartProps): ReactNode {
  const { name, shape } = props;
  if (shape.type === 'group' || shape.type === 'variants') return <Group {...props} />;
  if (shape.type !== 'list') return <ValueField {...props} />;
  const { item } = shape;
  const list = { ...props, shape };
  if (item.type === 'choice' || item.type === 'rate' || name === 'weekdays') return <ChoiceList {...list} />;
  if (!isNested(item)) return <ValueList {...list} />;
  if (item.type === 'group' && !Object.values(item.fields).some(isNested))
    return <RowTable {...list} columns={item.fields} />;
  return <BoxList {...list} />;
}
