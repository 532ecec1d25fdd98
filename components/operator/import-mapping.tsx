import { useTranslations } from 'next-intl';
import type { ReactNode } from 'react';
import { Alert } from '@/components/ui/alert';
import { Badge } from '@/components/ui/badge';
import { Card } from '@/components/ui/card';
import { Disclosure } from '@/components/ui/disclosure';
import { SelectField } from '@/components/ui/inputs';
import type { Column } from '@/lib/operator/import/columns';
import type { Mapping, SheetColumn } from '@/lib/operator/import/mapping';

interface ImportMappingProps {
  columns: SheetColumn[];
  /** All that a column can mean. */
  meanings: readonly Column[];
  /** What has been chosen since the file was dropped. */
  mapping: Mapping;
  obstacle?: string;
  onChange: (mapping: Mapping) => void;
}

/** What each column is read as. Those that their header did not settle are in sight, and the rest one click below. */
export function ImportMapping({ columns, meanings, mapping, obstacle, onChange }: ImportMappingProps): ReactNode {
  const t = useTranslations('operator');
  const options = meanings
    .map((value) => ({ value, label: t(`column.${value}`) }))
    .sort((a, b) => a.label.localeCompare(b.label));
  const shown = ({ key, column }: SheetColumn): Column | null =>
    Object.hasOwn(mapping, key) ? (mapping[key] ?? null) : column;
  // A meaning moves to the column that it is given to.
  const choose = (key: string, column: Column | null): void => {
    const rivals = columns
      .filter((other) => column && shown(other) === column)
      .map((other) => [other.key, null] as const);
    onChange({ ...mapping, ...Object.fromEntries(rivals), [key]: column });
  };
  const fields = (some: SheetColumn[]): ReactNode => (
    <div className="grid gap-4 sm:grid-cols-2 xl:grid-cols-3">
      {some.map((own) => (
        <SelectField<Column | ''>
          key={own.key}
          label={
            <>
              <span className="text-muted">{own.letter}</span> {own.header}{' '}
              {own.by === 'guess' && <Badge tone="warning">{t('import.guess')}</Badge>}
            </>
          }
          hint={
            own.sample && (
              <span className="line-clamp-1 wrap-anywhere">{t('import.sample', { value: own.sample })}</span>
            )
          }
          placeholder={t('import.skip')}
          options={options}
          value={shown(own) ?? ''}
          onChange={(column) => choose(own.key, column || null)}
        />
      ))}
    </div>
  );
  const isKnown = (own: SheetColumn): boolean =>
    own.by === 'header' &&
    own.column !== null &&
    !columns.some((other) => other !== own && other.column === own.column);
  const [known, open] = [columns.filter(isKnown), columns.filter((own) => !isKnown(own))];
  return (
    <Card aria-label={t('import.columns')} title={t('import.columns')} description={t('import.columnsText')}>
      <div className="space-y-4">
        {obstacle && <Alert tone="warning">{obstacle}</Alert>}
        {open.length > 0 && fields(open)}
        {known.length > 0 && (
          <Disclosure title={t('import.known', { count: known.length })}>{fields(known)}</Disclosure>
        )}
      </div>
    </Card>
  );
}
