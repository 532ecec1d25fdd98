import { refuse } from '@/lib/core/refusal';
import { msg } from '@/lib/i18n/message';
import type { Marks } from '@/lib/tariff/draft';
import { emptyForm, type ShortForm } from '@/lib/tariff/short-form/form';
import { unmark, type Remark } from '../marked';
import { toDecimal } from '../numbers';
import type { Extent } from '../pdf-lines';
import { fillForm, type Filling } from './fill-form';
import { findPrices, type Finding } from './findings';
import { hasVatIncluded, readDays, readFamily, readIco, readNumber, readOperator, readVat } from './particulars';
import { rowsOf, type Row } from './rows';
import { codesIn } from './scope';

/** A price list as the short form holds it. */
export interface PriceList {
  form: ShortForm;
  /** By the form's paths. */
  marks: Marks;
  remarks: Remark[];
  ico?: string;
  /** It prices breakers by bands, which the form cannot hold. */
  hasBreakerTable: boolean;
}

const MOST_UNREAD = 30;
/** Several times a regional operator's whole list. */
const MOST_LINES = 3000;

function remarksOn(findings: Finding[], taken: Set<Finding>): Remark[] {
  const households = findings.find(({ scope }) => scope.households);
  const unread = findings.filter((finding) => !taken.has(finding) && !finding.scope.households);
  const lines = [...new Set(unread.map(({ line }) => line))].slice(0, MOST_UNREAD);
  return [
    ...lines.map((line) => {
      const prices = unread.filter((finding) => finding.line === line).map(({ printed }) => printed);
      return { line, message: msg('extraction.remark.unread', { prices: prices.slice(0, MOST_UNREAD) }) };
    }),
    ...(households ? [{ line: households.line, message: msg('extraction.remark.households') }] : []),
  ];
}

/** The share of the distribution charge that a rate's power-factor surcharge is counted from. */
function readShares({ form, marks }: Filling, rows: Row[]): void {
  for (const { text, line } of rows.filter((row) => /podiel\w* .{0,20}tarif\w+ za distr/.test(row.text))) {
    const [share, ...others] = text.match(/\d{1,3}[,.]\d{1,4}(?= ?%)/g) ?? [];
    const codes = codesIn(text);
    for (const [index, rate] of form.rates.entries())
      if (
        share &&
        others.length === 0 &&
        (codes.includes(rate.code) || (codes.length === 0 && form.rates.length === 1))
      ) {
        rate.powerFactorShare = toDecimal(share);
        marks[`rates.${index}.powerFactorShare`] = { line };
      }
  }
}

/** The prices of a list that has no clauses: tables by rate or by charge, labelled lines, or sentences. */
export function readPriceList(lines: string[], extents?: Extent[][]): PriceList {
  const rows = rowsOf(lines.slice(0, MOST_LINES), extents);
  const marks: Marks = {};
  const read = {
    ...readDays(rows),
    family: readFamily(rows),
    number: readNumber(rows),
    operator: readOperator(lines),
    vat: readVat(rows),
  };
  const form: ShortForm = {
    ...emptyForm(2000),
    validFrom: '',
    validTo: '',
    ...(unmark(read, marks) as Partial<ShortForm>),
  };
  const text = rows.map((row) => row.text).join(' ');
  const findings = findPrices(rows, lines, form.validFrom.slice(0, 4) || undefined);
  const filling = { form, marks, taken: new Set<Finding>() };
  fillForm(filling, findings, text);
  readShares(filling, rows);
  if (hasVatIncluded(rows) && /\d[,.]\d/.test(text)) refuse(msg('extraction.refusal.withVat'), 'file');
  return {
    ...{ form, marks, remarks: remarksOn(findings, filling.taken), ico: readIco(rows)?.value },
    hasBreakerTable: findings.some(({ meaning }) => meaning === 'breakerBand'),
  };
}
