import { describe, expect, it } from 'vitest';
import { eicCheckCharacter } from '@/lib/core/eic';
import { toXlsx } from '@/lib/export/spreadsheet';
import { LOCALES } from '@/lib/i18n/locale';
import { msg } from '@/lib/i18n/message';
import { say } from '@/lib/i18n/say';
import { shippedDecision } from '@/test/shipped';
import { cellsOf, sheetsOf } from './cells';
import { columnNamed, COLUMNS } from './columns';
import { planImport } from './plan';
import { readPointSheet } from './sheet';
import { summarise } from './summary';

const [A, B] = ['24ZTEST00000001', '24ZTEST00000002'].map((start) => start + eicCheckCharacter(start));
const HEADER = 'Odberateľ;IČO;Sídlo;EIC;Zmluva od;Sadzba;Meranie;Istič;MRK (kW);RK (kW);Typ RK';
const SHOP = `Pekáreň;12345678;Hlavná 1;${A};1.2.2021;C2-X3;C;3x25`;
const shop = { from: '2021-02-01', rate: 'C2-X3', point: { voltage: 'NN', metering: 'C', breaker: '3x25' } };
const bakery = {
  id: 'c',
  name: 'Pekáreň',
  ico: '12345678',
  address: 'Hlavná 1',
  taxId: null,
  vatId: null,
  email: 'a@example.com',
};
const onFile = (contract = shop) => ({
  customers: [bakery],
  points: [
    { id: 'p', customerId: 'c', eic: A, name: 'Predajňa', address: 'Bočná 2', endedOn: null, history: [contract] },
  ],
});

function run(content, held = { customers: [], points: [] }) {
  const bytes = Array.isArray(content) ? new TextEncoder().encode(content.join('\r\n')) : content;
  const sheet = readPointSheet(sheetsOf(cellsOf({ name: 'file', bytes })));
  const plan = planImport(sheet, { ...held, decisions: [shippedDecision('0198/2021/E')] });
  const summary = summarise(sheet, plan);
  const faults = summary.problems.map(({ row, letter, message }) => `${letter ?? ''}${row} ${message.messageKey}`);
  return { plan, ...summary, faults };
}

it.each(LOCALES)('knows each header of its own template in %s', (locale) => {
  expect(COLUMNS.map((column) => columnNamed(say(locale, msg(`operator.column.${column}`))))).toEqual(COLUMNS);
});

describe('a new network', () => {
  it.each(['B25/3', 'C25A/3p', '25B/3', '25 A / 3f', '3f 25A', '3xB25', '3x25 A char. B'])(
    'takes a breaker written %s, above a row that counts the points',
    (breaker) => {
      const { plan, faults } = run([HEADER, SHOP.replace('3x25', breaker), 'Spolu 1 odberné miesto']);
      expect([faults, plan.points.map(({ contracts }) => contracts)]).toEqual([[], [[shop]]]);
    },
  );

  it('gives a two-band rate’s meter two registers before any prices are published', () => {
    const lines = [`${HEADER};Číslo elektromera`, `${SHOP.replace('C2-X3', 'C4')};;;;1`, `${SHOP.replace(A, B)};;;;2`];
    const sheet = readPointSheet(sheetsOf(cellsOf({ name: 'file', bytes: Buffer.from(lines.join('\n')) })));
    const { points } = planImport(sheet, { customers: [], points: [], decisions: [] });
    expect(points.map(({ meter }) => meter.after.registers)).toEqual([2, 1]);
  });

  it('is read as people type it, under a title', () => {
    const { plan, faults, ignored } = run([
      'Zoznam miest 2021',
      '',
      `${HEADER};Poznámka`,
      `"Pekáreň ""U nás""; s.r.o.";12 345 678;Hlavná 1;${A.toLowerCase()};1. 2. 2021;c2-x3;c;3 × 25 A`,
      `Závod;654321;Dlhá 2;${B};2021-03-01;X2;A;;1 200,5;450 kW;trojmesačná;x`,
      `Závod;00654321;Dlhá 2;${B};1.6.2021;X2;A;;1200.5;500;12`,
      'Bez miesta;;Krátka 3',
    ]);
    expect([faults, ignored]).toEqual([[], ['Poznámka']]);
    expect(plan.customers.map(({ fields }) => [fields.name, fields.ico])).toEqual([
      ['Pekáreň "U nás"; s.r.o.', '12345678'],
      ['Závod', '00654321'],
      ['Bez miesta', null],
    ]);
    const plant = (from, kw, type) => ({
      from,
      rate: 'X2',
      point: { voltage: 'VN', metering: 'A', mrkKw: '1200.5', rk: { kw, type } },
    });
    expect(plan.points.map(({ contracts }) => contracts)).toEqual([
      [shop],
      [plant('2021-03-01', '450', '3m'), plant('2021-06-01', '500', '12m')],
    ]);
  });

  it('is read from a workbook, with serial days and numbers', () => {
    const rows = [HEADER.split(';'), ['Závod', 654321, 'Dlhá 2', B, 44228, 'X2', 'A', null, 800.125, 450]];
    const [{ contracts, customer }] = run(toXlsx([{ name: 'Miesta', rows }])).plan.points;
    expect([customer.fields.ico, contracts[0].from, contracts[0].point.mrkKw]).toEqual([
      '00654321',
      '2021-02-01',
      '800.125',
    ]);
  });

  it.each([
    ['a mistyped EIC', SHOP.replace('TEST', 'TSET'), 'D3 server.eic.checkCharacter'],
    ['a day that does not exist', SHOP.replace('1.2.', '31.2.'), 'E3 input.notDay'],
    ['a day that reads two ways', SHOP.replace('1.2.2021', '1/2/2021'), 'E3 operator.import.doubtfulDay'],
    ['a number that reads two ways', `Z;;D;${B};1.2.2021;X2;A;;1,200;450`, 'I3 operator.import.doubtfulNumber'],
    ['no breaker', SHOP.replace('3x25', ''), 'H3 pricing.refusal.noBreaker'],
    ['no metering', SHOP.replace(';C;', ';;'), 'G3 input.required'],
    ['another contract from the same day', SHOP.replace('3x25', '3x32'), 'E3 operator.import.sameDay'],
    ['another name for the IČO', SHOP.replace('Pekáreň', 'Mlyn'), 'A3 operator.import.disagrees'],
    ['another customer for the EIC', SHOP.replace('12345678', '87654321'), 'D3 operator.import.otherCustomer'],
    ['a separator in a name', `A;${SHOP};;;x`, '3 operator.import.tooManyCells'],
    ['a name longer than a cell is read', SHOP.replace('Pekáreň', 'x'.repeat(300)), 'A3 input.tooLong'],
  ])('names the row and column of %s', (_, row, fault) => expect(run([HEADER, SHOP, row]).faults).toEqual([fault]));

  it('lets one date settle the order of the others', () => {
    const { plan } = run([HEADER, SHOP.replace('1.2.2021', '2/1/2021'), SHOP.replace('1.2.2021', '3/15/2021')]);
    expect(plan.points[0].contracts.map(({ from }) => from)).toEqual(['2021-02-01', '2021-03-15']);
  });

  it.each([
    [['a;b', '1;2'], 'noHeader'],
    [[HEADER], 'noRows'],
    [['Odberateľ;EIC', 'A;1'], 'missingColumns'],
    [[`${HEADER};Tarifa`, SHOP], 'twinColumns'],
    [[HEADER, ...Array(20_001).fill('A;;B 1')], 'tooManyRows'],
  ])('refuses a whole file, case %#', (lines, key) => expect(() => run(lines)).toThrow(`operator.import.${key}`));
});

describe('over what is on file', () => {
  it('leaves alone what the sheet is silent about', () => {
    const vulnerable = { ...shop, point: { ...shop.point, vulnerable: true } };
    expect(run([HEADER, SHOP], onFile(vulnerable)).effects).toEqual([]);
    const [{ contracts }] = run(
      [HEADER, SHOP.replace('1.2.', '1.9.').replace('3x25', '3x20')],
      onFile(vulnerable),
    ).effects;
    expect(contracts[0].point).toEqual({ ...vulnerable.point, breaker: '3x20' });
  });

  it('shows each value that it would replace', () => {
    const { effects } = run([HEADER, SHOP.replace('Hlavná 1', 'Nová 5').replace('3x25', '3x32')], onFile());
    expect(effects).toMatchObject([
      { of: 'customer', changes: [{ column: 'customerAddress', before: 'Hlavná 1', after: 'Nová 5' }] },
      { of: 'point', changes: [], contracts: [{ point: { breaker: '3x32' }, replaces: shop }] },
    ]);
  });

  it('never hands a point to another customer', () => {
    expect(run([HEADER, SHOP.replace('12345678', '87654321')], onFile()).faults).toEqual([
      'D2 operator.import.otherCustomer',
    ]);
  });
});

describe('a clerk’s own sheet', () => {
  const asked = (lines, mapping = {}) =>
    readPointSheet(sheetsOf(cellsOf({ name: 'file', bytes: new TextEncoder().encode(lines.join('\n')) })), {
      mapping,
      asking: true,
    });

  it('has its columns guessed from their headers and values, unless the user says otherwise', () => {
    const lines = [
      'Por.;Firma / nájomník;Ulica sídla;Smerové č.;Obec sídla;Prenajatý priestor;Kód;V.č. merača;Koef. MTP;Hodnota;Produkt;Čítanie;Začiatok nájmu;Kontakt;Pozn.',
      `1;Pekáreň;Hlavná 1;000 01;Vzorovo;Hala 2;${A};0051;200/5;3x25A;C2-X3;štvrťročne;1.2.2021;a@example.com;platí včas`,
    ];
    const sheet = asked(lines);
    expect(sheet.columns.map(({ column }) => column).join()).toBe(
      ',customer,street,postcode,city,point,eic,meter,multiplier,breaker,rate,metering,from,email,',
    );
    const [{ meter, contracts }] = planImport(sheet, { customers: [], points: [], decisions: [] }).points;
    expect([meter.after.multiplier, contracts[0].point]).toEqual(['40', { ...shop.point, billing: 'quarter' }]);
    expect(asked(lines, { kontakt: null }).ignored).toEqual(['Por.', 'Kontakt', 'Pozn.']);
  });

  it('tells forty rows with one fault as one cause', () => {
    const rows = Array.from({ length: 40 }, (_, n) => `Firma ${n};Hlavná ${n};M${n};1.2.2021;C2X3;C;3x25`);
    const { causes } = run(['Odberateľ;Sídlo;Elektromer;Od;Sadzba;Meranie;Istič', ...rows]);
    expect(causes).toMatchObject([
      { letter: 'E', count: 40, messages: [{ messageKey: 'pricing.refusal.unknownRate' }] },
    ]);
  });

  it.each([
    ['one meter at two EICs', [`${A};51`, `${B};0051`], 'E3 points.meters.refusal.numberTaken'],
    ['two meters at one EIC', [`${A};51`, `${A};52`], 'E3 operator.import.disagrees'],
    ['a point with nothing to know it by', [';'], 'D2 operator.import.unnamed'],
  ])('is refused for %s', (_, points, fault) => {
    const rows = points.map((point) => `Pekáreň;12345678;Hlavná 1;${point};1.2.2021;C2-X3;C;3x25`);
    expect(run(['Odberateľ;IČO;Sídlo;EIC;Elektromer;Od;Sadzba;Meranie;Istič', ...rows]).faults).toEqual([fault]);
  });
});

describe('a point with no address', () => {
  const header = `${HEADER};Adresa miesta`;
  const tenant = `Kaviareň;87654321;Iná 9;${A};1.7.2021;C2-X3;C;3x25`;
  const placed = ({ faults, plan, atSeat }) => [faults, plan.points.map(({ fields }) => fields.address), atSeat];
  const none = { count: 0, rows: [] };

  it('takes its customer’s seat, and the preview says so', () => {
    expect(placed(run([header, SHOP, `${SHOP.replace(A, B)};;;;Bočná 2`]))).toEqual([
      [],
      ['Hlavná 1', 'Bočná 2'],
      { count: 1, rows: [2] },
    ]);
    expect(placed(run([header, SHOP], onFile()))).toEqual([[], ['Bočná 2'], none]);
  });

  it('stays where it is for its next tenant', () => {
    const held = onFile();
    held.points[0].endedOn = '2021-06-30';
    expect(placed(run([header, tenant], held))).toEqual([[], ['Bočná 2'], none]);
    const ended = `${header};${say('sk', msg('operator.column.endedOn'))}`;
    expect(placed(run([ended, `${SHOP};;;;Bočná 2;30.6.2021`, tenant]))).toEqual([[], ['Bočná 2', 'Bočná 2'], none]);
  });
});
