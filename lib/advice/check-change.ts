import type { Day } from '@/lib/core/calendar';
import { isRefusal } from '@/lib/core/refusal';
import { msg, type Message } from '@/lib/i18n/message';
import { changedUnder, type Contract, type ContractChange } from '@/lib/points/contracts';
import { contractOf, isReadMonthly, meteringOf, rateOf } from '@/lib/pricing/contract';
import type { Decision } from '@/lib/tariff/decision';
import { hasRkTerms } from '@/lib/tariff/contract-terms';
import { chargesOf, findRate } from '@/lib/tariff/lookup';
import { deadlineOf, isRkAgreed, locksOn, type Move } from './change-locks';
import { eligibilityOf } from './eligibility';
import { mrkKwOf } from './history';

export interface Objection {
  /** `null` where the message carries its own citation, or needs none. */
  clause: string | null;
  message: Message;
  /** The input at fault: `on`, `rate`, `breaker`, `rk.kw`… */
  field: string;
}

export interface Ruling {
  lawful: boolean;
  objections: Objection[];
  /** The first lawful day from the wanted one on; `null` where no day would help. */
  earliest: Day | null;
  /** The last day to ask for the change to start on `earliest`. */
  askBy: Day | null;
  /** The clauses that govern this change. */
  clauses: string[];
  documents: Message[];
  notes: Message[];
}

export interface ChangeQuestion {
  /** Oldest first: at least the contract in force, and any agreed for later. The first one's day counts as a change. */
  history: Contract[];
  wanted: ContractChange;
  on: Day;
  /** The day on which the request is filed. */
  today: Day;
  /** The contract's age is not known, so its locks cannot be tested. */
  undated?: boolean;
}

/** Each pass jumps to the day that a lock names, so rules that can all be met are met within a few. */
const MOST_PASSES = 60;

const withMetering = ({ point }: Contract): Contract['point'] => ({
  ...point,
  metering: meteringOf({ point, usage: [] }),
});

const isConnectionChanged = ({ before: { point: a }, after: { point: b } }: Move): boolean =>
  a.breaker !== b.breaker || a.secondFeeder?.breaker !== b.secondFeeder?.breaker || !mrkKwOf(a).eq(mrkKwOf(b));

/** What no date can mend. */
function impossibilities(decision: Decision, move: Move): Objection[] {
  const { before, after } = move;
  const rateChanges = before.rate !== after.rate;
  const rkComesOrGoes = Boolean(before.point.rk) !== Boolean(after.point.rk);
  if (!rateChanges && !rkComesOrGoes && !isRkAgreed(move) && !isConnectionChanged(move))
    return [{ clause: null, field: '', message: msg('advice.lock.nothing') }];
  if (after.point.voltage !== 'NN' && before.point.breaker !== after.point.breaker)
    return [{ clause: null, field: 'breaker', message: msg('advice.lock.noBreaker') }];
  if (move.hasTerms && isRkAgreed(move) && !Number.isInteger(Number(after.point.rk?.kw ?? 0)))
    return [{ clause: null, field: 'rk.kw', message: msg('advice.lock.wholeKw') }];
  try {
    const rate = rateOf(decision, after.rate);
    contractOf(decision, rate, withMetering(after));
    const { eligibility, reasons } = eligibilityOf(decision, rate, { point: after.point, usage: [] });
    if (!rateChanges || eligibility !== 'ineligible') return [];
    return reasons.map((message) => ({ clause: null, field: 'rate', message }));
  } catch (error) {
    if (!isRefusal(error)) throw error;
    return error.problems.map(({ field = '', message }) => ({
      clause: null,
      field: field === 'point.voltage' ? 'rate' : field.replace(/^point\./, ''),
      message,
    }));
  }
}

function paperwork(decision: Decision, move: Move): Pick<Ruling, 'clauses' | 'documents' | 'notes'> {
  const { before, after } = move;
  const { rate, rateEntries, nnRk, breaker, rkTerms, rkNotice } = decision.changeRules;
  const cited: ({ clause: string } | undefined)[] = [];
  const documents = [msg('advice.document.request')];
  const notes: Message[] = [];
  const newRate = before.rate === after.rate ? undefined : findRate(decision, after.rate);
  if (newRate) {
    cited.push(rate, ...(rateEntries ?? []).filter((entry) => [before.rate, after.rate].includes(entry.rate)));
    for (const condition of newRate.conditions)
      if (condition.kind === 'use')
        documents.push(
          msg('advice.document.use', { use: msg(`tariff.use.${condition.use}`), clause: condition.clause }),
        );
    if (rate) notes.push(msg('advice.binds.rate', { months: rate.lockMonths, clause: rate.clause }));
  }
  const lowers = mrkKwOf(after.point).lt(mrkKwOf(before.point));
  if (isRkAgreed(move)) cited.push(after.point.voltage === 'NN' ? nnRk : rkTerms, rkNotice);
  if (isConnectionChanged(move) && breaker) {
    const { clause, freeRestoreMonths: months } = breaker;
    cited.push(breaker, lowers && after.point.voltage === 'NN' ? nnRk : undefined);
    if (!lowers || breaker.newConnectionContract === 'any-change')
      documents.push(msg('advice.document.connection', { clause }));
    if (lowers && breaker.inspectionReport && !isReadMonthly(withMetering(after)))
      documents.push(msg('advice.document.inspection', { clause }));
    if (lowers && months) notes.push(msg('advice.binds.restore', { months, clause }));
  }
  return { clauses: [...new Set(cited.flatMap((rule) => rule?.clause ?? []))], documents, notes };
}

/** Whether a change of rate, breaker or RK may start on a day; if not, why, and from when it may. */
export function checkChange(decision: Decision, { history, wanted, on, today, undated }: ChangeQuestion): Ruling {
  const before = history.at(-1);
  if (!before) throw new Error('A change needs a contract to start from');
  const { contract: after, note: adjusted } = changedUnder(decision, before, on, wanted);
  const rate = findRate(decision, after.rate);
  const hasTerms = Boolean(rate && hasRkTerms(chargesOf(decision, rate)));
  const move = { history: undated ? [] : history, before, after, hasTerms };
  const rules = decision.changeRules;
  const papers = paperwork(decision, move);
  if (adjusted) papers.notes.unshift(adjusted);

  const impossible = impossibilities(decision, move);
  if (impossible.length > 0) return { lawful: false, objections: impossible, earliest: null, askBy: null, ...papers };

  const locks = locksOn(rules, move, on, today);
  let earliest = on;
  let standing = locks;
  for (let pass = 0; standing.length > 0 && pass < MOST_PASSES; pass++) {
    earliest = standing.reduce((day, { notBefore }) => (notBefore > day ? notBefore : day), earliest);
    standing = locksOn(rules, move, earliest, today);
  }
  const found = standing.length === 0;
  return {
    lawful: locks.length === 0,
    objections: locks.map(({ clause, message }) => ({ clause, message, field: 'on' })),
    earliest: found ? earliest : null,
    askBy: found ? deadlineOf(rules, move, earliest).askBy : null,
    ...papers,
  };
}
