import { problemsOf } from '@/lib/core/input';
import { Refusal, type Problem } from '@/lib/core/refusal';
import { CHARGE_GROUPS, type Mechanism } from './charge';
import { setValue, spliceList, valueAt, type Draft, type DraftDecision } from './draft';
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
  return setValue(setValue(draft, 'rates', rates), 'partial', true);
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

/** The draft without the part that a problem shows to be incomplete; nothing where a person must mend it. */
function pruned(
  draft: Draft,
  { field = '', message: { messageKey, values } }: Problem,
  round: number,
): Draft | undefined {
  if (messageKey === 'tariff.chargeNeeds') {
    const apart = { ...draft, decision: unshared(draft.decision) };
    const needy = placeCharges(apart.decision).find(
      ({ rate, charge }) => rate === values?.rate && charge.mechanism === values.mechanism,
    );
    return needy && withoutCharge(apart, needy.path);
  }
  // After the first round, whatever is wrong follows from what was left out.
  if (round === 0 && !LACKING.includes(messageKey)) return undefined;
  const [charge, rule] = [CHARGE.exec(field)?.[0], RULE.exec(field)?.[0]];
  if (charge) return withoutCharge(draft, charge);
  if (rule && valueAt(draft.decision, rule) !== undefined) return setValue(without(draft, rule), 'partial', true);
  // A rate with no price at all.
  const rate = /^rates\.\d+(?=\.charges$)/.exec(field)?.[0];
  return rate && Number(draft.decision.rates?.length) > 1
    ? without({ ...draft, decision: unshared(draft.decision) }, rate)
    : undefined;
}

/** More than the parts that any draft of ours lacks. */
const MOST_PRUNINGS = 60;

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
    const stubborn = problems.filter((problem) => !pruned(draft, problem, round));
    const next = problems[0] && pruned(draft, problems[0], round);
    // Pruning moves the fields, so the user's own mistakes are named before any.
    if (!next || round >= MOST_PRUNINGS || (round === 0 && stubborn.length > 0))
      throw new Refusal((stubborn.length > 0 ? stubborn : problems).slice(0, 20));
    draft = next;
  }
}
