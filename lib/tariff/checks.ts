import { dec } from '@/lib/core/decimal';
import { problemsOf } from '@/lib/core/input';
import type { Problem } from '@/lib/core/refusal';
import { asDay, asNumber, asPrinted, msg, PRICE_LIST } from '@/lib/i18n/message';
import { comparePrices } from './compare-versions';
import type { Decision } from './decision';
import { decisionSchema } from './decision-schema';
import type { DraftDecision } from './draft';
import { isClauseField } from './draft-schema';
import { findMissingPrices } from './gaps';
import { isBillable } from './partial';
import { slipOf } from './plausible';
import { listPrices } from './prices';
import { findGaps, findOverlaps, placeDecisions, type Tenure } from './succession';
import { checkTables } from './table-checks';

export interface Surroundings {
  operator: { name: string; ico: string };
  /** The operator's published decisions. */
  timeline: Tenure[];
  /** The version that the draft follows or corrects. */
  predecessor?: Decision;
  /** Whether the attached text has this clause; absent without a text. */
  hasClause?: (clause: string) => boolean;
}

export interface Checked {
  /** Present when the draft is a valid decision. */
  decision?: Decision;
  /** These stop publication. */
  errors: Problem[];
  /** These may be right, and a person must say so. */
  warnings: Problem[];
}

const FAR_PERCENT = 25;
const MOST_ERRORS = 100;

const once = (problems: Problem[]): Problem[] => [
  ...new Map(problems.map((problem) => [problem.field, problem])).values(),
];

function unitSlips(draft: DraftDecision): Problem[] {
  return listPrices(draft).flatMap((price) => {
    const slip = slipOf(price.value, price.per);
    if (!slip) return [];
    const values = {
      price: asPrinted(price.value),
      unit: msg(`decisions.editor.per.${price.per}`),
      high: String(slip === 'high'),
    };
    return { field: price.path, message: msg('decisions.editor.check.unitSlip', values) };
  });
}

function droppedRates({ number, rates }: Decision, draft: DraftDecision): Problem[] {
  const codes = rates.map(({ code }) => code).filter((code) => !draft.rates?.some((rate) => rate.code === code));
  return codes.length > 0 ? [{ message: msg('decisions.editor.check.droppedRates', { number, codes }) }] : [];
}

/** One warning for each rate, on its farthest price, so that a general rise does not bury a slip. */
function farPrices(predecessor: Decision, draft: DraftDecision): Problem[] {
  return comparePrices(predecessor, draft).flatMap(({ rows }) => {
    const size = ({ percent }: (typeof rows)[number]): number => Math.abs(Number(percent ?? 0));
    const far = rows.filter((row) => size(row) > FAR_PERCENT).sort((a, b) => size(b) - size(a));
    const [worst] = far;
    if (!worst?.old || !worst.percent) return [];
    const values = {
      percent: asNumber(worst.percent),
      old: asPrinted(worst.old),
      number: predecessor.number,
      more: far.length - 1,
    };
    return { field: worst.path, message: msg('decisions.editor.check.far', { ...values, limit: FAR_PERCENT }) };
  });
}

/** Prices that every decision has in one order, and that a swapped column would reverse. */
const RISING: [string, string][] = [
  ['nt', 'vt'],
  ['term:12m', 'term:3m'],
  ['term:3m', 'term:1m'],
  ['rkOverrun', 'mrkOverrun'],
];

function swappedPrices(draft: DraftDecision): Problem[] {
  const prices = listPrices(draft);
  return prices.flatMap((lower) => {
    const key = RISING.find(([first]) => first === lower.key)?.[1];
    const higher = prices.find((other) => other.rate === lower.rate && other.key === key);
    if (!higher || dec(lower.value).lte(higher.value)) return [];
    return { field: lower.path, message: msg('decisions.editor.check.swapped', { other: higher.label }) };
  });
}

function* citations(value: unknown, path: string[] = []): Generator<{ field: string; clause: string }> {
  if (typeof value !== 'object' || value === null) return;
  for (const [key, item] of Object.entries(value))
    if (isClauseField(key) && typeof item === 'string') yield { field: [...path, key].join('.'), clause: item };
    else yield* citations(item, [...path, key]);
}

function unknownClauses(draft: DraftDecision, hasClause: (clause: string) => boolean): Problem[] {
  const firsts = new Map([...citations(draft)].reverse().map(({ clause, field }) => [clause, field]));
  return [...firsts]
    .filter(([clause]) => clause.trim() && clause !== PRICE_LIST && !hasClause(clause))
    .map(([clause, field]) => ({ field, message: msg('decisions.editor.check.unknownClause', { clause }) }));
}

/** The timeline as it would be with `decision` published. A correction keeps what staff recorded. */
export function withDecision(timeline: Tenure[], decision: Decision): Tenure[] {
  const { deliveredOn, cancelledFrom } = timeline.find(({ number }) => number === decision.number) ?? {};
  return [...timeline.filter(({ number }) => number !== decision.number), { ...decision, deliveredOn, cancelledFrom }];
}

function onTimeline(decision: Decision, timeline: Tenure[]): Omit<Checked, 'decision'> {
  const placements = placeDecisions(withDecision(timeline, decision));
  const field = 'validFrom';
  const gaps = findGaps(placements)
    .filter(({ after, before }) => [after, before].includes(decision.number))
    .map(({ from, to }) => msg('decisions.editor.check.gap', { from: asDay(from), to: asDay(to) }));
  const cutShort = timeline
    .filter(
      (old) =>
        old.validTo > decision.validTo &&
        placements.some((p) => p.number === old.number && p.endedBy === decision.number),
    )
    .map(({ number, validTo }) => msg('decisions.editor.check.outlasts', { number, to: asDay(validTo) }));
  const backdated = decision.validFrom < (decision.issuedOn ?? '') ? [msg('decisions.editor.check.backdated')] : [];
  const unplaced = placements.at(-1)?.days ? [] : [msg('decisions.editor.check.noDays')];
  return {
    errors: [...findOverlaps(placements), ...unplaced].map((message) => ({ field, message })),
    warnings: [...gaps, ...cutShort, ...backdated].map((message) => ({ field, message })),
  };
}

/** Everything that speaks against publishing a draft. */
export function checkDraft(
  draft: DraftDecision,
  { operator, timeline, predecessor, hasClause }: Surroundings,
): Checked {
  const { data: decision, error } = decisionSchema.safeParse(draft, { reportInput: true });
  const invalid = (error ? problemsOf(error).slice(0, MOST_ERRORS) : []).map((problem) =>
    /clause$/i.test(problem.field ?? '') && problem.message.messageKey === 'input.required'
      ? { ...problem, message: msg('decisions.editor.check.noClause') }
      : problem,
  );
  // The schema gets to these only once every field is well formed.
  const missing = [...findMissingPrices(draft)]
    .map(({ path, message }) => ({ field: path.join('.'), message }))
    .filter(({ field }) => !invalid.some((problem) => problem.field === field));
  const ico = draft.operator?.ico;
  const foreign =
    ico && ico !== operator.ico
      ? [{ field: 'operator.ico', message: msg('decisions.editor.check.otherOperator', { ...operator }) }]
      : [];
  const placed = decision && onTimeline(decision, timeline);
  return {
    decision,
    errors: [...invalid, ...missing.slice(0, MOST_ERRORS), ...foreign, ...(placed?.errors ?? [])],
    warnings: [
      ...(placed?.warnings ?? []),
      ...(isBillable({ partial: draft.partial, secondHand: decision?.secondHand })
        ? []
        : [{ field: draft.partial ? 'partial' : 'secondHand', message: msg('decisions.editor.check.notBillable') }]),
      ...once(unitSlips(draft)),
      ...once(swappedPrices(draft)),
      ...(decision ? checkTables(decision, predecessor) : []),
      ...(predecessor ? [...droppedRates(predecessor, draft), ...farPrices(predecessor, draft)] : []),
      ...(hasClause ? unknownClauses(draft, hasClause) : []),
    ],
  };
}
