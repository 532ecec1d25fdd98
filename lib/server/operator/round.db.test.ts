import fs from 'node:fs';
import { read, utils, write } from '@e965/xlsx';
import { afterAll, describe, expect, it, vi } from 'vitest';
import { toXlsx } from '@/lib/export/spreadsheet';
import { makeOperator } from '@/test/factories';
import { fileForm } from '@/test/operator';
import { db } from '../platform/db';
import { listPlaceReadings } from '../points/list-readings';
import { undoPointUpload } from './edit-point-data';
import { setPointReading } from './enter-reading';
import { importPoints } from './import-points';
import { listPoints } from './list-network';
import { loadRound } from './load-round';
import { readImportForm } from './read-import-form';
import { blankRoundSheet, storeRoundSheet } from './round-sheet';
import { saveBillsFrom } from './settings';

const posted = (content, fields = {}) =>
  new Request('http://localhost/', { method: 'POST', body: fileForm(content, 'sheet', fields) });
const sheet = (name: string) => fs.readFileSync(`test/operator-sheets/${name}.csv`, 'utf8');
const asWorkbook = (text: string) =>
  toXlsx([
    {
      name: 'Hárok1',
      rows: text
        .trim()
        .split(/\r?\n/)
        .map((line) => line.split(';').map((cell) => (/^\d+$/.test(cell) ? Number(cell) : cell))),
    },
  ]);

async function importSheet(staff, content, fields = {}) {
  const { sheet: read } = await readImportForm(posted(content, fields), staff);
  return importPoints(staff, read, (await importPoints(staff, read)).token);
}

async function park() {
  const { staff } = await makeOperator();
  await importSheet(staff, sheet('tenants'));
  await saveBillsFrom(staff, { month: '2026-11' });
  const upload = async (content, fields = {}) => {
    const { points, ...rest } = await storeRoundSheet(staff, posted(content, fields));
    expect(rest).toEqual({ questions: [], conflicts: [], problems: [] });
    return points.map(({ point, status, from, to, kwh }) => `${point?.name} ${status} ${from} ${to} ${kwh}`);
  };
  const idOf = async (q: string) => (await listPoints(staff, { q })).rows[0].id;
  return { staff, upload, idOf };
}

vi.useFakeTimers({ toFake: ['Date'], now: new Date('2027-01-05T10:00:00Z'), shouldAdvanceTime: true });
afterAll(() => vi.useRealTimers());

const NOVEMBER = ['Hala B stored 2026-11-01 2026-11-30 154', 'Sklad stored 2026-11-01 2026-11-30 4800'];

describe('a clerk’s list of tenants', () => {
  it('gives four customers and five points with their meters, and the same again changes nothing', async () => {
    const { staff } = await park();
    const { rows } = await listPoints(staff, {});
    expect(
      rows.map(({ name, eic, meter, contract: { point } }) => [
        name,
        eic?.slice(-2),
        meter,
        point.metering,
        point.billing,
      ]),
    ).toEqual([
      ['Bufet', undefined, '00051204', 'C', 'month'],
      ['Garáž', '4E', '00051205', 'C', undefined],
      ['Hala A', '1K', '00051201', 'A', undefined],
      ['Hala B', '2I', '00051202', 'C', 'month'],
      ['Sklad', '3G', '00051203', 'C', 'month'],
    ]);
    expect(
      await db.customer.findMany({ where: { operatorId: staff.operatorId }, orderBy: { name: 'asc' } }),
    ).toMatchObject([1, 2, 3, 4].map((n) => ({ street: `Vzorová ${n}`, postcode: '000 01', city: 'Vzorovo' })));
    for (const again of [sheet('tenants'), asWorkbook(sheet('tenants'))])
      expect((await importSheet(staff, again)).effects).toEqual([]);
  });

  it('with headers of its own is mapped once, and then read without a question', async () => {
    const { staff } = await makeOperator();
    const own = (row: string) => `Kto;Kde býva;Merač;Odkedy;Produkt;Ako;Ampéry\n${row};1.1.2026;C2-X3;mesačne;3x25`;
    const first = own('Prvý, s.r.o.;Dlhá 1, 000 01 Vzorovo;111');
    expect(await importSheet(staff, first, { mapping: {} })).toMatchObject({
      applied: false,
      obstacle: { messageKey: 'operator.import.missingColumns' },
    });
    expect(
      await importSheet(staff, first, { mapping: { 'kde byva': 'customerAddress', odkedy: 'from' } }),
    ).toMatchObject({ applied: true });
    expect((await importSheet(staff, own('Druhý;Dlhá 2;222'))).counts.point.added).toBe(1);
  });

  it('hands a point on where the former tenant has a last day', async () => {
    const { staff } = await park();
    const head = 'Nájomca;Ulica;PSČ;Mesto;Objekt;Č. elektromera;Hl. istič;Sadzba;Odpočet;Nájom od;Nájom do';
    const rows = [
      'Nový;Nová 1;000 01;Vzorovo;Bistro;51204;1x25;C2-X3;mesačne;1.12.2026;',
      'Vzorový nájomca 4, s.r.o.;Vzorová 4;000 01;Vzorovo;Bufet;51204;1x25;C2-X3;mesačne;1.8.2015;15.11.2026',
    ];
    expect((await importSheet(staff, [head, rows[0]].join('\n'))).problems).toMatchObject([
      { message: { messageKey: 'operator.import.otherCustomer' } },
    ]);
    await importSheet(staff, [head, ...rows].join('\n'));
    expect((await listPoints(staff, { q: '51204' })).rows).toMatchObject([
      { name: 'Bistro', meter: '00051204', endedOn: null },
      { name: 'Bufet', endedOn: '2026-11-15' },
    ]);
    expect((await importSheet(staff, [head, ...rows].join('\n'))).effects).toEqual([]);
  });
});

describe.each([
  ['CSV', (text) => text],
  ['a workbook', asWorkbook],
])('a clerk’s round as %s', (_, form) => {
  it.each([
    ['round-dated-columns', [...NOVEMBER, 'Bufet stored 2026-11-01 2026-11-30 2049']],
    ['round-opening-closing', NOVEMBER],
    ['round-row-per-reading', NOVEMBER],
  ])('%s gives November, and December continues from its states', async (name, results) => {
    const { upload } = await park();
    expect(await upload(form(sheet(name)))).toEqual(results);
    expect(await upload(form(sheet('round-next-month')))).toEqual([
      'Hala B stored 2026-12-01 2026-12-31 161',
      'Sklad stored 2026-12-01 2026-12-31 5240',
    ]);
  });
});

describe('uploaded states', () => {
  it('wait for a choice where another is on file, and an undo brings that back', async () => {
    const { staff, upload, idOf } = await park();
    const id = await idOf('Hala B');
    await setPointReading(staff, { id, day: '2026-11-30', vtKwh: '27500' });
    expect((await upload(sheet('round-row-per-reading')))[0]).toMatch('Hala B conflict');
    expect(await upload(sheet('round-row-per-reading'), { choices: { '24ZVZOR00000002I': 'replace' } })).toEqual([
      NOVEMBER[0],
    ]);
    await undoPointUpload(staff, { id, uploadId: (await listPlaceReadings(id)).uploads[0].id });
    expect((await listPlaceReadings(id)).meterReadings).toMatchObject([{ day: '2026-11-30', vtKwh: '27500' }]);
  });

  it('are refused where the sheet contradicts the meter on file, and hold up no other point', async () => {
    const { upload } = await park();
    const [hall, store] = await upload(sheet('round-row-per-reading').replaceAll(';40', ';30'));
    expect([hall, store.slice(0, 13)]).toEqual([NOVEMBER[0], 'Sklad refused']);
  });
});

describe('the round', () => {
  it('lists the register meters that are due, and the yearly one in December', async () => {
    const { staff } = await park();
    const due = async (day) =>
      (await loadRound(staff, { day })).rows.map(({ name, openingDay }) => `${name} ${openingDay}`);
    expect(await due('2026-11-30')).toEqual(['Bufet 2026-10-31', 'Hala B 2026-10-31', 'Sklad 2026-10-31']);
    expect(await due('2026-12-31')).toEqual([
      'Bufet 2026-11-30',
      'Garáž 2026-10-31',
      'Hala B 2026-11-30',
      'Sklad 2026-11-30',
    ]);
  });

  it('takes its own blank sheet back filled', async () => {
    const { staff, upload } = await park();
    const book = read(await (await blankRoundSheet(staff, { day: '2026-11-30' }, 'sk')).arrayBuffer());
    const fill = (origin, value) => utils.sheet_add_aoa(book.Sheets[book.SheetNames[0]], [[value]], { origin });
    for (const [cell, value] of Object.entries({ F4: 27345, H4: 27499, F5: 9699, H5: '9 819' })) fill(cell, value);
    expect(await upload(new Uint8Array(write(book, { type: 'array', bookType: 'xlsx' })))).toEqual(NOVEMBER);
  });
});
