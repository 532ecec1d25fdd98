import { refuse } from '@/lib/core/refusal';
import { msg, type Message } from '@/lib/i18n/message';
import { ROLES, UNITS } from '../choices';
import type { Role } from '../options';
import type { Inquiry } from '../table/inquiry';
import type { Column, Layout } from '../table/layout';
import { CONSUMED, meaningOf, RUNNING } from '../table/meaning';
import type { Part } from '../table/parts';
import type { Timeline } from '../table/timeline';
import { readTitles, type Titled } from '../table/titles';
import { fold, READING_DAY, STATUS, unitIn, type Unit } from '../table/words';
import { Arithmetic } from './arithmetic';
import { claimsOf, type Claim, type Holds } from './claims';
import { asTaken, isDelivery, withoutCharges } from './delivery';
import { ratiosOf, type Ratios } from './multiplier';
import { withPeaksScaled } from './peaks';
import { assignRoles, columnLabel, type Assigned, type Evidence } from './roles';
import { askAboutConstant, withScales } from './scale';

/** A column that is read, and as what. */
export interface ValueColumn extends Column, Pick<Assigned, 'role' | 'holds' | 'extra' | 'tariff' | 'text'> {
  unit: Unit;
  register: boolean;
  /** The column that says whether each of its values was measured. */
  status?: number;
}

export interface Chosen {
  /** The main one first. */
  columns: ValueColumn[];
  ratios: Ratios;
  /** The values are another column's times the multiplier. */
  multiplied: boolean;
  thousands: number;
}

const ACTIVE: Role[] = ['offtake', 'vt', 'nt'];
const POOLS: Holds[] = ['use', 'state', 'opening'];

/** Whether the main column of a table of totals counts on from row to row; undefined if that must be asked. */
function countsOn(
  main: Assigned,
  { sums, layout, ratios }: Evidence,
  part: Part,
  timeline: Timeline,
  titled: Titled,
): boolean | undefined {
  const { rises, falls, far, even } = sums.trend(main);
  if (main.holds !== 'use') return falls <= 1 + rises / 10 || RUNNING.test(main.text) ? true : undefined;
  const consumed = CONSUMED.test(main.text);
  const hinted = !consumed && (titled.states || /elektromer|\bmeter\b|reading|^state$/.test(main.text));
  if (falls > rises / 20 + (rises > 8 || (hinted && rises > 2) ? 1 : 0)) return false;
  const days = !timeline.months && !timeline.ends;
  const metered = part.keys.some(({ kind }) => kind === 'meter');
  if (hinted) return days && falls === 0 && rises > 0 && (far || rises > 5) ? true : undefined;
  const read =
    ratios.columns.length > 0 ||
    (days && (layout.made === 'rearranged' || metered || READING_DAY.test(fold(timeline.used[0]?.header ?? ''))));
  // A short rise, or months that each took a little more than the last, can be real consumption.
  const suspect =
    (rises > (far ? 4 : 6) && !even) ||
    (days && rises > 2) ||
    (!consumed && ((read && far && rises > 0) || (far && rises > 2 && !even) || (!timeline.ends && rises > 5)));
  return suspect ? undefined : false;
}

/** Settles whether the columns of a table of totals are states or consumption, where it does not have both. */
function settleHolds(
  assigned: Assigned[],
  evidence: Evidence,
  part: Part,
  timeline: Timeline,
  titled: Titled,
  inquiry: Inquiry,
): Assigned[] {
  const counted = assigned.filter(({ role }) => role !== 'peak');
  const active = counted.some(({ role }) => ACTIVE.includes(role))
    ? counted.filter(({ role }) => ACTIVE.includes(role))
    : counted;
  const [main] = active;
  if (!main || active.some(({ holds }) => holds !== main.holds)) return assigned;
  const shown = inquiry.corrections.values ? undefined : countsOn(main, evidence, part, timeline, titled);
  const said = inquiry.corrections.values ?? inquiry.options.values;
  if (shown === undefined && !said) inquiry.askValues(main.header);
  const cumulative = shown ?? said !== 'interval';
  inquiry.source.values = cumulative ? 'cumulative' : 'interval';
  if (cumulative === (main.holds !== 'use')) return assigned;
  return assigned.map((claim) =>
    claim.role !== 'peak' && claim.holds === main.holds ? { ...claim, holds: cumulative ? 'state' : 'use' } : claim,
  );
}

/** A unit that the main column lacks and the table implies: meters count kWh, and a plan is in the unit of its outcome. */
function impliedUnit(main: Assigned, assigned: Assigned[], { claims, step }: Evidence): Unit | undefined {
  const sibling = assigned.find(
    ({ role, unit, holds }) => ACTIVE.includes(role) && unit && (holds === main.holds || unit.scale === 1),
  )?.unit;
  if (sibling || step > 0) return sibling;
  if (assigned.some(({ holds }) => holds !== 'use')) return unitIn('kWh');
  const units = claims.flatMap(({ unit, why }) => (unit?.energy && !unit.reactive && why ? [{ unit, why }] : []));
  const alike = units.find(({ why }) => why === 'plan' || why === 'earlier' || why === 'losses');
  return alike?.unit ?? (units.every(({ unit }) => unit.scale === 1) ? units[0]?.unit : undefined);
}

function mainUnitOf(main: Assigned, assigned: Assigned[], evidence: Evidence, inquiry: Inquiry): Unit {
  const { step } = evidence;
  const corrected = unitIn(inquiry.corrections.unit ?? '');
  const stated = corrected ?? main.unit ?? unitIn(inquiry.options.unit ?? '');
  const unit = stated ?? impliedUnit(main, assigned, evidence);
  if (corrected && main.unit && corrected.name !== main.unit.name)
    inquiry.note(msg('readings.note.unitCorrected', { stated: main.unit.name, unit: corrected.name }));
  if (unit && (step > 0 || unit.energy || main.role === 'peak')) {
    if (!stated) inquiry.note(msg('readings.note.unitImplied', { column: columnLabel(main), unit: unit.name }));
    inquiry.source.unit = UNITS.find((name) => name === unit.name);
    return unit;
  }
  const offered = UNITS.filter((name) => step > 0 || name.endsWith('h'));
  inquiry.ask(
    'unit',
    msg('readings.ask.unit', { column: columnLabel(main) }),
    offered.map((value) => ({ value, label: value })),
  );
  return unitIn('kWh') as Unit;
}

/** A status follows its value; a single one at the end of the row speaks for all. */
function statusOf(column: Claim, isMain: boolean, { columns, keys }: Part): number | undefined {
  const statuses = columns.filter(
    ({ header, kind, index }) =>
      kind !== 'number' &&
      !keys.some((key) => key.index === index) &&
      (STATUS.test(fold(header)) || fold(header) === 'stav' || (!header && kind === 'text')),
  );
  const next = statuses.find(({ index }) => index > column.index);
  if (next && (next.index === column.index + 1 || statuses.length === 1)) return next.index;
  return statuses.length === 1 && isMain ? statuses[0]?.index : undefined;
}

/** Gathers the evidence on a table's columns and decides which to read; a message says why the whole table is left out. */
export function chooseColumns(
  layout: Layout,
  part: Part,
  timeline: Timeline,
  alone: boolean,
  inquiry: Inquiry,
): Chosen | Message {
  const { step } = timeline;
  const said = readTitles(layout);
  const titled =
    inquiry.options.skip === false && (said.commodity || said.subject?.role === 'other')
      ? { ...said, commodity: undefined, subject: undefined }
      : said;
  const sums = new Arithmetic(layout, timeline, inquiry.options);
  const ratios = ratiosOf(layout, timeline.rows, part.columns);
  const factors = sums.each((row) => ratios.at(row) ?? Number(ratios.titled ?? 1));
  let claims = claimsOf(layout, part, timeline, titled, sums, factors);
  const { offtake, supply } = inquiry.options.columns ?? {};
  if (alone && !offtake && !supply && isDelivery(claims, layout, sums, timeline)) {
    claims = claimsOf(layout, part, timeline, { ...titled, subject: undefined }, sums, factors).map(asTaken);
    inquiry.note(msg('readings.note.delivery'));
  } else if (step === 0) claims = withoutCharges(claims, sums);
  const evidence = {
    layout,
    claims,
    sums,
    factors,
    ratios,
    step,
    hours: timeline.months ? 28 * 24 : 24,
    context: part.context,
    partial: !alone && Boolean(meaningOf(part.context).tariff),
  };

  const roles = assignRoles(evidence, alone, inquiry);
  if (!Array.isArray(roles)) return roles;
  const rank = ({ role, holds, extra }: Assigned): number =>
    (ACTIVE.includes(role) ? 0 : 100) +
    10 * POOLS.indexOf(holds) +
    (extra ? 3 : ROLES.indexOf(role)) +
    (role === 'peak' ? 50 : 0);
  const sorted = roles.toSorted((a, b) => rank(a) - rank(b));
  const assigned = step > 0 ? sorted : settleHolds(sorted, evidence, part, timeline, titled, inquiry);
  const main = assigned[0] ?? refuse(msg('readings.refusal.noValues'), 'file');
  const mainUnit = mainUnitOf(main, assigned, evidence, inquiry);

  const columns = assigned.map((column): ValueColumn => {
    const { role, holds } = column;
    const alike = holds === main.holds || main.holds !== 'use';
    const borrows = column === main || (alike && (!column.unit || (inquiry.corrections.unit && ACTIVE.includes(role))));
    if (!column.unit && column !== main && main.unit && alike && (role !== 'peak' || step > 0))
      inquiry.note(msg('readings.note.unitBorrowed', { column: columnLabel(column), unit: mainUnit.name }));
    const unit =
      borrows && (role !== 'peak' || column === main || step > 0) ? mainUnit : (column.unit ?? (unitIn('kWh') as Unit));
    if (step === 0 && role !== 'peak' && !unit.energy)
      refuse(msg('readings.refusal.powerInTotals', { column: columnLabel(column) }), 'file');
    return {
      ...column,
      unit: role === 'peak' ? { ...unit, energy: false } : unit,
      register: Boolean(column.register),
      status: statusOf(column, column === main, part),
    };
  });
  const unread = claims.filter(
    ({ kind, index }) => kind === 'number' && ![...columns, ...ratios.columns].some((column) => column.index === index),
  );
  const leftOut = [...unread, ...(layout.dropped ?? [])];
  if (leftOut.length > 0)
    inquiry.note(
      msg('readings.note.columnsLeftOut', {
        count: leftOut.length,
        columns: leftOut.slice(0, 20).map((column) => columnLabel(column).slice(0, 60)),
      }),
    );
  const multiplied = unread.some((raw) => sums.isProduct(main, raw, factors));
  const stated = multiplied || ratios.titled || ratios.columns.length > 0;
  const scaled = stated ? undefined : withScales(columns, layout, inquiry);
  if (!stated && columns.every(({ holds }) => holds !== 'use')) askAboutConstant(unread, sums, inquiry);
  // Beside MWh, a peak without a unit is in kW or in MW.
  const peakFactor = ({ index }: ValueColumn): number =>
    (scaled?.forPeaks ?? 1) *
    (step === 0 && assigned.some((own) => own.index === index && !own.unit) ? Math.max(mainUnit.scale, 1) : 1);
  return {
    columns: withPeaksScaled(scaled?.columns ?? columns, peakFactor, sums, timeline, inquiry),
    ratios: { ...ratios, inUnits: scaled !== undefined },
    multiplied,
    thousands: sums.thousands,
  };
}
