import { expect } from 'vitest';
import { monthRange } from '@/lib/core/calendar';
import { parseInput } from '@/lib/core/input';
import { isRefusal } from '@/lib/core/refusal';
import { say, worded } from '@/lib/i18n/say';
import { quote } from '@/lib/pricing/quote';
import { quoteRequestSchema } from '@/lib/pricing/request';
import { shippedDecision, shippedDecisions } from './shipped';

/** A quote of a raw request under the shipped decisions, in English. Wording it in Slovak too proves both catalogs. */
export function quoted(input, others = shippedDecisions) {
  const request = parseInput(quoteRequestSchema, input);
  const result = quote(shippedDecision(request.decision), request, others);
  worded('sk', result);
  return worded('en', result);
}

/** The same under a decision that is not shipped. */
export function quotedUnder(decision, input) {
  const result = quote(decision, parseInput(quoteRequestSchema, { ...input, decision: decision.number }));
  worded('sk', result);
  return worded('en', result);
}

/** The field and English text of the first problem that `run` is refused with. */
export function refusalOf(run) {
  try {
    run();
  } catch (error) {
    if (!isRefusal(error)) throw error;
    const [{ field, message }] = error.problems;
    say('sk', message);
    return { field, text: say('en', message) };
  }
  return expect.unreachable('The input was accepted');
}

export const month = (name, measured = {}) => ({ ...monthRange(name), ...measured });

export const months = (year, measured) =>
  Array.from({ length: 12 }, (_, index) => month(`${year}-${String(index + 1).padStart(2, '0')}`, measured(index)));
