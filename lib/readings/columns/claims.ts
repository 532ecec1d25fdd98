import { DAYTIME } from '../table/bands';
import type { Column, Layout } from '../table/layout';
import {
  CLOSING,
  CONSUMED,
  ELECTRIC,
  identityIn,
  isLikelyOfftake,
  isSecondary,
  isStatistic,
  meaningOf,
  OPENING,
  PER_DAY,
  RUNNING,
  type Meaning,
} from '../table/meaning';
import type { Part } from '../table/parts';
import type { Timeline } from '../table/timeline';
import type { Titled } from '../table/titles';
import { fold, ORDINAL_WORD, POWER_WORD, STATUS, TOTALS, unitIn } from '../table/words';
import type { Arithmetic } from './arithmetic';

// The evidence on each column of numbers: what its header, its rows' labels, the titles and the other columns say
// that it is. Nothing is chosen here.

/** `use` is what was taken in the row's period; `state` and `opening` are a register's counts. */
export type Holds = 'use' | 'state' | 'opening';

export interface Claim extends Column, Meaning {
  holds: Holds;
  /** The header, folded. */
  text: string;
  /** What the table says of its values, for a column that says nothing itself. */
  fallback?: Meaning['role'];
  /** The title or label that gave it a role other than offtake. */
  saidBy?: string;
  /** It yields to a column that has a unit or names its role. */
  weak?: boolean;
  /** It yields to any other claim to its role. */
  secondary?: boolean;
}

const isActive = ({ role }: Meaning): boolean =>
  role === undefined || role === 'offtake' || role === 'vt' || role === 'nt';

/** A row's label names the channel of whatever its header calls energy. */
function withContext(own: Meaning, header: string, { context, unitless }: Part): Meaning & Pick<Claim, 'saidBy'> {
  const row = meaningOf(context);
  const unit = own.unit ?? row.unit;
  const common = { ...own, unit, register: own.register || row.register, tariff: own.tariff ?? row.tariff };
  if (!context || own.role === 'other') return common;
  if (unitless && !unit && !row.named) return { ...common, role: 'other', why: 'quantity', saidBy: context };
  if (!row.named) return { ...common, role: own.role ?? row.role };
  if (row.role === 'other' || (isActive(own) && (!own.tariff || !isActive(row))))
    return {
      ...common,
      role: own.unit?.reactive === false && ['inductive', 'capacitive'].includes(row.role ?? '') ? 'other' : row.role,
      why: row.why,
      named: true,
      saidBy: context,
    };
  return own.unit?.reactive ? { ...common, role: meaningOf(`${header} ${context}`).role } : common;
}

/** Titles speak for columns that do not: gas or heat for any that does not say electricity, a direction for any that names none. */
function withTitles(
  own: Meaning & Pick<Claim, 'saidBy'>,
  text: string,
  { subject, commodity }: Titled,
  directed: boolean,
): typeof own {
  if (own.role === 'other' || own.saidBy) return own;
  const electric = ELECTRIC.test(text) || own.tariff || own.unit?.reactive || /\d\.\d+\.\d|[+-]a\b/.test(text);
  if (commodity && !electric) return { ...own, role: own.role && 'other', why: 'commodity', saidBy: commodity };
  if (!subject?.named) return own;
  if (own.unit?.reactive)
    return subject.role === 'capacitive' && !/odber|induk/.test(text) ? { ...own, role: 'capacitive' } : own;
  const overrules = subject.firm && own.role === 'offtake' && !directed && (CONSUMED.test(text) || subject.tariff);
  const fits = !own.unit || !['inductive', 'capacitive'].includes(subject.role ?? '');
  if ((own.named && !overrules) || !fits) return own;
  return { ...own, role: subject.role, why: subject.why, tariff: subject.tariff, named: true, saidBy: subject.title };
}

function claimOf(
  column: Column,
  part: Part,
  titled: Titled,
  { step, months }: Timeline,
  others: Meaning[],
  pointed: boolean,
): Claim | undefined {
  const text = fold(column.header);
  const own = meaningOf(`${column.header} ${column.suffix ?? ''}`);
  const base = { ...column, text, holds: 'use' as const };
  if (pointed)
    return column.kind === 'number'
      ? { ...base, ...own, role: 'offtake', why: undefined, unit: own.unit ?? titled.unit }
      : undefined;
  if (column.kind !== 'number' && (!own.unit || STATUS.test(text))) return undefined;
  if (
    !own.unit &&
    !own.register &&
    (STATUS.test(text) ||
      (!own.role &&
        !isLikelyOfftake(text) &&
        (ORDINAL_WORD.test(text) || /^(den|day|rok|year|tyzden|tyden|week)$/.test(text))))
  )
    return { ...base, role: 'other', why: 'quantity' };
  const likely = !own.role && isLikelyOfftake(text);
  const directed = others.some(({ role, why }) => role === 'supply' || why === 'production');
  const spoken = withContext(
    likely || (!own.role && own.register) ? { ...own, role: 'offtake' } : own,
    column.header,
    part,
  );
  const said = withTitles(spoken, text, titled, directed);
  // A title "in kWh" does not make a column of power one of energy.
  const unit =
    said.unit ?? (titled.unit?.energy && (POWER_WORD.test(text) || said.role === 'peak') ? undefined : titled.unit);
  const speaks = own.role ?? (likely || own.register || others.length === 1);
  const role = said.role ?? (unit?.reactive ? 'inductive' : said.why ? 'other' : unit && 'offtake');
  const claim: Claim = {
    ...base,
    ...said,
    unit,
    // A column that says nothing of itself is a reading only if there is no better one.
    role: speaks ? (role === 'offtake' && unit?.reactive && !said.named ? 'inductive' : role) : undefined,
    fallback: speaks ? undefined : role,
    weak: !own.unit && !own.named,
    secondary: isSecondary(text),
  };
  // An interval's own mean power is a reading, but a day's mean beside it is not.
  if (step > 0 && isStatistic(text) && PER_DAY.test(text)) return { ...claim, role: 'other', why: 'quantity' };
  if (step > 0 || claim.role === 'other') return claim;
  if (
    isStatistic(text) ||
    (unit?.energy && /\bmax/.test(text)) ||
    (months && PER_DAY.test(text) && !others.some(({ tariff }) => tariff === 'nt'))
  )
    return { ...claim, role: 'other', why: 'quantity' };
  // Beside totals of energy, a column of power is the peak.
  return isActive(claim) && claim.role && unit?.energy === false ? { ...claim, role: 'peak' } : claim;
}

/** "Day" and "Peak" are the high tariff only beside a low one. */
function pairTariffs(claims: Claim[]): void {
  if (claims.some(({ role }) => role === 'vt') || !claims.some(({ role }) => role === 'nt')) return;
  for (const claim of claims)
    if (claim.role !== 'other' && claim.unit?.energy !== false && DAYTIME.test(claim.text) && claim.role !== 'nt')
      Object.assign(claim, { role: 'vt', tariff: 'vt', named: true });
}

/** Tells states from consumption in a table of totals, by the headers first and by the numbers where those are silent. */
function findStates(claims: Claim[], sums: Arithmetic, factors: number[]): void {
  const usable = claims
    .filter(({ role, kind }) => role !== 'other' && role !== 'peak' && kind === 'number')
    .slice(0, 24);
  const isRunning = ({ text }: Claim): boolean => RUNNING.test(text);
  for (const claim of usable) {
    const { rises, falls } = sums.trend(claim);
    const others = usable.some((other) => other !== claim && other.role && !other.register && !other.secondary);
    // "Stav" beside a consumption may be a code, and "odpočítaná spotreba" no state at all.
    const erratic = falls > 1 && falls > rises / 3;
    if (claim.register && others && (isRunning(claim) || erratic || (rises === 0 && sums.of(claim).length > 2)))
      Object.assign(claim, { role: 'other', why: 'quantity' });
    else if (claim.register && CONSUMED.test(claim.text) && erratic) claim.register = false;
    else if (claim.register || isRunning(claim)) claim.holds = 'state';
  }
  const uses = usable.filter(({ holds, role }) => holds === 'use' && role && role !== 'other');
  const like = (a: Claim, b: Claim): boolean => a !== b && (a.role ?? 'offtake') === (b.role ?? 'offtake');
  const mayCount = (claim: Claim): boolean =>
    claim.role !== 'other' && claim.holds !== 'opening' && !(claim.holds === 'use' && CONSUMED.test(claim.text));
  for (const opening of usable.filter(mayCount)) {
    const says = OPENING.test(opening.text) && !CLOSING.test(opening.text);
    const closing = usable.find(
      (other) =>
        like(opening, other) &&
        mayCount(other) &&
        !(OPENING.test(other.text) && !CLOSING.test(other.text)) &&
        ((says &&
          (other.holds === 'state' || CLOSING.test(other.text)) &&
          (opening.holds === 'state' || other.holds === 'state' || sums.trend(opening).falls < 2)) ||
          ((!sums.trend(opening).even || opening.register) &&
            sums.isPair(
              opening,
              other,
              uses.find(
                (use) =>
                  like(use, other) && use !== opening && (use.secondary || CONSUMED.test(use.text)) && opening.register,
              ),
            ))),
    );
    if (!closing) continue;
    Object.assign(opening, { holds: 'opening', register: true, role: opening.role ?? 'offtake' });
    Object.assign(closing, { holds: 'state', register: true, role: closing.role ?? 'offtake' });
  }
  for (const claim of usable.filter((own) => own.holds === 'use' && own.role !== 'other')) {
    const use = uses.find(
      (other) =>
        other !== claim &&
        other.holds === 'use' &&
        (!claim.role || like(claim, other)) &&
        sums.countsUp(claim, other, factors, claim.role || sums.of(claim).length > 2 ? 2 : 1),
    );
    const fromZero = use && sums.of(claim)[0] === sums.of(use)[0];
    if (use)
      Object.assign(
        claim,
        fromZero ? { role: 'other', why: 'quantity' } : { holds: 'state', register: true, role: use.role },
      );
  }
}

export function claimsOf(
  layout: Layout,
  part: Part,
  timeline: Timeline,
  titled: Titled,
  sums: Arithmetic,
  factors: number[],
): Claim[] {
  const { dayColumns, used, step } = timeline;
  const headers = layout.columns.map(({ header }) => fold(header)).filter((header) => !TOTALS.test(header));
  // A row per day has one quantity, which any of its headers may name.
  const columns = dayColumns
    ? dayColumns
        .slice(0, 1)
        .map((column) => ({ ...column, kind: 'number' as const, header: unitIn(headers.join(' '))?.name ?? '' }))
    : part.columns.filter(
        (column) =>
          !used.includes(column) &&
          !['date', 'dateTime', 'time'].includes(column.kind) &&
          !part.keys.some(({ index }) => index === column.index) &&
          !['meter', 'point'].includes(identityIn(column.header) ?? ''),
      );
  const meanings = columns.filter(({ kind }) => kind === 'number').map(({ header }) => meaningOf(header));
  const claims = columns.flatMap(
    (column) => claimOf(column, part, titled, timeline, meanings, layout.made === 'pointed') ?? [],
  );
  pairTariffs(claims);
  if (step === 0) findStates(claims, sums, factors);
  return claims;
}
