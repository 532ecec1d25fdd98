import { periodOfRun } from '@/lib/billing/billable';
import type { FrozenBill } from '@/lib/billing/frozen';
import { cents, sum } from '@/lib/core/decimal';
import { refuse } from '@/lib/core/refusal';
import { CSV_TYPE, toCsv, toXlsx, XLSX_TYPE, type Cell } from '@/lib/export/spreadsheet';
import type { Locale } from '@/lib/i18n/locale';
import { asDay, msg, type MessageKey } from '@/lib/i18n/message';
import { say } from '@/lib/i18n/say';
import { ENERGY_LEVY_KINDS } from '@/lib/tariff/levy';
import { LINE_KINDS } from '@/lib/tariff/vocabulary';
import { audit } from '../platform/audit';
import type { Actor } from '../platform/identity/actor';
import { db } from '../platform/db';
import { findRunPoints, loadRun } from './load-run';

const DOCUMENTS_AT_ONCE = 500;

interface Entry extends Omit<FrozenBill, 'inputs' | 'words' | 'seller'> {
  number: string;
  /** What this document charges of each kind: on a correction, the difference. */
  amounts: { kind: string; amount: string | null }[];
}

async function loadEntries(runId: string): Promise<Entry[]> {
  const entries: Entry[] = [];
  for (let more = true; more;) {
    const bills = await db.bill.findMany({
      where: { runId, number: { gt: entries.at(-1)?.number ?? '' } },
      orderBy: { number: 'asc' },
      take: DOCUMENTS_AT_ONCE,
      select: { number: true, document: true },
    });
    for (const { number, document } of bills) {
      const { inputs, words, seller, ...head } = document as unknown as FrozenBill;
      const { amendments, lines, levies } = words.sk;
      const amounts =
        amendments?.map(({ kind, difference }) => ({ kind, amount: difference })) ??
        [...lines, ...levies].map(({ kind, amount }) => ({ kind, amount }));
      entries.push({ ...head, number, amounts });
    }
    more = bills.length === DOCUMENTS_AT_ONCE;
  }
  return entries;
}

type Amount = [header: MessageKey, of: (entry: Entry) => string];

/** A column for each kind of charge that the run has, as each goes to its own account. */
function amountColumns(entries: Entry[]): Amount[] {
  const charged = new Set(
    entries.flatMap(({ amounts }) => amounts.flatMap(({ kind, amount }) => (amount ? kind : []))),
  );
  const kinds = [
    ...LINE_KINDS.map((kind) => [kind, `tariff.kind.${kind}`] as const),
    ...ENERGY_LEVY_KINDS.map((kind) => [kind, `tariff.levy.${kind}`] as const),
  ].filter(([kind]) => charged.has(kind));
  return [
    ...kinds.map(([kind, header]): Amount => [
      header,
      ({ amounts }) => cents(sum(amounts.filter((line) => line.kind === kind).map(({ amount }) => amount ?? 0))),
    ]),
    ...(['net', 'vat', 'gross'] as const).map((name): Amount => [`billing.column.${name}`, ({ due }) => due[name]]),
  ];
}

/** A finished run for the operator's accounting: a row per bill, and in a workbook the totals and blocked points too. */
export async function exportRun(
  actor: Actor<'staff'>,
  { id, format, locale }: { id: string; format: 'csv' | 'xlsx'; locale: Locale },
): Promise<{ name: string; type: string; body: string | Uint8Array }> {
  const run = await loadRun(actor, id);
  if (run.preview || !run.finishedAt) refuse(msg('billing.refusal.unfinished'), undefined, 409);
  const t = (key: MessageKey): string => say(locale, msg(key));
  const entries = await loadEntries(id);
  const amounts = amountColumns(entries);
  const columns: [MessageKey, (entry: Entry) => Cell][] = [
    ['billing.column.number', ({ number }) => number],
    ['billing.column.kind', ({ kind }) => t(`billing.kind.${kind}`)],
    ['billing.column.corrects', ({ corrects }) => corrects?.number],
    ['billing.payment.issuedOn', ({ issuedOn }) => issuedOn],
    ['billing.payment.suppliedOn', ({ to }) => to],
    ['billing.payment.dueOn', ({ dueOn }) => dueOn],
    ['billing.column.from', ({ from }) => from],
    ['billing.column.to', ({ to }) => to],
    ['billing.party.buyer', ({ buyer }) => buyer.name],
    ['billing.party.ico', ({ buyer }) => buyer.ico],
    ['billing.party.taxId', ({ buyer }) => buyer.taxId],
    ['billing.party.vatId', ({ buyer }) => buyer.vatId],
    ['billing.party.point', ({ point }) => point.name],
    ['billing.party.eic', ({ point }) => point.eic],
    ['billing.column.vatPercent', ({ vatPercent }) => ({ number: vatPercent })],
    ...amounts.map(([header, of]): (typeof columns)[number] => [header, (entry) => ({ euros: of(entry) })]),
  ];
  const rows = [columns.map(([header]) => t(header)), ...entries.map((entry) => columns.map(([, of]) => of(entry)))];
  await audit(db, actor, msg('billing.audit.exported', { from: asDay(run.from), to: asDay(run.to) }), ['billRun', id]);
  const name = `${t('billing.export.file')}-${periodOfRun(run)}.${format}`;
  if (format === 'csv') return { name, type: CSV_TYPE, body: toCsv(rows, locale) };

  const totals = amounts.map(([header, of]) => [t(header), { euros: cents(sum(entries.map(of))) }]);
  const blocked = (await findRunPoints(actor, { runId: id, status: 'blocked', locale })).flatMap((point) =>
    point.blocked.map(({ from, to, reasons }) => [point.customer, point.name, point.eic, from, to, reasons.join(' ')]),
  );
  const blockedHeaders = [
    'party.buyer',
    'party.point',
    'party.eic',
    'column.from',
    'column.to',
    'column.reason',
  ] as const;
  const body = toXlsx([
    { name: t('billing.list.title'), rows },
    { name: t('billing.export.totals'), rows: [[t('billing.column.item'), t('billing.column.amount')], ...totals] },
    { name: t('billing.status.blocked'), rows: [blockedHeaders.map((key) => t(`billing.${key}`)), ...blocked] },
  ]);
  return { name, type: XLSX_TYPE, body };
}
