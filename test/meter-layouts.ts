import { gzipSync } from 'node:zlib';
import { utils, write } from '@e965/xlsx';
import fc from 'fast-check';
import { zipSync } from 'fflate';

// Writes profiles as files without any of the reader's code: its clock is the time zone database's.

const QUARTER = 900_000;
const slovak = new Intl.DateTimeFormat('en', { timeZone: 'Europe/Bratislava', timeZoneName: 'shortOffset' });
const slovakOffset = (instant) => (slovak.format(instant).endsWith('+2') ? 7_200_000 : 3_600_000);
const one = fc.constantFrom;

/** Whole days around both changes of the clock, a leap day and a new year, in watts and vars. */
export const profiles = fc
  .record({
    day: one('2021-03-27', '2021-10-30', '2024-02-28', '2020-12-30', '2023-07-20', '2024-03-30', '2025-10-25'),
    most: one(900, 40_000, 9_000_000),
    draws: fc.array(fc.integer({ min: 1, max: 2 ** 30 }), { minLength: 7, maxLength: 7 }),
  })
  .map(({ day, most, draws }) => ({
    day,
    watts: (index, channel) =>
      ((draws[index % 7] % 99_991) * (index + 3 + channel) * 7919 + index * index * 131) % most,
  }));

export const layouts = fc.record({
  container: one('text', 'text', 'text', 'gzip', 'zip', 'xlsx', 'xls'),
  encoding: one('utf-8', 'bom', 'utf-16le', 'utf-16be', 'windows-1250', 'iso-8859-2'),
  separator: one(';', ',', '\t', '|'),
  lineEnd: one('\n', '\r\n', '\r'),
  comma: fc.boolean(),
  grouped: fc.boolean(),
  quoted: fc.boolean(),
  language: one(0, 1, 2),
  capitals: fc.boolean(),
  unit: one('kW', 'kWh', 'MW', 'MWh'),
  reactive: fc.boolean(),
  date: one('iso', 'dotted', 'spaced', 'slashed', 'american', 'serial', 'offset'),
  twoColumns: fc.boolean(),
  stamp: one('start', 'end', '24:00', 'both'),
  clock: one('local', 'local', 'standard', 'utc'),
  order: one('rising', 'falling', 'shuffled'),
  title: fc.boolean(),
  padded: fc.boolean(),
  total: fc.boolean(),
});

const WORDS = [
  ['Dátum', 'Čas', 'Začiatok', 'Koniec', 'Činný odber', 'Jalový odber', 'Spolu', 'Prehľad odberného miesta Šaľa'],
  ['Datum', 'Čas', 'Počátek', 'Konec', 'Spotřeba', 'Jalová induktivní', 'Celkem', 'Přehled měření'],
  ['Date', 'Time', 'Start', 'End', 'Consumption', 'Reactive import', 'Total', 'Load profile, site 12'],
];

function encode(text, encoding) {
  if (encoding === 'utf-8' || encoding === 'bom') return Buffer.from((encoding === 'bom' ? '\uFEFF' : '') + text);
  if (encoding === 'utf-16le') return Buffer.from(`\uFEFF${text}`, 'utf16le');
  if (encoding === 'utf-16be') return Buffer.from(`\uFEFF${text}`, 'utf16le').swap16();
  const page = new TextDecoder(encoding).decode(Uint8Array.from({ length: 256 }, (_, byte) => byte));
  return Uint8Array.from(text, (character) => page.indexOf(character));
}

function stampCells(instant, isEnd, layout, inWorkbook) {
  const offset = layout.clock === 'utc' ? 0 : layout.clock === 'standard' ? 3_600_000 : slovakOffset(instant);
  const wall = instant + offset;
  const late = isEnd && layout.stamp === '24:00' && wall % 86_400_000 === 0;
  const [y, m, d, h, n] = new Date(wall - (late ? 1 : 0)).toISOString().split(/[-T:]/);
  const time = late ? '24:00' : `${h}:${n}`;
  if (layout.date === 'offset') return [`${y}-${m}-${d}T${time}:00+0${offset / 3_600_000}:00`];
  if (layout.date === 'serial') {
    const serial = wall / 86_400_000 + 25_569;
    return [inWorkbook ? { t: 'n', v: serial, z: 'dd/mm/yyyy hh:mm' } : serial.toFixed(6)];
  }
  const date = {
    iso: `${y}-${m}-${d}`,
    dotted: `${d}.${m}.${y}`,
    spaced: `${+d}. ${+m}. ${y}`,
    slashed: `${d}/${m}/${y}`,
    american: `${+m}/${+d}/${y}`,
  }[layout.date];
  return layout.twoColumns && layout.stamp !== 'both' ? [date, time] : [`${date} ${time}`];
}

function numberCell(watts, { unit, comma, grouped }, inWorkbook) {
  const digits = { kW: 3, kWh: 5, MW: 6, MWh: 8 }[unit];
  const text = String(unit.endsWith('h') ? watts * 25 : watts).padStart(digits + 1, '0');
  const [whole, fraction] = [text.slice(0, -digits), text.slice(-digits).replace(/0+$/, '')];
  if (inWorkbook) return Number(`${whole}.${fraction}`);
  return (grouped ? whole.replace(/\B(?=(\d{3})+$)/g, '\u00a0') : whole) + (fraction && (comma ? ',' : '.') + fraction);
}

/** Three days as a file, and the profile that it holds. */
export function writeFile({ day, watts }, layout) {
  const midnight = (wall) => wall - (layout.clock === 'standard' ? 3_600_000 : slovakOffset(wall - 7_200_000));
  const start = midnight(Date.parse(day));
  const length = (midnight(Date.parse(day) + 3 * 86_400_000) - start) / QUARTER;
  const inWorkbook = layout.container.startsWith('xls');
  const channels = layout.reactive ? [0, 1] : [0];
  const stamps = (index) => [
    ...(['start', 'both'].includes(layout.stamp) ? stampCells(start + index * QUARTER, false, layout, inWorkbook) : []),
    ...(layout.stamp === 'start' ? [] : stampCells(start + (index + 1) * QUARTER, true, layout, inWorkbook)),
  ];
  const indexes = Array.from({ length }, (_, index) => index);
  if (layout.order === 'falling') indexes.reverse();
  // Nothing tells the two passes through the repeated hour apart but their order, so days keep theirs.
  if (layout.order === 'shuffled')
    indexes.sort((a, b) => ((Math.floor(a / 48) * 5) % 7) - ((Math.floor(b / 48) * 5) % 7));

  const [date, time, from, to, offtake, inductive, total, title] = WORDS[layout.language];
  const zone = layout.clock === 'utc' ? ' (UTC)' : '';
  const when = layout.stamp === 'both' ? [from + zone, to + zone] : [date + zone, time].slice(0, stamps(0).length);
  const header = [...when, `${offtake} [${layout.unit}]`, `${inductive} (${layout.unit.replace('W', 'VAr')})`].slice(
    0,
    when.length + channels.length,
  );
  const rows = [
    ...(layout.title ? [[title], [day, 'x'], []] : []),
    header.map((cell) => (layout.capitals ? cell.toUpperCase() : cell)),
    ...indexes.map((index) => [
      ...stamps(index),
      ...channels.map((channel) => numberCell(watts(index, channel), layout, inWorkbook)),
    ]),
    ...(layout.total ? [[], [total, ...when.slice(1).fill(''), '12345']] : []),
  ].map((cells) => (layout.padded ? ['', ...cells, ''] : cells));

  const series = (channel) => Float64Array.from({ length }, (_, index) => watts(index, channel) * 1000);
  const profile = { start, channels: { offtake: series(0), ...(layout.reactive && { inductive: series(1) }) } };
  if (inWorkbook) {
    const book = utils.book_new(utils.aoa_to_sheet(rows), 'Data');
    return { bytes: write(book, { type: 'buffer', bookType: layout.container }), profile };
  }
  const quote = (cell) => (layout.quoted || cell.includes(layout.separator) ? `"${cell}"` : cell);
  const bytes = encode(
    rows.map((cells) => cells.map(quote).join(layout.separator)).join(layout.lineEnd),
    layout.encoding,
  );
  return {
    bytes:
      layout.container === 'gzip' ? gzipSync(bytes) : layout.container === 'zip' ? zipSync({ 'a.csv': bytes }) : bytes,
    profile,
  };
}
