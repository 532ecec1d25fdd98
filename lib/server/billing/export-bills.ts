import { entryOf, ledgerOf, type Entry } from '@/lib/billing/ledger';
import { CSV_TYPE, toCsv, toXlsx, XLSX_TYPE, type Sheet } from '@/lib/export/spreadsheet';
import type { Locale } from '@/lib/i18n/locale';
import { asDay, msg, type MessageKey } from '@/lib/i18n/message';
import { say } from '@/lib/i18n/say';
import { audit } from '../platform/audit';
import { db } from '../platform/db';
import type { Staff } from '../platform/identity/actor';
import { filedBills } from './bill-files';
import { idsOf, select, type Selection } from './delivery/selection';
import { findRunPoints } from './load-run';

const BLOCKED_HEADERS = [
  'party.buyer',
  'party.point',
  'party.eic',
  'column.from',
  'column.to',
  'column.reason',
] as const;

async function blockedSheet(actor: Staff, runId: string, locale: Locale): Promise<Sheet> {
  const rows = (await findRunPoints(actor, { runId, status: 'blocked', locale })).flatMap((point) =>
    point.blocked.map(({ from, to, reasons }) => [point.customer, point.name, point.eic, from, to, reasons.join(' ')]),
  );
  const headers = BLOCKED_HEADERS.map((key) => say(locale, msg(`billing.${key}`)));
  return { name: say(locale, msg('billing.status.blocked')), rows: [headers, ...rows] };
}

/** Bills for the operator's accounting, a row each. A workbook adds the totals, and a run's blocked points. */
export async function exportBills(
  actor: Staff,
  selection: Selection,
  { format, locale }: { format: 'csv' | 'xlsx'; locale: Locale },
): Promise<{ name: string; type: string; body: string | Uint8Array }> {
  const { from, to, label, subject, where } = await select(actor, selection);
  const t = (key: MessageKey): string => say(locale, msg(key));
  const entries: Entry[] = [];
  for await (const { number, document, previous } of filedBills(await idsOf({ where })))
    entries.push(entryOf(number, document, previous, locale));
  const { rows, totals } = ledgerOf(entries, locale);
  await audit(db, actor, msg('billing.audit.exported', { from: asDay(from), to: asDay(to) }), subject);
  const name = `${t('billing.export.file')}-${label}.${format}`;
  if (format === 'csv') return { name, type: CSV_TYPE, body: toCsv(rows, locale) };
  const body = toXlsx([
    { name: t('billing.list.title'), rows },
    { name: t('billing.export.totals'), rows: totals },
    ...(selection.run ? [await blockedSheet(actor, selection.run, locale)] : []),
  ]);
  return { name, type: XLSX_TYPE, body };
}
