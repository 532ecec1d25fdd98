import { useTranslations } from 'next-intl';
import type { ReactNode } from 'react';
import { Notes } from '@/components/pricing/notes';
import { useFormats } from '@/components/ui/use-formats';
import { ADVISED } from '@/lib/compare/columns';
import { rowTitle } from '@/lib/compare/rows';
import type { Column } from '../shown';

/** What the totals leave out, and why a column is not simply open to the point. */
export function TableNotes({ columns }: { columns: Column[] }): ReactNode {
  const t = useTranslations();
  const f = useFormats();
  const lacking = new Map<string, string[]>();
  for (const { label, amounts } of columns) {
    const items = f.list((amounts.gross?.lacks ?? []).map((kind) => t(rowTitle(kind))));
    lacking.set(items, [...(lacking.get(items) ?? []), label]);
  }
  const notes = [
    ...[...lacking].map(
      ([items, labels]) =>
        items &&
        (lacking.size === 1
          ? t('compare.table.lacks', { items })
          : t('compare.table.lacksIn', { items, columns: f.list(labels) })),
    ),
    lacking.size > 1 && t('compare.table.notComparable'),
    ...columns.map(({ label, eligibility, reasons }) => eligibility !== 'eligible' && `${label}: ${reasons.join(' ')}`),
    ...columns.map(({ label, tooSmall }) => tooSmall && t('compare.table.tooSmallText', { label })),
    columns.some(({ key }) => key === ADVISED) && t('compare.table.advisedNote'),
    columns.some(({ whatIf }) => whatIf) && t('compare.table.whatIfLevies'),
    t('compare.table.scope'),
  ];
  return <Notes notes={notes.flatMap((note) => note || [])} />;
}
