import { addDays, overlap, type Day, type DayRange } from '@/lib/core/calendar';
import { asDay, msg, type Message } from '@/lib/i18n/message';
import type { Decision } from './decision';

/** What is known of one decision's life: its own dates and references, and what staff have recorded since. */
export interface Tenure extends Pick<
  Decision,
  'number' | 'validFrom' | 'validTo' | 'fromDelivery' | 'amends' | 'cancels'
> {
  deliveredOn?: Day | null;
  /** The first day on which it no longer applies. */
  cancelledFrom?: Day | null;
}

export interface Placement {
  number: string;
  /** Absent when it is in force on no day. */
  days?: DayRange;
  /** The decision that ends it early. */
  endedBy?: string;
}

const startOf = ({ validFrom, fromDelivery, deliveredOn }: Tenure): Day =>
  fromDelivery && deliveredOn && deliveredOn > validFrom ? deliveredOn : validFrom;

function endingBefore(days: DayRange | undefined, day: Day | null | undefined): DayRange | undefined {
  return days && day ? overlap(days, { from: days.from, to: addDays(day, -1) }) : days;
}

const ownDays = (tenure: Tenure): DayRange | undefined =>
  endingBefore({ from: startOf(tenure), to: tenure.validTo }, tenure.cancelledFrom);

/** Amending or cancelling a decision also ends the earlier amendments of it. */
function replaces(later: Tenure, earlier: Tenure): boolean {
  const named = [...later.amends, ...later.cancels];
  if (later.number === earlier.number) return false;
  return (
    named.includes(earlier.number) ||
    (startOf(earlier) < startOf(later) && earlier.amends.some((base) => named.includes(base)))
  );
}

/**
 * The days on which each of an operator's decisions is in force. They follow from the decisions alone, so a predecessor
 * gets its days back when its successor is delivered later, corrected or cancelled as a whole.
 */
export function placeDecisions(tenures: Tenure[]): Placement[] {
  const starting = tenures.filter(ownDays).toSorted((a, b) => startOf(a).localeCompare(startOf(b)));
  return tenures.map((tenure) => {
    const own = ownDays(tenure);
    const successor = own && starting.find((other) => replaces(other, tenure) && startOf(other) <= own.to);
    if (!successor) return { number: tenure.number, days: own };
    return { number: tenure.number, days: endingBefore(own, startOf(successor)), endedBy: successor.number };
  });
}

type Placed = Placement & { days: DayRange };

const inOrder = (placements: Placement[]): Placed[] =>
  placements
    .filter((placement): placement is Placed => Boolean(placement.days))
    .sort((a, b) => a.days.from.localeCompare(b.days.from));

/** Days with two decisions in force. A timeline with any cannot be published. */
export function findOverlaps(placements: Placement[]): Message[] {
  const placed = inOrder(placements);
  return placed.flatMap((first, index) =>
    placed.slice(index + 1).flatMap((second) => {
      const both = overlap(first.days, second.days);
      if (!both) return [];
      return msg('decisions.editor.check.overlap', {
        first: first.number,
        second: second.number,
        from: asDay(both.from),
        to: asDay(both.to),
      });
    }),
  );
}

/** Days between two decisions with none in force. */
export function findGaps(placements: Placement[]): (DayRange & { after: string; before: string })[] {
  const placed = inOrder(placements);
  return placed.flatMap((next, index) => {
    const previous = placed[index - 1];
    if (!previous || addDays(previous.days.to, 1) >= next.days.from) return [];
    return {
      from: addDays(previous.days.to, 1),
      to: addDays(next.days.from, -1),
      after: previous.number,
      before: next.number,
    };
  });
}

type Validity = Pick<Decision, 'validFrom' | 'validTo'>;

/** Orders decisions: in force `today`, then to come (the soonest first), then ended (the latest first). */
export function byCurrency(today: Day): (a: Validity, b: Validity) => number {
  const rank = ({ validFrom, validTo }: Validity): number => (validTo < today ? 2 : Number(validFrom > today));
  return (a, b) => {
    if (rank(a) !== rank(b) || rank(a) === 0) return rank(a) - rank(b);
    return rank(a) === 1 ? a.validFrom.localeCompare(b.validFrom) : b.validTo.localeCompare(a.validTo);
  };
}
