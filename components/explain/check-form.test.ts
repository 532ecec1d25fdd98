import { expect, it } from 'vitest';
import { problemsOf } from '@/lib/core/input';
import { checkRequestSchema } from '@/lib/explain/check-invoice';
import { readUbl } from '@/lib/explain/ubl/read';
import { eInvoice } from '@/test/e-invoice';
import { linesOfFiles, skipsVat } from './dropped-files';
import { missingIn, nameMissing } from './name-missing';

function named(given) {
  const usage = [{ from: '2026-03-01', to: '2026-03-31' }];
  const input = { decision: '', rate: '', point: { voltage: 'NN' }, usage, invoice: [], ...given };
  const { error } = checkRequestSchema.safeParse(input, { reportInput: true });
  const problems = problemsOf(error).map(({ field, message }) => ({ field, text: message.messageKey }));
  return nameMissing(problems, missingIn(input), (name) => name).map(({ text }) => text);
}

it('names what an empty check lacks, and leaves other problems as they are', () => {
  expect(named({})).toEqual(['decision', 'invoice']);
  const invoice = [{ kind: 'energy', amount: 'x' }];
  expect(named({ decision: '0077/2026/E', invoice })).toEqual(['rate', 'input.notNumber']);
});

function taxed(amount, ...rates) {
  const shares = rates.map(
    (rate) =>
      `<cac:TaxSubtotal><cac:TaxCategory><cbc:Percent>${rate}</cbc:Percent></cac:TaxCategory></cac:TaxSubtotal>`,
  );
  const head = `<cac:TaxTotal><cbc:TaxAmount>${amount}</cbc:TaxAmount>${shares.join('')}</cac:TaxTotal>`;
  return readUbl(Buffer.from(eInvoice({ head })));
}

it.each([
  ['one rate', [taxed('371.64', 19)], false],
  ['no VAT', [taxed('0.00')], false],
  ['two rates', [taxed('389.78', 19, 23)], true],
  ['a correction at another rate', [taxed('371.64', 19), taxed('449.88', 23)], true],
])('knows whether VAT goes unchecked with %s', (_, files, skipped) => {
  expect(skipsVat(files, linesOfFiles(files))).toBe(skipped);
});
