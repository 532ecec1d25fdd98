import { problemsOf } from '@/lib/core/input';
import { Refusal, type Problem } from '@/lib/core/refusal';
import type { Mechanism } from './charge';
import { CHARGE_GROUPS } from './charge-groups';
import { setValue, spliceList, type Draft, type DraftDecision } from './draft';
import { ownPricesSchema, type OwnDraft, type OwnPrices } from './own-prices';
import { placeCharges } from './prices';
import type { LineKind } from './vocabulary';

const KINDS: Record<keyof typeof CHARGE_GROUPS, LineKind[]> = {
  point: ['point'],
  capacity: ['capacity'],
  energy: ['energy'],
  losses: ['losses'],
  overrun: ['rk-overrun', 'mrk-overrun'],
  powerFactor: ['power-factor'],
  reactiveSupply: ['reactive-supply'],
  secondFeeder: ['second-feeder'],
  producer: ['producer'],
  settlement: ['seasonal-settlement'],
  export: [],
};

function kindsOf(mechanism: Mechanism | undefined): LineKind[] {
  if (mechanism === 'unmetered' || mechanism === 'utilisation-settlement') return [mechanism];
  const groups = Object.entries(CHARGE_GROUPS) as [keyof typeof KINDS, readonly (Mechanism | undefined)[]][];
  return groups.flatMap(([group, members]) => (members.includes(mechanism) ? KINDS[group] : []));
}

function without(draft: Draft, path: string): Draft {
  const [, list, index] = /^(.*)\.(\d+)$/.exec(path) ?? [];
  return list ? spliceList(draft, list, Number(index), 1) : setValue(draft, path, undefined);
}

function unpricing(draft: Draft, codes: string[], kinds: LineKind[]): Draft {
  const rates = draft.decision.rates?.map((rate) =>
    codes.includes(rate.code ?? '') ? { ...rate, unpriced: [...new Set([...(rate.unpriced ?? []), ...kinds])] } : rate,
  );
  return setValue(draft, 'rates', rates);
}

/** A shared charge is given to each of its rates, so that one rate can lose it alone. */
function unshared({ rates = [], sharedCharges = [], ...rest }: DraftDecision): DraftDecision {
  const placed = placeCharges({ rates, sharedCharges });
  const chargesOf = (code?: string) => placed.filter(({ rate }) => rate === code).map(({ charge }) => charge);
  return { ...rest, rates: rates.map((rate) => ({ ...rate, charges: chargesOf(rate.code) })), sharedCharges: [] };
}

function withoutCharge(draft: Draft, path: string): Draft {
  const placed = placeCharges(draft.decision).filter((one) => one.path === path);
  const codes = placed.map(({ rate }) => rate);
  return unpricing(without(draft, path.replace(/\.charge$/, '')), codes, kindsOf(placed[0]?.charge.mechanism));
}

const CHARGE = /^(?:rates\.\d+\.charges\.\d+|sharedCharges\.\d+\.charge)/;
const RULE =
  /^(?:rates\.\d+\.conditions\.\d+|(?:regimes|changeRules)\.\w+|powerFactorTable|rkLimits\.minPercent|issuedOn)/;
const LACKING = [
  'input.required',
  'input.tooFew',
  'tariff.noPowerFactorTable',
  'tariff.noSuchRate',
  'tariff.rateLacks',
];

const RATE = /^rates\.\d+(?=\.charges$)/;

/** The incomplete part that a problem is in; nothing where a person must mend it. */
function partOf({ field = '', message }: Problem, isFirstRound: boolean): string | undefined {
  // After the first round, whatever is wrong follows from what was left out.
  if (isFirstRound && !LACKING.includes(message.messageKey)) return undefined;
  const isEmpty = message.messageKey === 'input.tooFew';
  return (CHARGE.exec(field) ?? RULE.exec(field) ?? (isEmpty ? RATE.exec(field) : null))?.[0];
}

const needsAnother = ({ message }: Problem): boolean => message.messageKey === 'tariff.chargeNeeds';

function withoutParts(draft: Draft, parts: string[]): Draft {
  // From the last, so that no removal moves another.
  const ordered = [...new Set(parts)].sort((a, b) => b.localeCompare(a, 'en', { numeric: true }));
  const rates = ordered.filter((part) => /^rates\.\d+$/.test(part));
  const pruned = ordered
    .filter((part) => !rates.includes(part))
    .reduce((rest, part) => (CHARGE.test(part) ? withoutCharge(rest, part) : without(rest, part)), draft);
  return rates.reduce(without, { ...pruned, decision: unshared(pruned.decision) });
}

function withoutNeedy(draft: Draft, problems: Problem[]): Draft {
  const apart = { ...draft, decision: unshared(draft.decision) };
  const needy = new Set(problems.map(({ message: { values } }) => `${values?.rate} ${values?.mechanism}`));
  const charges = placeCharges(apart.decision).filter(({ rate, charge }) => needy.has(`${rate} ${charge.mechanism}`));
  return withoutParts(
    apart,
    charges.map(({ path }) => path),
  );
}

/** A missing price takes with it a charge, then those computed from it, then its rate and the rules that name that. */
const MOST_ROUNDS = 6;

/**
 * Own prices from a draft that the importer made and the user confirmed. A charge that lacks a figure is left out and
 * listed as unpriced, and a rule that lacks one is left out. A figure that is wrong is refused at its field.
 */
export function settleOwn(given: OwnDraft): OwnPrices {
  let draft: Draft = { decision: { ...given, priceList: true, partial: true }, marks: {} };
  for (let round = 0; ; round++) {
    const { data, error } = ownPricesSchema.safeParse(draft.decision, { reportInput: true });
    if (data) return data;
    const problems = problemsOf(error);
    const parts = problems.flatMap((problem) => partOf(problem, round === 0) ?? []);
    const stubborn = problems.filter((problem) => !partOf(problem, round === 0) && !needsAnother(problem));
    // Pruning moves the fields, so the user's own mistakes are named before any.
    const isStuck = round === 0 ? stubborn.length > 0 : stubborn.length === problems.length;
    if (isStuck || round >= MOST_ROUNDS) throw new Refusal((isStuck ? stubborn : problems).slice(0, 20));
    draft = parts.length > 0 ? withoutParts(draft, parts) : withoutNeedy(draft, problems.filter(needsAnother));
  }
}
