import { toXlsx, XLSX_TYPE, type Cell } from '@/lib/export/spreadsheet';
import { formats } from '@/lib/i18n/format';
import type { Locale } from '@/lib/i18n/locale';
import { msg } from '@/lib/i18n/message';
import { say } from '@/lib/i18n/say';
import { sheetsOf } from '@/lib/operator/import/cells';
import { readRoundSheet, ROUND_COLUMNS, type FilledRound, type RoundColumn } from '@/lib/operator/round-sheet';
import { filesOf, readForm } from '../platform/http/body';
import type { Upload } from '../platform/http/form';
import { fileResponse } from '../platform/http/respond';
import type { Staff } from '../platform/identity/actor';
import { openSpreadsheet } from '../readings/reader-pool';
import { loadRound, type RoundQuery } from './load-round';
import { storeFiles, storeSeries, type BulkResult } from './store-bulk-readings';

const figure = (number: string | undefined): Cell => (number ? { number } : null);

/** A row for each meter, with its last state and room for the new one. */
export async function blankRoundSheet(actor: Staff, query: RoundQuery, locale: Locale): Promise<Response> {
  const { day, rows } = await loadRound(actor, query, true);
  const hasNt = rows.some(({ basis }) => basis.twoRegisters);
  const columns = ROUND_COLUMNS.filter((column) => hasNt || (column !== 'nt' && column !== 'lastNt'));
  const written = (own: string | undefined): Cell => own?.split('-').reverse().join('.');
  const lines = rows.map(({ name, customer, placeId, openingDay, basis: { meter, before, saved } }) => {
    const cells: Record<RoundColumn, Cell> = {
      ...{ point: name, customer, code: placeId, meter: meter?.number, multiplier: figure(meter?.multiplier ?? '1') },
      ...{ lastDay: written(before?.day ?? openingDay), lastVt: figure(before?.vtKwh), lastNt: figure(before?.ntKwh) },
      ...{ day: written(day), vt: figure(saved?.vtKwh), nt: figure(saved?.ntKwh) },
    };
    return columns.map((column) => cells[column]);
  });
  const name = say(locale, msg('points.meters.sheet.name'));
  const head = [
    [`${name} ${formats(locale).day(day)}`],
    columns.map((column) => say(locale, msg(`points.meters.sheet.${column}`))),
  ];
  return fileResponse(`${name} ${day}.xlsx`, XLSX_TYPE, toXlsx([{ name, rows: [...head, ...lines] }]));
}

async function filledRound([file, ...others]: Upload[]): Promise<FilledRound | undefined> {
  if (!file || others.length > 0) return undefined;
  const cells = await openSpreadsheet(file);
  return 'sheets' in cells ? sheetsOf(cells).flatMap(({ table }) => readRoundSheet(table) ?? [])[0] : undefined;
}

/** Takes the blank sheet back filled, or any other file of readings. */
export async function storeRoundSheet(actor: Staff, request: Request): Promise<BulkResult> {
  const form = await readForm(request);
  const filled = await filledRound(filesOf(form));
  if (!filled) return storeFiles(actor, form);
  const { meters, problems } = filled;
  const points = await storeSeries(
    actor,
    form,
    meters.map((meter) => ({ ...meter, totals: [], notes: [] })),
  );
  const isBlank = meters.length + problems.length === 0;
  return { points, questions: [], conflicts: [], problems: isBlank ? [msg('points.meters.sheet.blank')] : problems };
}
