import { RK_TYPES, type RkType } from '@/lib/tariff/vocabulary';
import { isEnergy, UNIT, unitOf, type Cell, type Run, type Unit } from './cells';
import { pattern, type Span } from './span';

export type EnergyRole = 'energy' | 'vt' | 'nt' | 'losses';

export interface Column {
  unit: Unit;
  /** Absent where the heading leaves it to each row's label. */
  role?: EnergyRole | RkType;
}

/** What a table's heading says about the figures below it. */
export interface Header {
  columns: Column[];
  energyRoles: EnergyRole[];
  terms: RkType[];
}

const ENERGY_WORDS: Record<EnergyRole, RegExp> = {
  energy: /za (?:distrib\w+[ue]\b(?! strat)|pracu)|\bjt\b|jednotarif/,
  vt: /\bvt\b|vysok\w* ?\W? ?ta[rt]/,
  nt: /\bnt\b|\bni?zk\w* ?\W? ?ta[rt]/,
  losses: /(?<!bez )\bstraty\b(?! elektriny pri prenose)/,
};

const TERM_WORDS: Record<RkType, RegExp> = {
  '12m': /(?:12 ?-? ?|dvanast ?)mesacn|\brocn[aue] (?:rk|rezerv)/,
  '3m': /(?:\b3 ?-? ?|troj ?)mesacn|stvrtrocn/,
  '1m': /(?<![-\w]|(?:\d|troj|dvanast) ?-? )mesacn[aue]\w? (?:rk|rezerv|[\d[(€]|$)|\b1 ?-? ?mesacn/,
};

/** The keys whose words occur, in the order of their last occurrence. */
function inOrder<Key extends string>(span: Span, words: Record<Key, RegExp>): Key[] {
  return (Object.keys(words) as Key[])
    .map((key) => ({ key, at: span.findAll(words[key]).at(-1)?.from ?? -1 }))
    .filter(({ at }) => at >= 0)
    .sort((a, b) => a.at - b.at)
    .map(({ key }) => key);
}

const tail = (span: Span, length: number): Span => span.span(Math.max(span.from, span.to - length), span.to);

export const energyRoleIn = (label: Span): EnergyRole | undefined => inOrder(tail(label, 200), ENERGY_WORDS).at(-1);

/** The term that a row's own label names, as in a list with one price to a line. */
export const termIn = (label: Span): RkType | undefined => inOrder(tail(label, 80), TERM_WORDS).at(-1);

/** The unit that a label ends with, or an energy unit that it spells out. */
export function unitIn(label: Span): Unit | undefined {
  const printed = tail(label, 120)
    .findAll(pattern`${UNIT}|\bza (?:1 )?[km]wh`)
    .at(-1);
  return printed && unitOf(printed.text);
}

function energyRolesOf(heading: Span): EnergyRole[] {
  const roles = inOrder(heading, { ...ENERGY_WORDS, vt: /\bvt\b/, nt: /\bnt\b/ });
  const bands = roles.filter((role) => role === 'vt' || role === 'nt');
  if (bands.length < 2) return roles.filter((role) => role !== 'vt' && role !== 'nt');
  // VT and NT stand under the heading for distribution, wherever that is.
  const [first] = inOrder(heading, { energy: /za (?:distrib\w+u\b|pracu)/, losses: ENERGY_WORDS.losses });
  const losses = roles.filter((role) => role === 'losses');
  return first === 'losses' ? [...losses, ...bands] : [...bands, ...losses];
}

/** A unit printed once over several columns stands for each of them. */
function spread(units: Unit[], belongs: (unit: Unit) => boolean, count: number): Unit[] {
  const last = units.findLastIndex(belongs);
  const lacking = count - units.filter(belongs).length;
  return units.flatMap((unit, index) => Array<Unit>(index === last ? 1 + Math.max(0, lacking) : 1).fill(unit));
}

const isPower = (unit: Unit): boolean => unit === 'kW' || unit === 'MW';

/** Reads the heading that `before` ends with. */
export function readHeader(before: Span): Header {
  const text = tail(before, 700);
  const heading = text.span(text.findAll(/[a-z]{4}[.:] /).at(-1)?.to ?? text.from, text.to);
  const energyRoles = energyRolesOf(heading);
  const found = inOrder(heading, TERM_WORDS);
  const terms = found.length === RK_TYPES.length || found.length < 2 ? found : [...RK_TYPES];
  const printed = heading.findAll(pattern`${UNIT}`).map((hit) => unitOf(hit.text));
  const units = spread(spread(printed, isEnergy, energyRoles.length), isPower, terms.length);
  const left = {
    energy: units.filter(isEnergy).length > 1 ? [...energyRoles] : [],
    terms: terms.length > 1 ? [...terms] : [],
  };
  const columns = units.map((unit) => ({
    unit,
    role: isEnergy(unit) ? left.energy.shift() : isPower(unit) ? left.terms.shift() : undefined,
  }));
  return { columns, energyRoles, terms };
}

/** The column of each cell of a run, or nothing where the run does not fit the table. */
export function fitColumns({ cells }: Run, { columns }: Header): Map<Cell, Column> {
  const fit = (row: (Cell | undefined)[], under: Column[]): Map<Cell, Column> | undefined =>
    row.length === under.length
      ? new Map(under.flatMap((column, index) => (row[index] ? [[row[index], column]] : [])))
      : undefined;

  // Empty cells leave no trace in the flow, but a line that keeps its tabs still shows them.
  const first = cells[0]?.hit;
  const printed = (first?.source.lines[first.line - 1] ?? '').replace(/\|\s*$/, '').split(/[\t|]/);
  const slots = printed.slice(-columns.length);
  const queue = [...cells];
  // A table that marks its empty cells has no blank one, unless a price was lost.
  const byTabs = cells.every(({ empty }) => !empty) && slots.filter((slot) => slot.trim()).length === cells.length;
  return (
    fit(cells, columns) ??
    (byTabs
      ? fit(
          slots.map((slot) => (slot.trim() ? queue.shift() : undefined)),
          columns,
        )
      : undefined) ??
    fit(
      cells,
      columns.filter(({ role }) => role !== 'nt'),
    ) ??
    new Map()
  );
}
