import { yearOf } from '@/lib/core/calendar';
import { eicCheckCharacter } from '@/lib/core/eic';
import type { Locale } from '@/lib/i18n/locale';
import { msg } from '@/lib/i18n/message';
import { say } from '@/lib/i18n/say';
import { toCsv, toXlsx, CSV_TYPE, XLSX_TYPE } from '@/lib/export/spreadsheet';
import { decisionOn } from '@/lib/analytics/decision-on';
import { COLUMNS, type Column } from '@/lib/operator/import/columns';
import { chargesOf, findCharge } from '@/lib/tariff/lookup';
import type { Staff } from '../platform/identity/actor';
import { fileResponse } from '../platform/http/respond';
import { decisionsOf } from '../points/analyse-point';
import { timelineOf } from '../decisions/published';
import { today } from '../platform/today';

const EXAMPLE_EIC = '24ZVZOR00000001';

/** The headers, and an invented row under one of the operator's own rates. */
export async function importTemplate(actor: Staff, format: string | undefined, locale: Locale): Promise<Response> {
  const decision = decisionOn(decisionsOf(await timelineOf(actor.operatorId)), today());
  const rate = decision?.rates.find(
    (own) => own.voltage === 'NN' && findCharge(chargesOf(decision, own), 'breaker-table', 'per-ampere'),
  );
  const address = 'Vymyslená 1, 000 01 Ukážkovo';
  const example: Partial<Record<Column, string>> = {
    ...{ customer: say(locale, msg('operator.import.exampleCustomer')), ico: '00000000', customerAddress: address },
    ...{ point: say(locale, msg('operator.import.examplePoint')), pointAddress: address },
    ...{ eic: EXAMPLE_EIC + eicCheckCharacter(EXAMPLE_EIC), from: `${yearOf(today())}-01-01` },
    ...{ rate: rate?.code, metering: 'C', breaker: '3x25' },
    ...{ billing: say(locale, msg('points.terms.billings.month')), meter: '00012345', multiplier: '1' },
  };
  const rows = [COLUMNS.map((own) => say(locale, msg(`operator.column.${own}`))), COLUMNS.map((own) => example[own])];
  const name = say(locale, msg('operator.import.templateName'));
  return format === 'csv'
    ? fileResponse(`${name}.csv`, CSV_TYPE, toCsv(rows, locale))
    : fileResponse(`${name}.xlsx`, XLSX_TYPE, toXlsx([{ name, rows }]));
}
