import { addDays, countDays, monthNumber, type Day, type DayRange } from '@/lib/core/calendar';
import { asNumber, msg } from '@/lib/i18n/message';
import type { Chosen } from '../columns/choose-columns';
import { givenFactor, statedFactor, type Factor } from '../columns/multiplier';
import { choices, refuseRow, type Inquiry } from '../table/inquiry';
import type { Layout } from '../table/layout';
import { CLOSING, OPENING, RUNNING } from '../table/meaning';
import type { Timeline } from '../table/timeline';
import { EVENING_WORD } from '../table/words';
import type { Entry } from './entries';
import { activeOf, figuresIn, isEmpty, scaled, type Figures } from './figures';
import { boundariesOf, daysOf, extended, firstBoundary, isFirst, namedRanges, rangesOf } from './ranges';
import { difference, fell, isAnotherMeter, markLeap, taken, type Dial } from './registers';

// A table with meter states: the steps from one to the next, held against the consumption written beside them.

/** Some days with what the table says of them. */
export interface Step extends DayRange {
  /** The row that closes it. */
  entry: Entry;
  before?: Dial;
  after?: Dial;
  /** The consumption that the table writes for it. */
  use: Figures;
  mistyped?: boolean;
}

export interface StatesRead {
  periods: (DayRange & { entry: Entry; figures: Figures })[];
  dials: Dial[];
}

/** The one figure by which states and consumption are compared. */
function compared(states: Figures, use: Figures): [number, number] | undefined {
  const [counted, written] = [activeOf(states), activeOf(use)];
  if (counted !== undefined && written !== undefined) return [counted, written];
  const [figure, value] = figuresIn(states).find(([own]) => use[own] !== undefined) ?? [];
  return figure && [value as number, use[figure] as number];
}

/** Whether a row's consumption is that up to the next row's state, rather than since the last one's. */
function looksAhead(entries: Entry[]): boolean {
  const spread = (shift: number): number => {
    const ratios = entries.slice(1).flatMap((entry, at) => {
      const [now, then] = [
        compared(entry.state, (entries[at + 1 - shift] as Entry).use),
        compared((entries[at] as Entry).state, (entries[at + 1 - shift] as Entry).use),
      ];
      return now && then && now[0] > then[0] ? [(now[1] / (now[0] - then[0])).toFixed(2)] : [];
    });
    return Math.max(
      0,
      ...ratios.map((ratio) => ratios.filter((other) => other === ratio).length + (ratio === '1.00' ? 0.5 : 0)),
    );
  };
  return entries.length < 500 && spread(1) > spread(0);
}

function dialOf(entry: Entry, figures: Figures, boundary: Day, day: Day, inquiry: Inquiry): Dial {
  const opens = day === boundary && (isFirst(day) || figures === entry.opening || inquiry.options.stamp === 'start');
  return {
    day,
    closes: opens ? addDays(day, -1) : day,
    boundary,
    figures,
    row: entry.line,
    meter: entry.meter,
    replaced: entry.replaced,
    inquiry,
  };
}

/** Rows that have both their states. A sum since New Year opens with the row above, or with nothing. */
function ownSteps(layout: Layout, entries: Entry[], timeline: Timeline, running: boolean, inquiry: Inquiry): Step[] {
  const ranges = rangesOf(
    layout,
    timeline,
    entries.toSorted((a, b) => a.record - b.record).map(({ line }) => line),
    false,
    inquiry,
  );
  let last: Dial | undefined;
  return entries.flatMap((entry): Step[] => {
    const range = ranges[entry.record] as DayRange;
    if (isEmpty(entry.state)) return isEmpty(entry.use) ? [] : [{ ...range, entry, use: entry.use }];
    const after = dialOf(entry, entry.state, addDays(range.to, 1), range.to, inquiry);
    const opening =
      running && monthNumber(range.from) === 1 && isFirst(range.from) ? scaled(entry.state, 0) : entry.opening;
    const own = isEmpty(opening) ? undefined : dialOf(entry, opening, range.from, range.from, inquiry);
    const before = own ?? (last?.boundary === range.from ? last : undefined);
    if (
      own &&
      last?.boundary === range.from &&
      !running &&
      !entry.replaced &&
      !last.replaced &&
      !isAnotherMeter(last, own)
    )
      checkContinuity(last, own);
    last = after;
    return [{ ...range, entry, before, after, use: entry.use }];
  });
}

/** A row that opens higher than the last one closed leaves energy out, and one that opens a little lower counts it twice. */
function checkContinuity(closed: Dial, opened: Dial): void {
  const { inquiry } = opened;
  const [figure] = figuresIn(difference(closed, opened)).find(([, change]) => change !== 0) ?? [];
  if (!figure) return;
  const [before, after] = [(closed.figures[figure] as number) / 1e6, (opened.figures[figure] as number) / 1e6];
  const figures = { row: String(opened.row + 1), before: asNumber(before), after: asNumber(after) };
  if (inquiry.options.mismatch || after < before / 10) inquiry.note(msg('readings.note.statesJump', figures));
  else inquiry.ask('mismatch', msg('readings.ask.statesJump', figures), choices('rows'));
}

/** Rows with one state each. */
function chainedSteps(
  entries: Entry[],
  timeline: Timeline,
  header: string,
  inquiry: Inquiry,
): { steps: Step[]; dials: Dial[] } {
  const days = daysOf(timeline);
  const named = namedRanges(days, timeline);
  const written = entries.some(({ use }) => activeOf(use) !== undefined);
  const said =
    OPENING.test(header) && !CLOSING.test(header)
      ? 'start'
      : CLOSING.test(header) || /posledn/.test(header)
        ? 'end'
        : undefined;
  const ahead = written && looksAhead(entries);
  const stamp = ahead ? 'start' : written || timeline.ends ? 'end' : (inquiry.options.stamp ?? said ?? 'end');
  if (timeline.months && !written) inquiry.source.stamp = stamp;
  if (timeline.months && !written && !said && !inquiry.options.stamp) inquiry.note(msg('readings.note.readAtEnd'));
  // Consumption in the very first row is that of its own day, unless the rows run on to a 1st.
  const ownDays = !ahead && (activeOf(entries[0]?.use ?? {}) ?? 0) > 0 && !isFirst(entries.at(-1)?.day ?? '');
  const read =
    named.every(Boolean) || timeline.months
      ? days.map((day) => (isFirst(day) ? day : addDays(day, 1)))
      : boundariesOf(days, timeline, EVENING_WORD.test(header) || ownDays, inquiry);
  const boundaryOf = ({ record }: Entry): Day => {
    const range = named[record];
    return range ? (stamp === 'start' ? range.from : addDays(range.to, 1)) : (read[record] as Day);
  };
  const counted = entries.filter(({ state }) => !isEmpty(state));
  const dials = counted.map((entry) => {
    const range = named[entry.record];
    const day = range
      ? stamp === 'start'
        ? range.from
        : range.to
      : timeline.ending
        ? addDays(entry.day, -1)
        : entry.day;
    const dial = dialOf(entry, entry.state, boundaryOf(entry), day, inquiry);
    return timeline.timed ? { ...dial, closes: addDays(dial.boundary, -1) } : dial;
  });

  if (!written) markLeap(dials);
  // Later rows without a state are spanned or still to come, but these take their days with them.
  for (const { line } of written ? [] : entries.slice(0, Math.max(0, entries.indexOf(counted[0] as Entry))))
    inquiry.report('skipped', [line, line], () => msg('readings.finding.noTotal', { row: String(line + 1) }));
  const steps: Step[] = [];
  const covered = new Set<Entry>();
  dials.slice(1).forEach((after, at) => {
    const [before, entry, next] = [dials[at] as Dial, counted[at + 1] as Entry, dials[at + 2]];
    const [label, length] = [named[entry.record], countDays({ from: before.boundary, to: after.boundary }) - 1];
    const changed =
      isAnotherMeter(before, after) ||
      (after.replaced && (length === 0 || before.replaced)) ||
      (length === 0 && fell(before, after));
    // The old meter's last state and the new one's first, on one day or on two that follow each other.
    if (changed && length <= 1 && (!label || next?.boundary === after.boundary)) {
      if (length === 1 && !isFirst(after.boundary)) after.boundary = before.boundary;
      return;
    }
    if (length === 0 && !label) {
      if (figuresIn(difference(before, after)).every(([, change]) => change === 0))
        return inquiry.report('duplicate', [before.row, after.row], () =>
          msg('readings.finding.repeatedPeriod', { row: String(after.row + 1) }),
        );
      // Read on the last evening of a month and on the next morning: the night goes with the new month.
      if (before.day === after.day || !next) refuseRow('periodsOverlap', after.row, after.day);
      after.figures = before.figures;
      return;
    }
    const owner = ahead ? (counted[at] as Entry) : entry;
    const range = length === 0 && label ? label : { from: before.boundary, to: addDays(after.boundary, -1) };
    const adjacent =
      entries.indexOf(entry) - entries.indexOf(counted[at] as Entry) === 1 &&
      (!label || countDays(range) <= countDays(named[owner.record] ?? range));
    const earlier = dials[at - 1];
    const mistyped = (next !== undefined && !fell(before, next)) || (earlier !== undefined && !fell(earlier, after));
    if (adjacent || !written) covered.add(owner);
    steps.push({ ...range, entry, before, after, mistyped, use: covered.has(owner) ? owner.use : {} });
  });

  // Consumption that no two states enclose: the first row's, or that of a row whose state is missing.
  const edges = [...new Set(entries.map(boundaryOf))].sort();
  for (const entry of entries.filter(
    (own) => written && !covered.has(own) && (activeOf(own.use) ?? 0) > 0 && own.row !== timeline.carried,
  )) {
    const [edge, place] = [boundaryOf(entry), edges.indexOf(boundaryOf(entry))];
    const rangeOf = (): DayRange | undefined => {
      const end = ahead ? (edges[place + 1] ?? extended(edges, 1)) : edge;
      return end
        ? { from: ahead ? edge : (edges[place - 1] ?? firstBoundary(edges, entry.line, inquiry)), to: addDays(end, -1) }
        : undefined;
    };
    const range = named[entry.record] ?? rangeOf();
    if (range) steps.push({ ...range, entry, use: entry.use });
    else
      inquiry.report('skipped', [entry.line, entry.line], () =>
        msg('readings.finding.noEnd', { row: String(entry.line + 1) }),
      );
  }
  return { steps, dials };
}

/** Each register is rounded to its last digit, and the consumption to a whole kWh at most. */
const fits = ([counted, written]: [number, number], factor: number): boolean =>
  Math.abs(counted * factor - written) <=
  1e6 + (counted % 1e6 === 0 && written % (factor * 1e6) !== 0 ? factor * 1e6 : 0);

/** What the dial is multiplied by, and whether the consumption column has that in it already. */
function factorsOf(
  layout: Layout,
  timeline: Timeline,
  { ratios }: Chosen,
  pairs: [Step, [number, number]][],
  inquiry: Inquiry,
): { dial: Factor; use: Factor } {
  const share = (factor: Factor): number =>
    pairs.filter(([{ entry }, pair]) => fits(pair, factor(entry.row) ?? 1)).length / pairs.length;
  const none: Factor = () => undefined;
  const stated: Factor = (row) => ratios.at(row) ?? (ratios.titled ? Number(ratios.titled) : undefined);
  const given = givenFactor(ratios, inquiry);
  const [[, [counted, written]] = [undefined, [0, 0]]] = pairs.filter(([, [own]]) => own > 0);
  const implied = Math.round(written / counted);
  const includes = [given, stated, ...(implied > 1 && pairs.length > 1 ? [() => implied] : [])].find(
    (factor) => factor && share(factor) > Math.max(0.5, share(none)),
  );
  if (includes && includes !== given && includes !== stated)
    inquiry.note(msg('readings.note.impliedRatio', { ratio: asNumber(implied) }));
  if (includes) return { dial: includes, use: none };
  const dial = given ?? statedFactor(layout, ratios, timeline.rows, true, inquiry);
  return { dial, use: given || share(none) > 0.5 ? dial : none };
}

export function readStates(
  layout: Layout,
  timeline: Timeline,
  entries: Entry[],
  chosen: Chosen,
  inquiry: Inquiry,
): StatesRead {
  const header = chosen.columns.find(({ holds }) => holds === 'state')?.text ?? '';
  const running =
    RUNNING.test(header) &&
    timeline.months &&
    entries.every(({ use }) => activeOf(use) === undefined) &&
    (/rok|ytd|year/.test(header) || isYearSum(entries));
  const paired = running || chosen.columns.some(({ holds }) => holds === 'opening');
  const chain = paired ? undefined : chainedSteps(entries, timeline, header, inquiry);
  const steps = chain?.steps ?? ownSteps(layout, entries, timeline, running, inquiry);
  const dials =
    chain?.dials ??
    (running ? [] : [...new Set(steps.flatMap(({ before, after }) => [before ?? [], after ?? []].flat()))]);
  const isPlain = ({ before, after }: Step): boolean =>
    Boolean(before && after && !isAnotherMeter(before, after) && !fell(before, after));
  const pairs = steps.flatMap((step): [Step, [number, number]][] => {
    const pair = isPlain(step) && compared(difference(step.before as Dial, step.after as Dial), step.use);
    return pair ? [[step, pair]] : [];
  });
  const factors = factorsOf(layout, timeline, chosen, pairs, inquiry);
  const rowOf = new Map(entries.map(({ line, row }) => [line, row]));
  for (const dial of dials) dial.multiplier = factors.dial(rowOf.get(dial.row) as number);

  const trust = inquiry.options.trust ?? (inquiry.options.columns?.offtake ? 'consumption' : undefined);
  const periods = steps.flatMap((step) => {
    const { from, to, entry, before, after, mistyped = false } = step;
    const factor = factors.dial(entry.row) ?? 1;
    const { peak, ...written } = scaled(step.use, factors.use(entry.row) ?? 1);
    // Where the count broke, the consumption beside it says what was taken.
    const known = !isPlain(step) && activeOf(written) !== undefined;
    const raw = before && after && !known ? taken(before, after, mistyped) : undefined;
    const pair = raw && compared(raw, written);
    const differs = pair && !fits(pair, factor);
    if (pair && differs) {
      const figures = {
        row: String(entry.line + 1),
        states: asNumber(Math.round(pair[0] * factor) / 1e6),
        written: asNumber(pair[1] / 1e6),
      };
      if (trust)
        inquiry.note(msg('readings.note.statesDiffer', { ...figures, answer: msg(`readings.choice.${trust}`) }));
      else inquiry.ask('trust', msg('readings.ask.trust', figures), choices('states', 'consumption'));
    }
    const counted = scaled(raw ?? {}, factor);
    const { offtake, vt, nt, extra, ...others } = written;
    const figures = !differs
      ? { ...counted, ...written }
      : trust === 'states'
        ? { ...others, ...counted }
        : { ...counted, offtake, vt, nt, extra, ...others };
    // A peak from the dial is below the mean power until it is multiplied too.
    const dialled = peak !== undefined && peak * 24 * countDays(step) < (activeOf(figures) ?? 0);
    if (peak !== undefined) figures.peak = dialled ? Math.round(peak * factor) : peak;
    return raw || !isEmpty(written) ? [{ from, to, entry, figures }] : [];
  });
  return { periods, dials };
}

/** A sum that began with the table: its first value is no larger than the steps that follow. */
function isYearSum([first, second]: Entry[]): boolean {
  const [one, two] = [activeOf(first?.state ?? {}), activeOf(second?.state ?? {})];
  return one !== undefined && two !== undefined && one > 0 && one < 2 * (two - one);
}
