import { refuse } from '@/lib/core/refusal';
import { msg } from '@/lib/i18n/message';
import { ROLES, UNITS } from '../choices';
import { columnLetter } from '../file/table';
import type { Role } from '../options';
import type { Inquiry } from './inquiry';
import type { Column, Layout } from './layout';
import { NumberReader } from './numbers';
import type { Part } from './parts';
import type { Timeline } from './timeline';
import {
  CHANNEL_LABEL,
  fold,
  meaningOf,
  ORDINAL_WORD,
  POWER_WORD,
  STATUS,
  TOTALS,
  UNIT_LABEL,
  unitIn,
  unitsIn,
  type Meaning,
  type Unit,
} from './words';

/** A column that is read, and as what. */
export interface ValueColumn extends Column {
  role: Role;
  unit: Unit;
  register: boolean;
  /** The column that says whether each of its values was measured. */
  status?: number;
}

/** `fallback` is what the table says of its values, for a column that says nothing itself. */
type Candidate = Column & Meaning & { fallback?: Meaning['role'] };

const ACTIVE: Role[] = ['offtake', 'vt', 'nt'];

/** What the lines above the header say of the values. A reserved capacity "in kW" says nothing of them. */
function preambleMeaning({ preamble }: Layout): Meaning {
  const lines = preamble.map((cells) => fold(cells.join(' ')));
  const labelled = lines.filter((line) => UNIT_LABEL.test(line));
  const titles = lines.filter(
    (line) =>
      !/\d ?[km]?w|kapacit|capacit|\bm?rk\b|\bmax|prikon|instal|cena|price|eur/.test(line) && !TOTALS.test(line),
  );
  const unit = unitIn((unitsIn(labelled.join(' ')).length > 0 ? labelled : titles).join(' '));
  const channel = lines.filter((line) => CHANNEL_LABEL.test(line)).join(' ');
  return { ...meaningOf(`${channel} ${unit?.name ?? ''}`), unit };
}

function candidatesOf(layout: Layout, part: Part, timeline: Timeline): Candidate[] {
  const above = preambleMeaning(layout);
  const { dayColumns } = timeline;
  // A row per day has one quantity, which any of its headers may name.
  const columns = dayColumns
    ? dayColumns.slice(0, 1).map((column) => ({
        ...column,
        kind: 'number' as const,
        header:
          unitIn(
            layout.columns
              .map(({ header }) => fold(header))
              .filter((header) => !TOTALS.test(header))
              .join(' '),
          )?.name ?? '',
      }))
    : part.columns;
  return columns
    .filter((column) => !timeline.used.includes(column) && !['date', 'dateTime', 'time'].includes(column.kind))
    .flatMap((column): Candidate[] => {
      const own = meaningOf(`${column.header} ${column.suffix ?? ''}`);
      if (column.kind !== 'number' && (!own.unit || STATUS.test(fold(column.header)))) return [];
      if (!own.unit && (STATUS.test(fold(column.header)) || (!own.role && ORDINAL_WORD.test(fold(column.header)))))
        return [{ ...column, role: 'other' }];
      const row = meaningOf(part.context);
      const named = [own, row, above].find((meaning) => meaning.named);
      const role = named?.role ?? own.role;
      // A title "in kWh" does not make a column of power one of energy.
      const titled = above.unit?.energy && POWER_WORD.test(fold(column.header)) ? undefined : above.unit;
      const unit = own.unit ?? row.unit ?? titled;
      // A column that says nothing of itself is a reading only if there is no better one.
      return [
        {
          ...column,
          role: own.role || part.columns.filter(({ kind }) => kind === 'number').length === 1 ? role : undefined,
          named: Boolean(named),
          unit,
          register: own.register || row.register,
          ...(!own.role && role && { fallback: role }),
        },
      ];
    });
}

function findColumn({ columns }: Layout, name: string | number, role: Role): Column {
  const text = fold(String(name));
  const found =
    typeof name === 'number'
      ? columns[name - 1]
      : (columns.find(({ index }) => columnLetter(index) === name) ??
        columns.find(({ header }) => fold(header) === text) ??
        (/^\d+$/.test(text) ? columns[Number(text) - 1] : undefined));
  return found ?? refuse(msg('readings.refusal.noSuchColumn', { value: String(name) }), `options.columns.${role}`);
}

/** Whether two columns are the same quantity in two units, up to the rounding of the coarser. */
function agree({ table, sampleRows }: Layout, a: Candidate, b: Candidate, step: number): boolean {
  if (!a.unit || !b.unit || a.unit.name === b.unit.name || a.register || b.register || step === 0) return false;
  const numbers = new NumberReader(table);
  const kw = (row: number, { index, unit }: Candidate): number =>
    numbers.read(row, index) * (unit?.scale ?? 1) * (unit?.energy ? 60 / step : 1);
  return sampleRows.every((row) => !(Math.abs(kw(row, a) - kw(row, b)) > 0.03 + 0.01 * kw(row, a)));
}

const label = ({ index, header }: Column): string => [columnLetter(index), header].filter(Boolean).join(': ');

function askColumn(role: Role, among: Column[], inquiry: Inquiry): void {
  const answers = among.map((column) => ({ value: columnLetter(column.index), label: label(column) }));
  inquiry.ask(`columns.${role}`, msg('readings.ask.column', { role: msg(`readings.role.${role}`) }), answers);
}

/** The one column for a role among those that claim it; a question if they differ and nothing speaks for one. */
function choose(
  layout: Layout,
  role: Role,
  claims: Candidate[],
  step: number,
  inquiry: Inquiry,
): Candidate | undefined {
  const prefer = (test: (column: Candidate) => unknown): void => {
    if (claims.some(test)) claims = claims.filter(test);
  };
  prefer(({ kind }) => kind === 'number');
  prefer(({ unit, named }) => unit ?? named);
  prefer(({ register }) => !register);
  const [first] = claims;
  if (!first || claims.length === 1) return first;
  if (claims.every((other) => other === first || agree(layout, first, other, step))) {
    prefer(({ unit }) => unit?.name === inquiry.corrections.unit);
    prefer(({ unit }) => unit?.energy);
  } else askColumn(role, claims, inquiry);
  return claims[0];
}

function assignRoles(
  layout: Layout,
  candidates: Candidate[],
  step: number,
  alone: boolean,
  inquiry: Inquiry,
): [Role, Candidate][] {
  const given = inquiry.options.columns ?? {};
  const assigned = ROLES.flatMap((role) =>
    [given[role] ?? []].flat().map((name): [Role, Candidate] => {
      const column = findColumn(layout, name, role);
      return [
        role,
        candidates.find(({ index }) => index === column.index) ?? { ...column, ...meaningOf(column.header) },
      ];
    }),
  );
  const free = candidates.filter((column) => !assigned.some(([, { index }]) => index === column.index));
  // Beside monthly energy, a column of power is the peak. Beside intervals, a peak is not the interval's mean.
  const roleOf = ({ role, unit }: Candidate): Meaning['role'] =>
    step === 0 && role === 'offtake' && unit?.energy === false
      ? 'peak'
      : step > 0 && role === 'peak'
        ? undefined
        : role;
  for (const role of ROLES) {
    const chosen = given[role]
      ? undefined
      : choose(
          layout,
          role,
          free.filter((column) => roleOf(column) === role),
          step,
          inquiry,
        );
    if (chosen) assigned.push([role, chosen]);
  }
  const has = (role: Role): boolean => assigned.some(([own]) => own === role);
  if (step > 0 && has('offtake')) return assigned.filter(([role]) => !['vt', 'nt', 'peak'].includes(role));
  if (has('offtake') || (has('vt') && has('nt'))) return assigned;

  const numbers = candidates.filter(({ kind }) => kind === 'number');
  const unknown = free.filter((column) => column.kind === 'number' && !column.role);
  // In an upload of several files, one may hold only the supply or the reactive energy.
  if (!alone && step > 0 && assigned.length > 0 && unknown.length === 0 && !has('vt') && !has('nt')) return assigned;
  if (numbers.length === 0) refuse(msg('readings.refusal.noValues'), 'file');
  const [only] = unknown;
  if (only && unknown.length === 1 && !given.offtake)
    return [[ROLES.find((role) => role === only.fallback) ?? 'offtake', only], ...assigned];
  askColumn('offtake', numbers, inquiry);
  return [['offtake', only ?? (numbers[0] as Candidate)]];
}

/** The columns to read, the main one first, each with its unit. */
export function valueColumnsOf(
  layout: Layout,
  part: Part,
  timeline: Timeline,
  alone: boolean,
  inquiry: Inquiry,
): ValueColumn[] {
  const { step } = timeline;
  const assigned = assignRoles(layout, candidatesOf(layout, part, timeline), step, alone, inquiry).sort(
    ([a], [b]) => ROLES.indexOf(a) - ROLES.indexOf(b),
  );
  const [, main] = assigned[0] ?? refuse(msg('readings.refusal.noValues'), 'file');
  const corrected = unitIn(inquiry.corrections.unit ?? '');
  const offered = UNITS.filter((name) => step > 0 || name.endsWith('h'));
  let unit = corrected ?? main.unit ?? unitIn(inquiry.options.unit ?? '');
  if (corrected && main.unit && corrected.name !== main.unit.name)
    inquiry.note(msg('readings.note.unitCorrected', { stated: main.unit.name, unit: corrected.name }));
  if (unit && (step > 0 || unit.energy)) inquiry.source.unit = UNITS.find((name) => name === unit?.name);
  else {
    inquiry.ask(
      'unit',
      msg('readings.ask.unit', { column: label(main) }),
      offered.map((value) => ({ value, label: value })),
    );
    unit = unitIn('kWh');
  }
  const mainUnit = unit as Unit;
  const statuses = part.columns.filter(
    ({ header, kind }) =>
      kind !== 'number' && (STATUS.test(fold(header)) || fold(header) === 'stav' || (!header && kind === 'text')),
  );

  return assigned.map(([role, column]) => {
    const borrows = column === main || !column.unit || (corrected && ACTIVE.includes(role));
    if (!column.unit && column !== main && main.unit)
      inquiry.note(msg('readings.note.unitBorrowed', { column: label(column), unit: mainUnit.name }));
    const own = borrows ? mainUnit : (column.unit as Unit);
    if (step === 0 && role !== 'peak' && !own.energy)
      refuse(msg('readings.refusal.powerInTotals', { column: label(column) }), 'file');
    // A status follows its value; a single one at the end of the row speaks for all.
    const next = statuses.find(({ index }) => index > column.index);
    const status =
      next && (next.index === column.index + 1 || statuses.length === 1)
        ? next
        : statuses.length === 1 && column === main
          ? statuses[0]
          : undefined;
    return {
      ...column,
      role,
      unit: role === 'peak' ? { ...own, energy: false } : own,
      register: Boolean(column.register),
      status: status?.index,
    };
  });
}
