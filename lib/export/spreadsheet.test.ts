import { read } from '@e965/xlsx';
import { expect, it } from 'vitest';
import { toCsv, toXlsx } from './spreadsheet';

const row = ['=1+1', '00123', { euros: '-1234.50' }, { number: '0.125' }, null, 'Čečejovce; "dvor"'];

it('keeps text as text and amounts as numbers in a workbook', () => {
  const sheet = read(toXlsx([{ name: '0198/2021/E', rows: [row] }])).Sheets['0198-2021-E'];
  expect(sheet.A1).toMatchObject({ t: 's', v: '=1+1' });
  expect(sheet.A1.f).toBeUndefined();
  expect(sheet.B1).toMatchObject({ t: 's', v: '00123' });
  expect(sheet.C1).toMatchObject({ t: 'n', v: -1234.5 });
  expect(sheet.E1).toBeUndefined();
});

it('neutralises formulas in CSV, but not negative amounts', () => {
  expect(toCsv([row], 'sk')).toBe(`\uFEFF'=1+1;00123;-1234,50;0,125;;"Čečejovce; ""dvor"""\r\n`);
  expect(toCsv([[' @SUM(A1)', { euros: '-1.50' }]], 'en')).toBe(`\uFEFF' @SUM(A1),-1.50\r\n`);
});
