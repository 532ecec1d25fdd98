import { daysInMonth } from '@/lib/core/calendar';
import { between, refuseSize, tableOfRows, type Table } from '../file/table';
import { LIMITS } from '../limits';
import { headerCells } from '../table/header';
import { layoutFrom, type Layout } from '../table/layout';
import { identityIn, meaningOf, OPENING } from '../table/meaning';
import { dayNumberOf, Probe } from '../table/probe';
import { isRomanPeriod } from '../table/quarters';
import { isYear, ordinalOf, spell, whenIn, whenOf, type When } from '../table/when';
import { DAY_WORD, eicIn, fold, NO_VALUE, SUM, TIME_WORD, TOTALS } from '../table/words';

// Sheets with periods in their header become tables with a row per period: a column per reading day, months beside
// days, years beside months.

const LONGEST = 5000;
const HEADER_WITHIN = 40;

type Grain = 'year' | 'month' | 'day';
const grainOf = ({ months, day }: When): Grain => (day ? 'day' : months === 12 ? 'year' : 'month');

/** What two labels say together, such as a year above a month. */
function joined(a: When, b: When): When {
  const [coarse, fine] = grainOf(a) === 'year' || (grainOf(b) === 'day' && grainOf(a) === 'month') ? [a, b] : [b, a];
  return { ...fine, year: fine.year || coarse.year, month: fine.month || coarse.month };
}

/** A row that counts the months from 1 to 12, or the days of one. */
function countedIn(cells: string[]): (When | undefined)[] | undefined {
  const from = cells.findIndex((cell) => ordinalOf(cell) === 1);
  if (from < 1) return undefined;
  const run = cells.slice(from).findIndex((cell, at) => (ordinalOf(cell) || dayNumberOf(cell)) !== at + 1);
  const count = run < 0 ? cells.length - from : run;
  const monthly = count === 12 || (count > 2 && /i/i.test(cells[from] ?? ''));
  if (!monthly && (count < 28 || cells[from + count] === '32')) return undefined;
  return cells.map((_, column) => {
    const number = column - from + 1;
    if (number < 1 || number > count) return undefined;
    return monthly ? { year: 0, month: number, day: 0, months: 1 } : { year: 0, month: 0, day: number, months: 0 };
  });
}

interface Head {
  index: number;
  when?: When;
  /** Its header without the date. */
  name: string;
}

function headsOf(table: Table, rows: number[], groupable: number[], width: number): Head[] {
  const counted = rows.map((row) => countedIn(table.cells(row)));
  return between(0, width).map((index) => {
    const cells = headerCells(table, rows, index, groupable);
    const parts = cells.map((cell, level) => {
      const when = counted[level]?.[index];
      return when ? { ...when, rest: '' } : whenIn(cell);
    });
    const whens: When[] = parts.filter((part) => part !== undefined);
    const name = cells
      .map((cell, level) => parts[level]?.rest ?? cell)
      .join(' ')
      .trim();
    return whens.length > 0 && groupable.includes(index)
      ? { index, name, when: whens.reduce(joined) }
      : { index, name: cells.join(' ').trim() };
  });
}

/** The header whose cells are dated and stand over numbers, and the first row of those. */
function findHeader(probe: Probe): { rows: number[]; firstRow: number; heads: Head[] } | undefined {
  const { table } = probe;
  const top = probe.firstRows(HEADER_WITHIN);
  for (const [at, row] of top.entries()) {
    const cells = table.cells(row);
    const counted = countedIn(cells);
    if (!counted && probe.hasValue(row)) {
      if (cells.some((_, column) => probe.isDate(row, column))) return undefined;
      continue;
    }
    const dated = cells.flatMap((cell, column) =>
      column > 0 && (counted ? counted[column] : whenIn(cell)) ? [column] : [],
    );
    const isData = (own: number): boolean =>
      !countedIn(table.cells(own)) && probe.numberColumns(own).some((column) => column >= (dated[0] ?? Infinity));
    const next = top.slice(at + 1, at + 5).findIndex(isData);
    if (next < 0 || cells[0]?.endsWith(':') || probe.isDate(row, 0)) continue;
    const firstRow = top[at + 1 + next] as number;
    const rows = top.slice(at, at + 1 + next).filter((own) => own === row || table.width(own) > 1);
    const spans =
      row > 0 &&
      !probe.hasValue(row - 1) &&
      dated.some((column) => !table.isEmpty(row - 1, column)) &&
      !table.cell(row - 1, 0).endsWith(':');
    if (spans) rows.unshift(row - 1);
    const sample = between(firstRow, Math.min(table.rowCount, firstRow + HEADER_WITHIN));
    const width = Math.max(...[...rows, ...sample].map((own) => table.width(own)));
    const isValues = (column: number): boolean =>
      sample.some((own) => probe.isNumber(own, column)) || sample.every((own) => table.isEmpty(own, column));
    const heads = headsOf(table, rows, between(1, width).filter(isValues), width);
    // A line of particulars above an ordinary table is dated too, but only once.
    if (heads.some(({ when }) => when)) return { rows, firstRow, heads };
  }
  return undefined;
}

/** The dated heads of the commonest length, by their period. A month's consumption joins the state that closes it. */
function groupsOf(heads: Head[]): { when: When; heads: Head[] }[] {
  const dated = heads.filter((head): head is Head & { when: When } => head.when !== undefined);
  const count = (months: number): number => dated.filter(({ when }) => when.months === months).length;
  const [length] = dated.map(({ when }) => when.months).sort((a, b) => count(b) - count(a) || a - b);
  const groups = new Map<string, { when: When; heads: Head[] }>();
  for (const head of dated.filter(({ when }) => when.months === length)) {
    const key = JSON.stringify([head.when.year, head.when.month, head.when.day]);
    groups.set(key, { when: head.when, heads: [...(groups.get(key)?.heads ?? []), head] });
  }
  for (const head of length === 0 ? dated.filter(({ when }) => when.months === 1) : [])
    [...groups.values()]
      .findLast(({ when }) => (when.day === 1 ? ((when.month + 10) % 12) + 1 : when.month) === head.when.month)
      ?.heads.push(head);
  return [...groups.values()];
}

/** What a row's label adds to a header of that grain. */
function completion(cell: string, header: When, name: string): When | undefined {
  const [grain, when] = [grainOf(header), isYear(cell) ? whenOf(cell) : whenIn(cell)];
  if (TOTALS.test(fold(cell))) return undefined;
  if (grain === 'year')
    return ordinalOf(cell)
      ? { year: 0, month: ordinalOf(cell), day: 0, months: 1 }
      : when?.year === 0
        ? when
        : undefined;
  if (header.month === 0)
    return ordinalOf(cell)
      ? { year: 0, month: ordinalOf(cell), day: 0, months: 1 }
      : when?.months === 1
        ? when
        : undefined;
  if (when?.months === 12 && header.year === 0) return when;
  const counts =
    grain === 'month' && dayNumberOf(cell) > 0 && (DAY_WORD.test(fold(name)) || /^(datum|date|)$/.test(fold(name)));
  return counts ? { year: 0, month: 0, day: dayNumberOf(cell), months: 0 } : undefined;
}

/** For each dated head the column that stands for it: the first one that means the same. */
function placesOf(groups: { when: When; heads: Head[] }[]): Map<Head, Head> {
  const firsts = new Map<string, Head>();
  const lone = groups.every(({ heads }) => heads.length === 1);
  return new Map(
    groups.flatMap(({ when, heads }) => {
      const keys = heads.map(({ name }) => {
        const { role, why, register, unit, tariff } = meaningOf(name);
        return JSON.stringify([
          role === 'offtake' ? undefined : role,
          why,
          tariff,
          lone && (unit?.scale ?? 1),
          lone || [register, unit?.name, !when.day && OPENING.test(fold(name))],
        ]);
      });
      return heads.map((head, at): [Head, Head] => {
        const key = `${keys[at]}${keys.slice(0, at).filter((other) => other === keys[at]).length}`;
        if (!firsts.has(key)) firsts.set(key, head);
        return [head, firsts.get(key) as Head];
      });
    }),
  );
}

/** A table with a row for each of the header's periods; none if the header has no periods, or only plain quantities under it. */
export function unpivoted(table: Table): Layout | undefined {
  const probe = new Probe(table);
  const found = probe.firstRows(LONGEST + 1).length <= LONGEST ? findHeader(probe) : undefined;
  if (!found) return undefined;
  const { heads, firstRow } = found;
  const groups = groupsOf(heads);
  const places = placesOf(groups);
  const { when: first } = groups[0] as (typeof groups)[number];
  const rows = between(firstRow, table.rowCount).filter((row) => !table.isBlank(row));
  const labels = heads.filter((head) => !places.has(head));
  const most = (test: (row: number) => unknown): boolean => rows.filter(test).length >= rows.length / 2;
  const time = labels.find(
    ({ index, name }) =>
      (index < (groups[0]?.heads[0]?.index ?? 0) || TIME_WORD.test(fold(name))) &&
      !identityIn(name) &&
      !meaningOf(name).why &&
      most((row) => completion(table.cell(row, index), first, name)),
  );
  const series = labels.some(
    ({ index, name }) =>
      identityIn(name) || meaningOf(name).why === 'ratio' || rows.some((row) => eicIn(table.cell(row, index))),
  );
  const stamped = labels.some(({ index }) => most((row) => probe.stamps.read(row, index)));
  const plain = [...places.keys()].every(
    ({ name, index }) => !name && found.rows.some((row) => probe.isDate(row, index)),
  );
  const fits = time
    ? groups.length > 1 || (grainOf(first) === 'month' && !first.day)
    : first.month > 0 &&
      (series
        ? (groups.length > 1 && (!stamped || grainOf(first) === 'day')) || (!stamped && first.months < 12)
        : groups.length > 1 && !stamped && !plain);
  if (!fits || labels.some(({ name }) => /\d\/\d+\/\d/.test(name))) return undefined;
  if (rows.length * groups.length * heads.length > LIMITS.cells) refuseSize();

  const dateColumn = time?.index ?? heads.length;
  const isMeasure = ({ index, name }: Head): boolean =>
    index !== dateColumn &&
    !identityIn(name) &&
    meaningOf(name).why !== 'ratio' &&
    most((row) => probe.isNumber(row, index));
  const measures = labels.filter(isMeasure);
  // The consumption between two reading days belongs to the later one.
  const closing =
    groups.length <= 2 && !time && grainOf(first) === 'day'
      ? groups.toSorted((a, b) => spell(a.when).localeCompare(spell(b.when))).at(-1)
      : undefined;
  const quantities = [...new Set(places.values())];
  const sum = quantities.length === 1 && !closing ? measures.find(({ name }) => SUM.test(fold(name))) : undefined;
  const lineOf = (date: string, row: number, own: [Head, Head][]): string[] => {
    const cells = between(0, Math.max(heads.length, dateColumn + 1)).map(() => '');
    for (const { index } of labels.filter((label) => !measures.includes(label))) cells[index] = table.cell(row, index);
    for (const [from, to] of own) cells[to.index] = table.cell(row, from.index);
    cells[dateColumn] = date;
    return cells;
  };
  const entry = (row: number, group: (typeof groups)[number]): [number, string[]][] => {
    const label = time ? table.cell(row, time.index) : '';
    const part = time && completion(label, group.when, time.name);
    const when = part ? joined(group.when, part) : group.when;
    const values = group.heads.map(({ index }) => table.cell(row, index));
    const exists = when.day <= daysInMonth(spell({ ...when, year: when.year || 2001, day: 0, months: 1 }));
    if (values.every((cell) => !cell || NO_VALUE.test(fold(cell)) || (!exists && cell === '0'))) return [];
    const own = [
      ...group.heads.map((head): [Head, Head] => [head, places.get(head) as Head]),
      ...(group === closing ? measures.map((head): [Head, Head] => [head, head]) : []),
    ];
    return [[row, lineOf(time && !part ? label : spell(when), row, own)]];
  };
  const sumOf = (row: number): [number, string[]][] =>
    sum && !(time && !completion(table.cell(row, time.index), first, time.name))
      ? [[row, lineOf(sum.name, row, [[sum, quantities[0] as Head]])]]
      : [];
  const down =
    time &&
    (grainOf(first) === 'year' ||
      (first.month > 0 && !most((row) => whenIn(table.cell(row, time.index))?.months === 12)));
  const entries = down
    ? groups.flatMap((group) => rows.flatMap((row) => entry(row, group)))
    : rows.flatMap((row) => [...groups.flatMap((group) => entry(row, group)), ...sumOf(row)]);
  if (entries.length === 0) return undefined;

  const top = between(0, found.rows[0] as number).filter((row) => !table.isBlank(row));
  const shown = (head: Head): boolean =>
    quantities.includes(head) || (labels.includes(head) && (closing !== undefined || !measures.includes(head)));
  const nameOf = (head: Head): string =>
    head.name || ([...places].find(([other, place]) => place === head && other.name)?.[0].name ?? '');
  const header = heads.map((head) => (shown(head) ? nameOf(head) : ''));
  const long = tableOfRows(
    [...top.map((row) => table.cells(row)), header, ...entries.map(([, cells]) => cells)],
    table.separator,
    {
      origins: [...top, found.rows[0] as number, ...entries.map(([row]) => row)],
    },
  );
  const layout = layoutFrom(
    new Probe(long),
    top.length + 1,
    quantities.map(({ index }) => index),
    dateColumn,
    { rows: [top.length] },
  );
  const dropped = closing ? [] : measures.filter((head) => head !== sum || down);
  const written = [
    ...found.rows.flatMap((row) => table.cells(row)),
    ...(time ? rows.map((row) => table.cell(row, time.index)) : []),
  ];
  const romans =
    written.some(isRomanPeriod) && !written.some((cell) => /\bV\b/.test(cell) && (ordinalOf(cell) || whenOf(cell)));
  return {
    ...layout,
    made: 'rearranged',
    romans,
    dropped: dropped.map(({ index, name }) => ({ index, header: name })),
  };
}
