import { gzipSync } from 'node:zlib';
import { utils, write } from '@e965/xlsx';
import { zipSync } from 'fflate';
import { expect, it } from 'vitest';
import { toCsv } from '@/lib/export/spreadsheet';
import { day, examine, inWords, read, refusal, usage } from '@/test/meter-files';
import { LIMITS, MEGABYTE } from '../limits';
import { templateRows } from '../template';

const csv = Buffer.from(day('Čas;Odber [kW]', '4'));
const kwh = (content, options) => usage(content, options).map((month) => month.kwh);

function workbook(bookType, sheets, date1904 = false) {
  const book = utils.book_new();
  book.Workbook = { WBProps: { date1904 } };
  for (const [name, rows] of Object.entries(sheets)) utils.book_append_sheet(book, utils.aoa_to_sheet(rows), name);
  return write(book, { type: 'buffer', bookType });
}
const sheet = (serial, count, unit = 'kW') => [
  ['Time', unit],
  ...Array.from({ length: count }, (_, at) => [{ t: 'n', v: serial + at / count, z: 'd.m.yyyy h:mm' }, 1.125]),
];

it.each(['xlsx', 'xls', 'xlml'])('reads the finest sheets of an %s workbook', (type) => {
  const bytes = workbook(type, {
    Info: [['About']],
    Jan: sheet(44_200, 96),
    Feb: sheet(44_230, 96),
    Hours: sheet(44_200, 24, 'x'),
  });
  expect(kwh(bytes)).toEqual(['27', '27']);
  expect(inWords(read(bytes).notes)).toContain('Hours: This sheet was left out');
});

it('keeps a coarser sheet of another time, and takes a channel from the name of a sheet', () => {
  const bytes = workbook('xlsx', { Odber: sheet(44_200, 96), Dodávka: sheet(44_200, 96), Hours: sheet(44_230, 24) });
  expect(usage(bytes)).toMatchObject([{ kwh: '27', supplyKwh: '27' }, { kwh: '27' }]);
});

it('knows the 1904 date system', () => {
  expect(usage(workbook('xlsx', { A: sheet(44_200 - 1462, 96) }, true))[0].from).toBe('2021-01-04');
});

it('reads an HTML table that is passed off as a workbook', () => {
  const rows = day('Čas;kW', '4,5')
    .split('\n')
    .map((line) => `<tr><td>${line.replace(';', '</td><td>')}</td></tr>`);
  expect(kwh(`<html><body><table>${rows.join('')}</table></body></html>`)).toEqual(['108']);
});

it('reads only the offtake series of an MSCONS message', () => {
  const period = (qualifier, time) =>
    `<DTM><DATUMQUALIFIER>${qualifier}</DATUMQUALIFIER><DATUM>20210701${time}CEST</DATUM></DTM>`;
  const line = (code, value) =>
    `<LIN><ITEM_NUMBER>${code}</ITEM_NUMBER><MEA><MEASURMENT_UNIT_QUALIFIER>KWT</MEASURMENT_UNIT_QUALIFIER></MEA><QTY><QUANTITY>${value}</QUANTITY>${period(158, '0000')}${period(159, '0015')}</QTY></LIN>`;
  const xml = `<?xml version="1.0"?><MSCONS><LOC><PLACE_ID>24ZZS0000000001V</PLACE_ID>${line('CPS15', 1)}${line('PS15', 1.125)}</LOC></MSCONS>`;
  expect(usage(gzipSync(xml))).toMatchObject([{ from: '2021-07-01', kwh: '0.28125' }]);
  expect(refusal(xml.slice(0, -20))).toContain('damaged');
});

it('reads archives, and passes over what is no readings in them', () => {
  const bytes = zipSync({
    'a.csv.gz': gzipSync(csv),
    'letter.pdf': Buffer.from('%PDF-1.7'),
    '__MACOSX/._a': Buffer.from('1'),
    'b.xlsx': workbook('xlsx', { A: sheet(44_230, 96) }),
  });
  expect(kwh(bytes)).toEqual(['96', '27']);
  expect(inWords(read(bytes).notes)).toContain('a.csv/letter.pdf: It holds no readings and was left out.');
});

it('reads a zip64 archive', () => {
  // Two files of one month each, 5 and 7 kWh.
  const archive =
    'UEsDBC0AAAAIADsSlF1XVDpo//////////8BABQAYQEAEAATAAAAAAAAABUAAAAAAAAAy83PK8mwzg7P4DIyMDLUNTC0NgUAUEsDBC0AAAAIAD' +
    'sSlF0ii3KE//////////8BABQAYgEAEAATAAAAAAAAABUAAAAAAAAAy83PK8mwzg7P4DIyMDLUNTCyNgcAUEsBAi0DLQAAAAgAOxKUXVdUOmj/' +
    '/////////wEAFAAAAAAAAAAAAIABAAAAAGEBABAAEwAAAAAAAAAVAAAAAAAAAFBLAQItAy0AAAAIADsSlF0ii3KE//////////8BABwAAAAAAA' +
    'AAAACAAf////9iAQAYABMAAAAAAAAAFQAAAAAAAABIAAAAAAAAAFBLBgYsAAAAAAAAAC0ALQAAAAAAAAAAAAIAAAAAAAAAAgAAAAAAAACOAAAA' +
    'AAAAAJAAAAAAAAAAUEsGBwAAAAAeAQAAAAAAAAEAAABQSwUGAAAAAAIAAgCOAAAAkAAAAAAA';
  expect(kwh(Buffer.from(archive, 'base64'))).toEqual(['5', '7']);
});

it('refuses an archive whose content has changed', () => {
  const bytes = Buffer.from(zipSync({ 'a.csv': csv }, { level: 0 }));
  bytes.write('9', bytes.indexOf(';4') + 1);
  expect(refusal(bytes)).toContain('damaged');
});

it('refuses what exceeds the limits, also after unpacking', { timeout: 60_000 }, () => {
  const member = gzipSync(Buffer.alloc(16 * MEGABYTE));
  const large = Buffer.concat(Array(LIMITS.unpackedBytes / (16 * MEGABYTE) + 1).fill(member));
  expect(examine(large).status).toBe(413);
  expect(refusal('\n'.repeat(LIMITS.rows) + '1')).toContain('at most 2,000,000 rows');
  expect(refusal(gzipSync(gzipSync(gzipSync(gzipSync(csv)))))).toContain('nested');
  expect(refusal(`${csv}\n2091-01-04 23:45;4`)).toContain('mistyped year');
});

it.each([
  ['', 'is empty'],
  ['%PDF-1.7 invoice', 'not a file of readings'],
  ['Dear customer,\nplease find attached', 'No readings found'],
  ['Time;kWh', 'No readings found'],
])('names what is wrong with %j', (content, cause) => expect(refusal(content)).toContain(cause));

it.each(['sk', 'en'])('reads its own template in %s with nothing to remark', (locale) => {
  const { profile, notes } = read(toCsv(templateRows(locale), locale));
  expect([Object.keys(profile.channels), profile.channels.offtake.length, notes]).toEqual([
    ['offtake', 'inductive', 'capacitive'],
    96,
    [],
  ]);
});
