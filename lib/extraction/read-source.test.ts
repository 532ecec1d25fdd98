import { expect, it } from 'vitest';
import { sampleDecisionText } from '@/scripts/demo/sample-decision';
import { PDF_LAYOUTS, toPdf } from '@/test/pdf';
import { extractDecision } from './extract-decision';
import { SOURCE_LIMITS } from './limits';
import { readSource } from './read-source';

const operator = { name: 'Vzorová sieť s.r.o.', ico: '12345679', address: 'Hlavná 1, 000 01 Vzorovo' };
const text = sampleDecisionText({ number: '0123/2026/E', operator, year: 2026 });

it.each(PDF_LAYOUTS)('reads the same decision from a PDF in the %s layout', { timeout: 20_000 }, async (layout) => {
  const lines = await readSource(await toPdf(text, layout));
  expect(extractDecision(lines).decision).toEqual(extractDecision(text.split('\n')).decision);
});

it('puts a row with wrapped cells on one line', async () => {
  const label = 'a label that is far too long for its cell and so wraps several times over, as labels do';
  const lines = await readSource(await toPdf(`${text}\n${label}\t1,00\t${label}`));
  expect(lines).toContain(`${label}\t1,00\t${label}`);
});

it.each([
  ['UTF-8', Buffer.from('Číslo\r\nžľab')],
  ['UTF-16', Buffer.from('\ufeffČíslo\r\nžľab', 'utf16le')],
  ['Windows-1250', Buffer.from('c8ed736c6f0d0a9ebe6162', 'hex')],
])('decodes %s', async (_, bytes) => {
  expect(await readSource(bytes)).toEqual(['Číslo', 'žľab']);
});

it.each([
  ['empty', () => Buffer.from(' \n')],
  ['notText', () => Buffer.from('504b030400000000', 'hex')],
  ['damaged', () => Buffer.from('%PDF-1.7 and nothing more')],
  ['scan', () => toPdf('\n'.repeat(120))],
  ['locked', () => toPdf(text, 'poured', { userPassword: 'x' })],
  ['tooLong', () => toPdf('\n'.repeat(SOURCE_LIMITS.pages * 70), 'narrow')],
  ['tooLong', () => Buffer.alloc(SOURCE_LIMITS.characters + 1, 'a')],
  ['tooBig', () => Buffer.alloc(SOURCE_LIMITS.megabytes * 2 ** 20 + 1, 'a')],
])('refuses a file as %s', { timeout: 20_000 }, async (cause, make) => {
  await expect(readSource(await make())).rejects.toThrow(`extraction.refusal.${cause}`);
});

it('keeps the accents of a UTF-8 text that has one stray byte', async () => {
  const bytes = Buffer.concat([Buffer.from('Číslo '), Buffer.from([0xe1]), Buffer.from('\nžľab')]);
  expect(await readSource(bytes)).toEqual(['Číslo \ufffd', 'žľab']);
});
