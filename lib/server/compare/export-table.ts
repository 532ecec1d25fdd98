import { shownOptions } from '@/lib/compare/columns';
import { rowsOf, rowTitle, unknownWord, type Row } from '@/lib/compare/rows';
import type { View } from '@/lib/compare/view-schema';
import type { Cell, Sheet } from '@/lib/export/spreadsheet';
import type { Locale } from '@/lib/i18n/locale';
import { msg, type Message, type MessageKey } from '@/lib/i18n/message';
import { say } from '@/lib/i18n/say';
import type { ColumnSummary, PinSummary, Summary } from './summarise';

/** The table as the page shows it, with each column's differences in a column of their own. */
export function tableSheet(summary: Summary, pins: PinSummary[], view: View, locale: Locale): Sheet {
  const word = (key: MessageKey, values?: Message['values']): string => say(locale, msg(key, values));
  const prose = (messages: Message[], gap = ' '): string => messages.map((message) => say(locale, message)).join(gap);
  const priced = [...summary.options, ...(summary.asEntered ? [summary.asEntered] : [])].filter(({ total }) => total);
  const columns = [...shownOptions(priced, view.columns, Infinity), ...pins.flatMap(({ column }) => column ?? [])];
  const base = Math.max(
    0,
    columns.findIndex(({ key }) => key === view.base),
  );
  const facts = (title: MessageKey, of: (column: ColumnSummary) => Cell): Cell[] => [word(title), ...columns.map(of)];
  const line = ({ key, role, cells }: Row): Cell[] => [
    role === 'part' ? word('compare.table.sheet.part', { item: msg(rowTitle(key)) }) : word(rowTitle(key)),
    ...cells.map(({ amount }) => amount && (amount.value ? { euros: amount.value } : word(unknownWord(key)))),
    ...cells.toSpliced(base, 1).map(({ difference }) => difference && { euros: difference }),
  ];
  const amounts = columns.map((column) => column.amounts);
  return {
    name: word('compare.table.title'),
    rows: [
      [
        ...facts('compare.sheet.item', ({ label }) => label),
        ...columns
          .toSpliced(base, 1)
          .map(({ label }) => word('compare.table.sheet.difference', { label, base: columns[base]?.label ?? '' })),
      ],
      facts('compare.table.pin.prices', ({ prices }) => say(locale, prices)),
      facts('compare.table.sheet.setUp', ({ setUp }) => prose(setUp, ', ')),
      facts('compare.sheet.standing', ({ eligibility }) => word(`compare.rates.${eligibility}`)),
      facts('compare.verdict.whatIf', ({ whatIf }) => word(whatIf ? 'common.yes' : 'common.no')),
      ...rowsOf(amounts, base).map(line),
      facts('compare.table.sheet.lacks', ({ amounts: { gross } }) =>
        gross?.lacks.map((kind) => word(rowTitle(kind))).join(', '),
      ),
      ...pins
        .filter(({ column }) => !column)
        .map(({ label, problems }) => [`${label}: ${prose(problems.map(({ message }) => message))}`]),
    ],
  };
}
