import { addDays, countDays, overlap, type Day } from '@/lib/core/calendar';
import { dec } from '@/lib/core/decimal';
import { msg } from '@/lib/i18n/message';
import { sameMeterNumber, type MeterState } from '../meter-states';
import { askFall, turnover } from '../table/counters';
import { choices, refuseRow, type Inquiry } from '../table/inquiry';
import { figuresIn, scaled, type Figures, type Period } from './figures';

/** A meter's registers at one reading. */
export interface Dial extends Pick<MeterState, 'day' | 'closes' | 'meter'> {
  /** The first day that it does not include yet. */
  boundary: Day;
  figures: Figures;
  /** In the file, counted from 0. */
  row: number;
  /** A remark says that the meter was replaced. */
  replaced?: boolean;
  /** It lies far further from the reading before than any other does. */
  leaps?: boolean;
  multiplier?: number;
  inquiry: Inquiry;
}

export const isAnotherMeter = (a: Pick<Dial, 'meter'>, b: Pick<Dial, 'meter'>): boolean =>
  a.meter !== undefined && b.meter !== undefined && !sameMeterNumber(a.meter, b.meter);

/** The change of each register that both readings have. */
export function difference(before: Dial, after: Dial): Figures {
  return Object.fromEntries(
    figuresIn(after.figures).flatMap(([figure, value]) =>
      before.figures[figure] === undefined ? [] : [[figure, value - before.figures[figure]]],
    ),
  );
}

export const fell = (before: Dial, after: Dial): boolean =>
  figuresIn(difference(before, after)).some(([, change]) => change < 0);

/**
 * What was taken between two readings, without the multiplier; none if that is unknown. A change of the meter or a
 * register that fell is asked about. `mistyped`: the readings around show that one of these two is a slip.
 */
export function taken(before: Dial, after: Dial, mistyped: boolean): Figures | undefined {
  const { inquiry, row } = after;
  const changes = difference(before, after);
  const [fallen] = figuresIn(changes).find(([, change]) => change < 0) ?? [];
  if (isAnotherMeter(before, after)) {
    const { swap } = inquiry.options;
    const figures = { row: String(row + 1), old: before.meter ?? '', new: after.meter ?? '' };
    if (swap) inquiry.note(msg('readings.note.swap', { ...figures, answer: msg(`readings.choice.${swap}`) }));
    else
      inquiry.ask(
        'swap',
        msg('readings.ask.swap', figures),
        fallen ? choices('zero', 'gap') : choices('gap', 'zero', 'continued'),
      );
    if (swap !== 'continued') return swap === 'zero' ? after.figures : undefined;
  }
  if (after.leaps) {
    const { swap } = inquiry.options;
    const line = String(row + 1);
    if (swap) inquiry.note(msg('readings.note.leap', { row: line, answer: msg(`readings.choice.${swap}`) }));
    else inquiry.ask('swap', msg('readings.ask.leap', { row: line }), choices('gap', 'zero', 'continued'));
    if (swap !== 'continued') return swap === 'zero' ? after.figures : undefined;
  }
  if (!fallen) return changes;
  const [from, to] = [(before.figures[fallen] as number) / 1e6, (after.figures[fallen] as number) / 1e6];
  if (mistyped && !inquiry.options.fall) refuseRow('registerFell', row, String(to));
  const answer = askFall(row, from, to, inquiry);
  if (answer !== 'rollover') return answer === 'zero' ? after.figures : undefined;
  return Object.fromEntries(
    figuresIn(changes).map(([figure, change]) => [
      figure,
      change < 0 ? change + 1e6 * turnover((before.figures[figure] as number) / 1e6) : change,
    ]),
  );
}

/** A meter may take this many times more a day than it does anywhere else, and still be the same meter. */
const PLAUSIBLE = 3;

/** The same where no remark speaks of a replacement: a season may well take ten times more than the rest. */
const UNHEARD_OF = 25;

/** Marks the one reading that may be of another meter, though no number says so and the count did not fall. */
export function markLeap(dials: Dial[]): void {
  const rates = dials.slice(1).flatMap((after, at) => {
    const before = dials[at] as Dial;
    const days = countDays({ from: before.boundary, to: after.boundary }) - 1;
    const { offtake, vt, nt } = difference(before, after);
    const rate = (offtake ?? (vt ?? 0) + (nt ?? 0)) / days;
    return days > 0 && rate > 0 && !fell(before, after) && !isAnotherMeter(before, after) ? [{ after, rate }] : [];
  });
  const [most, next] = rates.toSorted((a, b) => b.rate - a.rate);
  if (!most || !next) return;
  const { after, rate } = most;
  const unexplained = rates.length > 3 && after.meter === undefined && rate > UNHEARD_OF * next.rate;
  if (unexplained || (after.replaced && rate > PLAUSIBLE * next.rate)) after.leaps = true;
}

/** The periods between the last state of one table and the first of the next. A count that leaps is left as a gap. */
export function bridges(dials: Dial[], periods: Period[]): Period[] {
  const kindOf = ({ figures }: Dial): string =>
    figuresIn(figures)
      .map(([figure]) => figure)
      .sort()
      .join();
  const sorted = dials.toSorted((a, b) => kindOf(a).localeCompare(kindOf(b)) || a.boundary.localeCompare(b.boundary));
  return sorted.slice(1).flatMap((after, at) => {
    const before = sorted[at] as Dial;
    if (before.inquiry === after.inquiry || kindOf(before) !== kindOf(after) || before.boundary >= after.boundary)
      return [];
    // A user who splits the readings into two files has said that the count broke there.
    const broke = isAnotherMeter(before, after) || fell(before, after);
    if (broke && (before.inquiry.file !== after.inquiry.file || addDays(before.boundary, 1) === after.boundary))
      return [];
    const range = { from: before.boundary, to: addDays(after.boundary, -1) };
    const filled = periods.some(
      (other) =>
        overlap(other, range) &&
        (other.figures.offtake !== undefined ||
          figuresIn(after.figures).some(([own]) => other.figures[own] !== undefined)),
    );
    const raw = filled ? undefined : taken(before, after, false);
    if (!raw) return [];
    const figures = scaled(raw, after.multiplier ?? 1);
    const period = { ...range, figures, row: after.row, inquiry: after.inquiry };
    const [figure, value] = figuresIn(figures)[0] ?? (['offtake', 0] as const);
    const others = periods.filter(
      (other) =>
        other.figures[figure] !== undefined || (other.inquiry === after.inquiry && other.figures.offtake !== undefined),
    );
    const most = others.reduce(
      (rate, other) => Math.max(rate, (other.figures[figure] ?? other.figures.offtake ?? 0) / countDays(other)),
      0,
    );
    return !broke && most > 0 && value / countDays(period) > PLAUSIBLE * most ? [] : [period];
  });
}

/** One state for each reading: the rows of VT and NT of one day are joined, and a closing state that opens the next row counts once. */
export function statesOf(dials: Dial[]): MeterState[] {
  const states: MeterState[] = [];
  for (const { day, closes, meter, multiplier, row, figures } of dials.toSorted((a, b) =>
    a.closes.localeCompare(b.closes),
  )) {
    const { extra, ...rest } = figures;
    if (extra !== undefined && rest.vt === undefined) rest.offtake ??= extra;
    else if (extra !== undefined) rest.vt = (rest.vt ?? 0) + extra;
    const values: MeterState['values'] = Object.fromEntries(
      figuresIn(rest).map(([figure, value]) => [figure, dec(value).div(1e6).toFixed()]),
    );
    const same = states
      .slice(-3)
      .find(
        (state) =>
          state.closes === closes &&
          !isAnotherMeter(state, { meter }) &&
          Object.entries(values).every(
            ([register, value]) => (state.values[register as keyof typeof values] ?? value) === value,
          ),
      );
    if (same) Object.assign(same.values, values);
    else
      states.push({
        day,
        closes,
        values,
        row: row + 1,
        ...(meter && { meter }),
        ...(multiplier && { multiplier: dec(multiplier).toFixed() }),
      });
  }
  return states;
}
