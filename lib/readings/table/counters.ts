import { asNumber, msg } from '@/lib/i18n/message';
import type { Values } from '../columns/values';
import { choices, type Inquiry } from './inquiry';
import { PER_DAY, RUNNING } from './meaning';
import { DAY_MINUTES } from './records';
import type { Timeline } from './timeline';

// Columns of intervals that count on: a register, or a sum that starts again each day.

type Course = Record<'rises' | 'falls' | 'nightly' | 'least' | 'most', number>;

/** How values move in time, until they have fallen too often for a count. Falls at midnight are counted apart. */
function courseOf(values: Float64Array, walls: Int32Array, step: number): Course {
  let [rises, falls, nightly, least, most] = [0, 0, 0, Infinity, 0];
  for (let at = 1; at < values.length && falls < 50 + values.length / 100; at++) {
    const change =
      ((values[at] as number) - (values[at - 1] as number)) * ((walls[at] as number) - (walls[at - 1] as number));
    if (change > 0) rises++;
    else if (change < 0 && Math.max(walls[at] as number, walls[at - 1] as number) % DAY_MINUTES <= step) nightly++;
    else if (change < 0) falls++;
    if ((values[at - 1] as number) < least) least = values[at - 1] as number;
    if ((values[at] as number) > most) most = values[at] as number;
  }
  return { rises, falls, nightly, least, most };
}

/** Whether the main column counts on from row to row, as a register does. `walls` put its values in order. */
export function isCumulative({ column, values }: Values, { walls, step }: Timeline, inquiry: Inquiry): boolean {
  const decide = (answer: 'interval' | 'cumulative'): boolean => (inquiry.source.values = answer) === 'cumulative';
  if (!column.unit.energy) return false;
  if (inquiry.corrections.values) return decide(inquiry.corrections.values);
  const { rises, falls, nightly, least, most } = courseOf(values, walls, step);
  const counter =
    column.register ||
    /\bdnes|today|polnoc|pulnoc/.test(column.text) ||
    PER_DAY.test(column.text) ||
    RUNNING.test(column.text);
  const rising =
    falls <= rises / 20 + (column.register ? 1 : 0) && nightly <= 1 + rises / 12 && (rises > 0 || column.register);
  if (counter && rising && (column.register || rises > 12)) return decide('cumulative');
  // A short rise from a small value can be real consumption.
  const suspect = rising && rises >= 3 && (rises > 96 || least > most - least);
  if (!column.register && !suspect) return decide('interval');
  if (inquiry.options.values) return decide(inquiry.options.values);
  inquiry.askValues(column.header);
  return rising;
}

/**
 * Turns sums that start again each day into the energy of each interval, and says which end of it the stamps mark.
 * None if the main column does not start again.
 */
export function undoDailySums(columns: Values[], { walls, step }: Timeline): 'start' | 'end' | undefined {
  const [{ values, column }] = columns as [Values];
  const order = [...walls.keys()];
  if ((walls[0] as number) > (walls.at(-1) as number)) order.reverse();
  const minute = (record: number): number => (walls[record] as number) % DAY_MINUTES;
  const falls = order.filter((record, at) => (values[record] as number) < (values[order[at - 1] ?? -1] ?? NaN));
  const nightly = falls.filter((record) => minute(record) <= step);
  const days = Math.abs((walls.at(-1) as number) - (walls[0] as number)) / DAY_MINUTES;
  const oneDay =
    falls.length === 0 &&
    days <= 1 &&
    !column.register &&
    minute(order[0] as number) <= step &&
    (values[order[0] as number] as number) < (values[order.at(-1) as number] as number) / 10;
  if (!oneDay && (nightly.length === 0 || nightly.length < Math.floor(days) - 1 || nightly.length < 0.8 * falls.length))
    return undefined;
  // A sum that is 0 at midnight was reset before it was logged; one above 0 there already holds the day's first interval.
  const starts = (oneDay ? order.slice(0, 1) : nightly).some(
    (record) => minute(record) === 0 && (values[record] as number) > 0,
  );
  const first = starts ? 0 : step;
  for (const own of columns.filter(({ column: { unit } }) => unit.energy)) {
    const sums = own.values.slice();
    order.forEach((record, at) => {
      const before = order[at - 1] ?? -1;
      const follows = [step, step + 60, step - 60].includes((walls[record] as number) - (walls[before] ?? NaN));
      const taken =
        minute(record) === first
          ? (sums[record] as number)
          : follows
            ? (sums[record] as number) - (sums[before] as number)
            : NaN;
      own.values[record] = taken >= 0 ? Number(taken.toFixed(9)) : NaN;
    });
  }
  return starts ? 'start' : 'end';
}

/** The count at which a register that showed `state` turns over to zero. */
export const turnover = (state: number): number => 10 ** String(Math.floor(state)).length;

/** Asks what happened where a register fell from `before` to `after`, both in kWh, unless the user has said. */
export function askFall(row: number, before: number, after: number, inquiry: Inquiry): 'rollover' | 'zero' | 'gap' {
  const { fall } = inquiry.options;
  const figures = { row: String(row + 1), before: asNumber(before), after: asNumber(after) };
  const near = before >= turnover(before) / 2;
  if (fall) inquiry.note(msg('readings.note.fall', { ...figures, answer: msg(`readings.choice.${fall}`) }));
  else if (near) {
    const taken = asNumber(Number((turnover(before) - before + after).toFixed(6)));
    inquiry.ask('fall', msg('readings.ask.rollover', { ...figures, taken }), choices('rollover', 'zero', 'gap'));
  } else inquiry.ask('fall', msg('readings.ask.fall', figures), choices('zero', 'gap', 'rollover'));
  return fall ?? 'gap';
}
