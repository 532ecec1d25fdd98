import type { Refusal } from '@/lib/core/refusal';
import { msg, type Message } from '@/lib/i18n/message';
import type { Clock } from './clock';
import { named, type Found } from './open-tables';
import type { ReadOptions } from './options';
import { describe, readTable, type TableData } from './read-table';
import { doubtOn, type Neighbour } from './strangers';
import { Inquiry, inSource } from './table/inquiry';
import { extent } from './table/instants';
import { readTimeline, type Timeline } from './table/timeline';
import { readTitles } from './table/titles';

/** One table, or one offtake point's share of it, and how far its reading got. */
export interface ReadSource extends Found {
  inquiry: Inquiry;
  timeline?: Timeline;
  data?: TableData;
  refusal?: Refusal;
  /** Why it is left out: it holds no electricity taken, while another table does. */
  aside?: Message;
}

/** A sheet this short that cannot be read, beside one of intervals, is a summary or a legend. */
const SHORT_SHEET = 24;

/** Runs a step of reading. A refusal that follows a question may come from the guess made in its place, so it waits. */
function attempt<Result>(source: ReadSource, step: () => Result): Result | undefined {
  try {
    return step();
  } catch (error) {
    const refusal = named(source.inquiry.source.name, error);
    if (source.inquiry.questions.length === 0) source.refusal = refusal;
    return undefined;
  }
}

/** Whether two tables cover different times, but for the stamp at which they meet. */
function isApart(a: Timeline, b: Timeline): boolean {
  const [[from, to], [otherFrom, otherTo]] = [extent(a.walls), extent(b.walls)];
  return to <= otherFrom || otherTo <= from;
}

/** A workbook's sheets of hourly or monthly sums repeat what its finest sheet of electricity holds. */
function hasBetter({ book, part, layout, timeline }: ReadSource, all: ReadSource[]): boolean {
  const step = (own: Timeline | undefined): number => (own ? own.step || Number.MAX_VALUE : Infinity);
  const short = layout.table.rowCount - layout.firstRow < SHORT_SHEET;
  return all.some((other) => {
    if (other.book !== book || other.layout === layout || (part.eic && other.part.eic !== part.eic)) return false;
    if (!other.timeline || step(other.timeline) >= step(timeline) || readTitles(other.layout).commodity) return false;
    if (!timeline) return short && (other.timeline.step > 0 || layout.sampleRows.length < 3);
    return !(timeline.step && isApart(timeline, other.timeline));
  });
}

/** Tariffs run side by side, so tabs "T1" and "T2" that follow each other in time only count the periods. */
function isNumberedPeriod(source: ReadSource, all: ReadSource[]): boolean {
  const numbered = all.filter(({ book, layout }) => book === source.book && /^T ?\d$/i.test(layout.tab ?? ''));
  const { timeline } = source;
  if (!timeline || numbered.length < 2 || !numbered.includes(source)) return false;
  const [from] = extent(timeline.walls);
  return numbered.every(
    (other) =>
      other === source ||
      (other.timeline && isApart(timeline, other.timeline) && extent(other.timeline.walls)[0] !== from),
  );
}

export const holdsOfftake = ({ data }: ReadSource): boolean =>
  Boolean(data?.roles.some((role) => role === 'offtake' || role === 'vt' || role === 'nt'));

/** Asks about each sheet of a workbook that was read as offtake, but may be something else. */
function askAboutStrangers(sources: ReadSource[]): void {
  const read = sources.filter((source): source is ReadSource & Neighbour => holdsOfftake(source) && !source.aside);
  for (const source of read) {
    const others = read.filter(({ book, layout }) => book === source.book && layout.tab !== source.layout.tab);
    const why = source.inquiry.options.skip === undefined && doubtOn(source, others);
    if (why) source.inquiry.askToSkip(why);
  }
}

interface Pass {
  usualClock: Clock;
  /** No table proved to hold the offtake, so each is asked about as if it were the only one. */
  doubting?: boolean;
}

function readFound(tables: Found[], options: ReadOptions, { usualClock, doubting }: Pass): ReadSource[] {
  const oneFile = new Set(tables.map(({ book }) => book)).size === 1;
  const sources = tables
    .map((found): ReadSource => ({ ...found, inquiry: new Inquiry(found.names, options, oneFile) }))
    .filter(({ inquiry }) => !inquiry.options.skip);
  for (const source of sources) {
    describe(source.inquiry.source, source.layout, source.part);
    source.timeline = attempt(source, () => readTimeline(source.layout, source.part, source.inquiry));
  }
  const coarser = sources.filter((source) => hasBetter(source, sources));
  for (const source of coarser)
    source.aside = msg(source.timeline ? 'readings.note.coarserSheet' : 'readings.note.leftOut');
  for (const source of sources.filter((source) => isNumberedPeriod(source, sources)))
    source.layout = { ...source.layout, tab: undefined };
  const alone = doubting || sources.length - coarser.length === 1;
  for (const source of sources) {
    const { layout, part, timeline, inquiry, aside } = source;
    const read =
      timeline && !aside
        ? attempt(source, () => readTable(layout, part, timeline, { alone, usualClock }, inquiry))
        : undefined;
    if (read && 'messageKey' in read) source.aside = read;
    else source.data = read;
    // What cannot be read of a sheet about gas is no fault of the upload.
    const title = !alone && !timeline && readTitles(layout).commodity;
    if (title)
      source.aside = msg('readings.note.notOfftake', {
        why: msg('readings.aside.byTitle', { title, what: msg('readings.aside.commodity') }),
      });
  }
  return sources;
}

/** Every table, each read as far as it allows. Those that are left out are named in `notes`. */
export function readSources(tables: Found[], options: ReadOptions, notes: Message[]): ReadSource[] {
  let pass: Pass = { usualClock: 'local' };
  let sources = readFound(tables, options, pass);
  const kept = (): ReadSource[] => sources.filter(({ aside }) => !aside);
  const roles = new Set(kept().flatMap(({ data }) => data?.roles ?? []));
  const whole =
    roles.has('offtake') || (roles.has('vt') && (roles.has('nt') || kept().some(({ part }) => part.context)));
  if (sources.length > 1 && !whole && kept().every(({ data, inquiry }) => data && inquiry.questions.length === 0))
    sources = readFound(tables, options, (pass = { ...pass, doubting: true }));
  const profiles = sources.flatMap(({ data }) => (data?.profile ? [data] : []));
  const proven = profiles.filter(({ clockProven }) => clockProven);
  // A summer month alone does not show that its meter keeps winter time, but March or October beside it does.
  if (
    proven.length > 0 &&
    proven.length < profiles.length &&
    proven.every(({ profile }) => profile.clock === 'standard')
  )
    sources = readFound(tables, options, { ...pass, usualClock: 'standard' });
  askAboutStrangers(sources);
  notes.push(...sources.flatMap(({ aside, inquiry }) => (aside ? [inSource(inquiry.source.name, aside)] : [])));
  return kept();
}
