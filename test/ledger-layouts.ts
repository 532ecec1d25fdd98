import fc from 'fast-check';
import { workbookOf } from './hard-files';

// Random sheets of monthly figures as people keep them, each with the result that it stands for.

const NAMES = [
  'január',
  'február',
  'marec',
  'apríl',
  'máj',
  'jún',
  'júl',
  'august',
  'september',
  'október',
  'november',
  'december',
];
const ROMAN = ['I', 'II', 'III', 'IV', 'V', 'VI', 'VII', 'VIII', 'IX', 'X', 'XI', 'XII'];
const lastDay = (month) => new Date(Date.UTC(2025, month, 0)).getUTCDate();

/** Each spells month 1 to 12 of 2025; `opening` is the row of the state that January starts from. */
const DATES = [
  { header: 'Mesiac', of: (month) => `${month}/2025`, opening: '12/2024' },
  { header: 'Mesiac', of: (month) => `${ROMAN[month - 1]}/2025`, opening: 'k 31.12.2024' },
  { header: 'Mesiac', of: (month) => NAMES[month - 1], opening: 'Počiatočný stav', title: 'Rok 2025' },
  { header: 'Obdobie', of: (month) => `1.${month}. - ${lastDay(month)}.${month}.2025`, opening: '1.12. - 31.12.2024' },
  { header: 'Dátum', of: (month) => `${lastDay(month)}.${month}.2025`, opening: '31.12.2024' },
  { header: 'Dátum odpočtu', of: (month) => (month < 12 ? `1.${month + 1}.2025` : '1.1.2026'), opening: '1.1.2025' },
];

/** Group, name, unit, and the value beside so many kWh. */
export const DISTRACTIONS = [
  ['Plyn', 'spotreba', 'kWh', (kwh) => 2 * kwh + 17],
  ['Teplo', 'odber', 'GJ', (kwh) => kwh % 97],
  ['Voda', 'spotreba', 'm3', (kwh) => kwh % 53],
  ['Plán', 'spotreba', 'kWh', () => 4000],
  ['Straty', 'v trafe', 'kWh', (kwh) => Math.round(kwh / 25)],
  ['Priemer', 'na deň', 'kWh', (kwh) => Math.round(kwh / 3) / 10],
  ['Cena', 'za kWh', '€', () => 0.1845],
  ['Faktúra', 'suma', '€', (kwh) => Math.round(kwh * 18.45) / 100],
  ['Zmluvný', 'výkon', 'kW', () => 80],
  ['Výroba', 'FVE', 'kWh', (kwh) => kwh % 700],
  ['Počet', 'zamestnancov', '', (kwh) => 10 + (kwh % 7)],
];

export const ledgers = fc.record({
  steps: fc.array(fc.tuple(fc.integer({ min: 40, max: 900 }), fc.integer({ min: 1, max: 400 })), {
    minLength: 3,
    maxLength: 12,
  }),
  dates: fc.constantFrom(...DATES),
  holds: fc.constantFrom('use', 'states', 'states and use', 'opening and closing'),
  tariffs: fc.constantFrom('none', 'columns', 'columns and total', 'rows'),
  multiplier: fc.constantFrom(undefined, undefined, 'column', 'title'),
  distractions: fc.subarray(DISTRACTIONS, { maxLength: 4 }),
  headerRows: fc.constantFrom('one', 'units below', 'groups above', 'three'),
  subtotals: fc.constantFrom('none', 'end', 'quarters'),
  first: fc.constantFrom(20_000, 99_000),
  distractFirst: fc.boolean(),
  newestFirst: fc.boolean(),
  workbook: fc.boolean(),
});

/** The columns of readings, each as `[group, name, unit, value of month (0 is the opening row), whether it adds up]`. */
function readingColumns({ steps, holds, tariffs, first }, factor, band) {
  const stepOf = (own, month) =>
    own === 'VT' ? steps[month - 1][0] : own === 'NT' ? steps[month - 1][1] : steps[month - 1][0] + steps[month - 1][1];
  const state = (own, month) =>
    (steps.slice(0, month).reduce((sum, _, at) => sum + stepOf(own, at + 1), first) + (own === 'NT' ? 300 : 0)) %
    100_000;
  const bands = band
    ? [band]
    : { none: ['elektriny'], columns: ['VT', 'NT'], 'columns and total': ['VT', 'NT', 'spolu'] }[tariffs];
  const each = (group, value, adds = false) =>
    bands.map((own) => [group, band ? 'elektriny' : own, 'kWh', (month) => value(own, month), adds]);
  const use = each(
    'Spotreba',
    (own, month) => (month ? stepOf(own, month) * (holds === 'use' ? 1 : factor) : null),
    true,
  );
  if (holds === 'opening and closing')
    return [...each('Počiatočný stav', (own, month) => state(own, month - 1)), ...each('Konečný stav', state)];
  return [...(holds === 'use' ? [] : each('Stav', state)), ...(holds === 'states' ? [] : use)];
}

export function headerOf(columns, style, labels) {
  const top = (names) => [...labels, ...names];
  const below = (names) => [...labels.map(() => null), ...names];
  const groups = columns.map(([group], at) => (group === columns[at - 1]?.[0] ? null : group));
  const withUnit = (name, unit) => (unit ? `${name} (${unit})` : name);
  const units = below(columns.map(([, , unit]) => unit || null));
  if (style === 'one') return [top(columns.map(([group, name, unit]) => withUnit(`${group} ${name}`.trim(), unit)))];
  if (style === 'units below') return [top(columns.map(([group, name]) => `${group} ${name}`.trim())), units];
  if (style === 'groups above')
    return [below(groups), top(columns.map(([, name, unit]) => withUnit(name, unit) || null))];
  return [top(groups), below(columns.map(([, name]) => name || null)), units];
}

/** The file, the periods that it stands for, and the true answer to each question that it may fairly get. */
export function writeLedger(drawn) {
  const { steps, dates, holds, tariffs, multiplier, headerRows, subtotals, newestFirst } = drawn;
  const factor = multiplier ? 40 : 1;
  const bands = tariffs === 'rows' ? ['VT', 'NT'] : [undefined];
  const columnsOf = (band) => {
    const others = drawn.distractions.map(([group, name, unit, value]) => [
      group,
      name,
      unit,
      (month) => (month ? value(steps[month - 1][0] * 7) : null),
    ]);
    const own = [
      ...readingColumns(drawn, factor, band),
      ...(multiplier === 'column' ? [['Násobiteľ', '', '', () => factor]] : []),
    ];
    return drawn.distractFirst ? [...others, ...own] : [...own, ...others];
  };
  const months = steps.map((_, at) => at + 1);
  const rowsOf = (month) =>
    bands.map((band) => [
      month ? dates.of(month) : dates.opening,
      ...(band ? [band] : []),
      ...columnsOf(band).map((column) => column[3](month)),
    ]);
  const sumOf = (label, among) => [
    label,
    ...(bands[0] ? [null] : []),
    ...columnsOf(bands[0]).map(([, , , , adds], at) =>
      adds
        ? bands.reduce((sum, band) => sum + among.reduce((own, month) => own + columnsOf(band)[at][3](month), 0), 0)
        : null,
    ),
  ];
  const opening = holds.startsWith('states') ? rowsOf(0) : [];
  const reversed = newestFirst && !dates.title;
  const quarter = (month) =>
    subtotals === 'quarters' && month % 3 === 0
      ? [sumOf(`Spolu ${month / 3}. štvrťrok`, [month - 2, month - 1, month])]
      : [];
  const body = [...opening, ...months.flatMap((month) => [...rowsOf(month), ...quarter(month)])];
  const titles = [
    ['Vzorová firma, s.r.o.'],
    ...(dates.title ? [[dates.title]] : []),
    ...(multiplier === 'title' ? [['MTP:', '200/5 A']] : []),
  ];
  const rows = [
    ...titles,
    ...headerOf(columnsOf(bands[0]), headerRows, [dates.header, ...(bands[0] ? ['Tarifa'] : [])]),
    ...(reversed ? body.toReversed() : body),
    ...(subtotals === 'none' ? [] : [sumOf('Spolu', months)]),
  ];
  const text = rows
    .map((cells) => cells.map((cell) => String(cell ?? '').replace(/^(\d+)\.(\d+)$/, '$1,$2')).join(';'))
    .join('\n');
  const right = steps.map(
    ([vt, nt], at) =>
      `2025-${String(at + 1).padStart(2, '0')} ${(vt + nt) * factor}${tariffs === 'none' ? '' : ` nt ${nt * factor}`}`,
  );
  return {
    text,
    bytes: drawn.workbook ? workbookOf([{ name: 'Hárok1', rows }]) : text,
    right: right.join(', '),
    answers: { multiplier: String(factor), fall: 'rollover', values: holds === 'use' ? 'interval' : 'cumulative' },
  };
}
