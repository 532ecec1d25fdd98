import { useTranslations } from 'next-intl';
import type { ReactNode } from 'react';
import { Table } from '@/components/ui/table';
import { useFormats } from '@/components/ui/use-formats';
import type { VersionComparison } from '@/lib/server/decisions/compare-versions';
import type { RuleChange } from '@/lib/tariff/compare-versions';
import type { Shape } from '@/lib/tariff/shape';
import { useLabels } from '../use-labels';

export function RuleChanges({
  rules,
  old,
  next,
  shape,
}: Omit<VersionComparison, 'prices'> & { shape: Shape }): ReactNode {
  const t = useTranslations('decisions.editor.compare');
  const common = useTranslations('common');
  const f = useFormats();
  const labels = useLabels(shape);
  function show(value: unknown, path: string, isNew = false): string {
    const key = path.split('.').at(-1) ?? '';
    if (value === undefined) return '–';
    if (typeof value === 'boolean') return common(value ? 'yes' : 'no');
    if (Array.isArray(value))
      return typeof value[0] === 'object'
        ? t(isNew ? 'otherRows' : 'rows', { count: value.length })
        : f.list(value.map((item) => show(item, path)));
    if (typeof value === 'object') return common('yes');
    if (key === 'method') return labels.variant(key, String(value));
    return /^\d+(\.\d+)?$/.test(String(value)) ? f.printed(String(value)) : labels.choice(key, String(value));
  }
  return (
    <Table<RuleChange>
      caption={t('rules')}
      rows={rules}
      columns={[
        { header: t('rule'), cell: (rule) => labels.path(rule.new === undefined ? old : next, rule.path) },
        { header: t('old'), cell: (rule) => show(rule.old, rule.path) },
        {
          header: t('new'),
          cell: (rule) => <span className="font-medium">{show(rule.new, rule.path, rule.old !== undefined)}</span>,
        },
      ]}
    />
  );
}
