import { cents, dec, round, type Decimal } from '@/lib/core/decimal';
import { asEuros, asNumber, msg, type Message } from '@/lib/i18n/message';
import { quoteTotal } from '@/lib/pricing/quote';
import { parseBreaker } from '@/lib/tariff/breaker';
import { kwOf, loadOf, withHeadroom } from './breakers';
import { eligibilityOf } from './eligibility';
import type { Findings } from './find-best';
import { capacityChargeOf, chargesOverruns } from './runs';
import { hasMonthlyPeaks, requestFor } from './set-up';

const inKw = (kw: Decimal) => asNumber(round(kw, 1));

function breakerNotes({ situation, wish: { headroomPercent }, best }: Findings): Message[] {
  if (situation.point.voltage !== 'NN' || situation.point.unmetered) return [];
  const load = loadOf(situation);
  if (!load) return [msg('advice.note.noPeaksNn')];
  const figures = { percent: asNumber(headroomPercent), peak: inKw(load) };
  const carried = best.breaker ? kwOf(parseBreaker(best.breaker)) : undefined;
  return [
    msg('advice.note.headroom', figures),
    ...(carried?.lt(withHeadroom(load, headroomPercent))
      ? [msg('advice.note.tight', { ...figures, breaker: best.breaker ?? '', kw: inKw(carried) })]
      : []),
  ];
}

/** Above NN there are few rates, so each one that lost is accounted for. */
function rivalNotes({ pricer: { decision, others }, situation, search, wish, best }: Findings): Message[] {
  const { voltage } = situation.point;
  const rivals = decision.rates.filter(
    (rate) =>
      voltage !== 'NN' && rate.voltage === voltage && rate.code !== best.rate && capacityChargeOf(decision, rate),
  );
  return rivals.flatMap((rate) => {
    const found = search.find({ ...wish, rate: rate.code });
    const [reason] = eligibilityOf(decision, rate, situation).reasons;
    if (!found) return reason ? [msg('advice.note.rivalOut', { rate: rate.code, reason })] : [];
    const total = cents(quoteTotal(decision, requestFor(situation, found.setUp), others));
    return [msg('advice.note.rival', { rate: rate.code, total: asEuros(total) })];
  });
}

function rkNotes({ pricer: { decision }, situation, best, quote }: Findings): Message[] {
  if (situation.traction) return [msg('advice.note.traction')];
  if (!hasMonthlyPeaks(situation)) return situation.point.voltage === 'NN' ? [] : [msg('advice.note.noPeaks')];
  const notes = [msg('advice.note.hindsight')];
  const overrun = best.byKind['rk-overrun'];
  const months = quote.periods.filter(({ lines }) => lines.some(({ kind }) => kind === 'rk-overrun')).length;
  if (overrun && dec(overrun).gt(0)) notes.push(msg('advice.note.overrun', { months, amount: asEuros(overrun) }));
  const rate = decision.rates.find(({ code }) => code === best.rate);
  if (best.rk && rate && !chargesOverruns(decision, rate, situation.point))
    notes.push(msg('advice.note.unpricedOverrun'));
  return notes;
}

function savingNotes({ best: { saving }, current, days }: Findings, mayStay: boolean): Message[] {
  const notes = days && days < 365 ? [msg('advice.note.partialYear', { days: asNumber(days) })] : [];
  if (!saving || !current || dec(saving).gt(0)) return notes;
  return !mayStay || dec(saving).isZero() ? notes : [...notes, msg('advice.note.presentCheaper')];
}

/** What the advice rests on, and what it could not look into. */
export function adviceNotes(findings: Findings, mayStay: boolean): Message[] {
  const notes = [savingNotes, breakerNotes, rkNotes, rivalNotes].flatMap((notesOf) => notesOf(findings, mayStay));
  return [...notes, ...findings.quote.notes];
}
