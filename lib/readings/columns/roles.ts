import { refuse } from '@/lib/core/refusal';
import { msg, type Message } from '@/lib/i18n/message';
import { ROLES } from '../choices';
import { columnLetter } from '../file/address';
import type { Role } from '../options';
import type { Inquiry } from '../table/inquiry';
import type { Column, Layout } from '../table/layout';
import { ELECTRIC, isGeneric, isLikelyOfftake, meaningOf } from '../table/meaning';
import { fold, TOTALS } from '../table/words';
import type { Arithmetic } from './arithmetic';
import type { Claim, Holds } from './claims';
import type { Ratios } from './multiplier';

// The decision: which column is read as what. Whatever the evidence leaves open is a question.

export interface Evidence {
  layout: Layout;
  claims: Claim[];
  sums: Arithmetic;
  ratios: Ratios;
  /** The multiplier of each row that `sums` knows. */
  factors: number[];
  /** Minutes per value; 0 for totals. */
  step: number;
  /** The least hours that a row of totals covers. */
  hours: number;
  /** The label of its rows. */
  context: string;
  /** The rows' label names one tariff, so the other may be in other rows. */
  partial: boolean;
}

/** `extra` is a single or third tariff that counts beside VT and NT. */
export type Assigned = Claim & { role: Role; extra?: boolean };

/** In `columns`, says that the table has no such column. */
export const NONE = 'none';

export const columnLabel = ({ index, header }: Pick<Column, 'index' | 'header'>): string =>
  [columnLetter(index), header].filter(Boolean).join(': ');

function findColumn({ columns }: Layout, name: string | number, role: Role): Column[] {
  const text = fold(String(name));
  const found =
    typeof name === 'number'
      ? columns[name - 1]
      : (columns.find(({ index }) => columnLetter(index) === name) ??
        columns.find(({ header }) => fold(header) === text) ??
        (/^\d+$/.test(text) ? columns[Number(text) - 1] : undefined));
  if (found || name === NONE) return found ? [found] : [];
  refuse(msg('readings.refusal.noSuchColumn', { value: String(name) }), `options.columns.${role}`);
}

/** Whether two columns are one quantity, perhaps in two units, up to the rounding of the coarser. */
function agree({ sums, step }: Evidence, a: Claim, b: Claim): boolean {
  if (a.register !== b.register) return false;
  if (a.unit?.name === b.unit?.name || !a.unit || !b.unit) return step === 0 && sums.isSame(a, b);
  const kilo = ({ unit }: Claim): number => (unit?.scale ?? 1) * (unit?.energy && step > 0 ? 60 / step : 1);
  const [one, other] = [sums.of(a), sums.of(b)];
  const slack = step > 0 ? 0.03 : 0.5;
  return one.every(
    (number, at) => !(Math.abs(number * kilo(a) - (other[at] as number) * kilo(b)) > slack + 0.01 * number * kilo(a)),
  );
}

function askColumn(role: Role, among: Column[], inquiry: Inquiry, text?: Message, none?: Message): void {
  const answers = among.map((column) => ({ value: columnLetter(column.index), label: columnLabel(column) }));
  inquiry.ask(`columns.${role}`, text ?? msg('readings.ask.column', { role: msg(`readings.role.${role}`) }), [
    ...answers,
    ...(none ? [{ value: NONE, label: none }] : []),
  ]);
}

/** The columns for a role among those that claim it; a question if they differ and nothing speaks for one. */
function choose(evidence: Evidence, role: Role, all: Claim[], inquiry: Inquiry): Claim[] {
  const { sums, factors, step } = evidence;
  let claims = all;
  const prefer = (test: (claim: Claim) => unknown): void => {
    if (claims.some(test)) claims = claims.filter(test);
  };
  prefer(({ kind }) => kind === 'number');
  prefer(({ secondary }) => !secondary);
  // Beside gas or heat, a total of energy may hold them too.
  if (evidence.claims.some(({ why }) => why === 'commodity')) prefer(({ text }) => ELECTRIC.test(text));
  if (role === 'peak') prefer(({ named }) => named);
  // "Elektrina" without a unit is still a rival of a column that has nothing but one.
  if (claims.some(({ named, weak }) => named && !weak)) prefer(({ weak }) => !weak);
  else prefer(({ unit, named, weak, text }) => unit ?? named ?? (weak && /elektr|electr|skut|actual/.test(text)));
  prefer(({ register }) => !register);
  if (claims.length > 1) {
    prefer(
      (total) =>
        (TOTALS.test(total.text) || claims.length > 2) &&
        sums.isSum(
          total,
          claims.filter((other) => other !== total),
        ) &&
        (step === 0 || TOTALS.test(total.text)),
    );
    prefer((product) => claims.some((raw) => raw !== product && sums.isProduct(product, raw, factors)));
    prefer(({ tariff }) => !tariff);
  }
  const [first, second] = claims;
  if (!first || !second) return claims;
  // Supply, reactive energy and peaks may be kept by tariff too.
  if (claims.length === 2 && first.tariff && second.tariff && first.tariff !== second.tariff) return claims;
  if (claims.every((other) => other === first || agree(evidence, first, other))) {
    prefer(({ unit }) => unit?.name === inquiry.corrections.unit);
    prefer(({ unit }) => unit?.energy);
    prefer(({ unit }) => step === 0 && unit?.scale === 1);
  } else askColumn(role, claims, inquiry, undefined, role === 'offtake' ? undefined : msg('readings.choice.noColumn'));
  return claims.slice(0, 1);
}

/** A column of power that never changes is what was agreed, and one that is no more than the mean power is no peak. */
function mayBePeak({ sums, step, claims, hours }: Evidence, claim: Claim): boolean {
  if (step > 0) return step > 15 && claim.unit?.energy !== true;
  const { rises, falls } = sums.trend(claim);
  if (/max|peak|spick|namer|measured|\d\.\d\.\d/.test(claim.text)) return true;
  const energy = claims.find(({ role, holds, unit }) => role === 'offtake' && holds === 'use' && unit);
  const kilo = (own: Claim, at: number): number => (sums.of(own)[at] ?? NaN) * (own.unit?.scale ?? 1);
  const mean = energy && sums.of(claim).every((_, at) => !(kilo(claim, at) * hours > 1.1 * kilo(energy, at)));
  return !mean && (rises + falls > 0 || sums.of(claim).length < 3);
}

const INTERVAL_WORDS =
  /\b(\w*w|vykon|prikon|power|priem\w*|prum\w*|stredn\w+|average|avg|mean|min\w*|\w*hod\w*|hour\w*|interval\w*|profil\w*)\b/g;

/** The columns that nothing accounts for, if the one chosen as the offtake does not plainly say that it is. */
function contenders({ claims, step }: Evidence, chosen: Claim): Claim[] {
  const mixed =
    TOTALS.test(chosen.text) && !ELECTRIC.test(chosen.text) && claims.some(({ why }) => why === 'commodity');
  // Portals head their intervals with a quantity and its length: "Priemerný výkon 15 min".
  const text = step > 0 ? chosen.text.replace(INTERVAL_WORDS, '') : chosen.text;
  const plain =
    !chosen.secondary && (chosen.named || chosen.holds !== 'use' || isGeneric(text) || isLikelyOfftake(text));
  if ((plain && !mixed) || claims.some(({ holds }) => holds !== 'use')) return [];
  return claims.filter(
    ({ role, kind, text, weak, why }) =>
      kind === 'number' &&
      !/^(suma|id|)$|faktur\w* c|invoice/.test(text) &&
      (!role || (role === 'offtake' && weak) || (mixed && why === 'commodity')),
  );
}

function byRole(evidence: Evidence, inquiry: Inquiry): Assigned[] {
  const { layout, claims, step } = evidence;
  const given = inquiry.options.columns ?? {};
  const assigned = ROLES.flatMap((role) =>
    [given[role] ?? []].flat().flatMap((name) =>
      findColumn(layout, name, role).map((column): Assigned => {
        const claim = claims.find(({ index }) => index === column.index);
        const { register } = meaningOf(column.header);
        const plain = { ...column, ...meaningOf(column.header), text: fold(column.header), holds: 'use' as const };
        const unit = claim?.why === 'money' ? undefined : (claim ?? plain).unit;
        return {
          ...(claim ?? plain),
          role,
          unit,
          ...(step === 0 && register && claim?.holds !== 'opening' && role !== 'peak' && { holds: 'state' }),
        };
      }),
    ),
  );
  const free = claims.filter(
    (claim) =>
      !assigned.some(({ index }) => index === claim.index) && (claim.role !== 'peak' || mayBePeak(evidence, claim)),
  );
  const pools: Holds[] = step > 0 ? ['use'] : ['use', 'state', 'opening'];
  for (const holds of pools) {
    const pool = free.filter((claim) => claim.holds === holds);
    const tariffs = evidence.partial || [...pool, ...assigned].some(({ role }) => role === 'vt' || role === 'nt');
    const extras =
      tariffs && !given.offtake
        ? pool.filter(({ role, tariff, kind }) => role === 'offtake' && tariff === 'extra' && kind === 'number')
        : [];
    assigned.push(...extras.map((claim) => ({ ...claim, role: 'vt' as const, extra: true })));
    for (const role of ROLES) {
      // States still date the consumption that the user chose.
      const own = assigned.filter((claim) => claim.role === role);
      if (given[role] && (holds === 'use' || own.length === 0 || own.some((claim) => claim.holds === holds))) continue;
      const rivals = pool.filter((claim) => claim.role === role && !extras.includes(claim));
      const settled = holds !== 'use' && assigned.some((claim) => claim.holds === 'use' && claim.role === role);
      if (settled && rivals.length > 1) continue;
      assigned.push(...choose(evidence, role, rivals, inquiry).map((claim) => ({ ...claim, role })));
    }
  }
  // A difference beside VT and NT is not their total, and one that is not a state's is a comparison.
  const firm = assigned.filter(({ role, secondary }) => !secondary && (role === 'vt' || role === 'nt'));
  return firm.length > 1
    ? assigned.filter(
        ({ role, secondary, holds }) => !(role === 'offtake' && secondary && holds === 'use' && !given.offtake),
      )
    : assigned;
}

/** Why a table has no offtake, if its own words say so. */
function objection(claims: Claim[]): Message | undefined {
  const claim =
    claims.find(({ role }) => role === 'supply') ??
    claims.find(({ why }) => why === 'commodity' || why === 'production');
  if (!claim) return undefined;
  const what = msg(
    claim.role === 'supply'
      ? 'readings.aside.supply'
      : claim.why === 'commodity'
        ? 'readings.aside.commodity'
        : 'readings.aside.production',
  );
  return claim.saidBy
    ? msg('readings.aside.byTitle', { title: claim.saidBy.slice(0, 80), what })
    : msg('readings.aside.byHeader', { column: columnLabel(claim), what });
}

/**
 * The columns to read, or why the table is left out. Where the upload has other tables, one may hold only supply,
 * reactive energy, a tariff or something that is no electricity; `alone`, that is a question.
 */
export function assignRoles(evidence: Evidence, alone: boolean, inquiry: Inquiry): Assigned[] | Message {
  const { claims, step } = evidence;
  const assigned = byRole(evidence, inquiry);
  const has = (role: Role, holds?: Holds): boolean =>
    assigned.some((claim) => claim.role === role && (claim.holds === holds || !holds));
  const tariffs = has('vt') && has('nt');
  const chosen = assigned.find(({ role }) => role === 'offtake');
  const rivals =
    chosen && !tariffs && !inquiry.options.columns?.offtake
      ? contenders(evidence, chosen).filter(({ index }) => index !== chosen.index)
      : [];
  if (chosen && rivals.length > 0)
    askColumn(
      'offtake',
      [chosen, ...rivals].sort((a, b) => a.index - b.index),
      inquiry,
    );
  if (chosen && step > 0) return assigned.filter(({ role }) => role !== 'vt' && role !== 'nt');
  if (chosen || tariffs) return assigned;

  const numbers = claims.filter(({ kind }) => kind === 'number');
  const unknown = numbers.filter((claim) => !claim.role && !assigned.some(({ index }) => index === claim.index));
  const given = inquiry.options.columns?.offtake;
  const [only] = unknown;
  if (given === NONE && (assigned.length > 0 || !alone))
    return assigned.length > 0 ? assigned : msg('readings.note.leftOut');
  const open = unknown.filter(({ fallback }) => fallback !== 'other');
  if (only && unknown.length === 1 && open.length === 1 && !given) {
    const role = ROLES.find((own) => own === only.fallback) ?? 'offtake';
    if (role === 'offtake' || !alone) return [{ ...only, role }, ...assigned];
  }
  const why = objection(numbers.map((claim) => ({ ...claim, role: claim.role ?? claim.fallback })));
  if (!alone && (open.length === 0 || assigned.some(({ saidBy }) => saidBy))) {
    if (assigned.length > 0) return assigned;
    // Kilowatt-hours under the title "Gas" may still be the electricity of a boiler room.
    const doubted = numbers.find(
      ({ saidBy, unit, why: reason }) =>
        saidBy && saidBy !== evidence.context && unit && (reason === 'commodity' || reason === 'production'),
    );
    if (!doubted || !why) return why ? msg('readings.note.notOfftake', { why }) : msg('readings.note.leftOut');
    inquiry.askToSkip(why);
    return [{ ...doubted, role: 'offtake' }];
  }
  if (numbers.length === 0) refuse(msg('readings.refusal.noValues'), 'file');
  const text = why && open.length === 0 ? msg('readings.ask.noOfftake', { why }) : undefined;
  askColumn(
    'offtake',
    numbers,
    inquiry,
    text,
    alone ? (has('supply') ? msg('readings.choice.onlySupply') : undefined) : msg('readings.choice.noColumn'),
  );
  return [{ ...(only ?? (numbers[0] as Claim)), role: 'offtake' }];
}
