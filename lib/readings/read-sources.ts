import { isRefusal, refuse, Refusal } from '@/lib/core/refusal';
import { msg, type Message } from '@/lib/i18n/message';
import type { Clock } from './clock';
import { Allowance, type NamedBytes } from './file/archive';
import { splitAgain } from './file/delimited';
import { openFile } from './file/open-file';
import { transposed } from './file/table';
import type { Sheet } from './file/workbook';
import type { ReadOptions } from './options';
import { Inquiry, inSource } from './table/inquiry';
import { findBareLayout, findDatedLayout, type Layout } from './table/layout';
import { partsOf, type Part } from './table/parts';
import { describe, readTable, type TableData } from './table/read-table';
import { extent } from './table/instants';
import { readTimeline, type Timeline } from './table/timeline';

/** One table, or one offtake point's share of it, and how far its reading got. */
export interface ReadSource {
  inquiry: Inquiry;
  data?: TableData;
  refusal?: Refusal;
}

interface Found {
  /** From the uploaded file down to the table. */
  names: string[];
  /** The workbook that it is a sheet of. */
  book: string;
  layout: Layout;
  part: Part;
}

const NOT_READINGS = ['unknownFormat', 'empty', 'noTable'].map((key) => `readings.refusal.${key}`);
/** A sheet this short that cannot be read, beside one that can, is a summary or a legend. */
const SHORT_SHEET = 24;

function named(name: string, error: unknown): Refusal {
  if (!isRefusal(error)) throw error;
  return new Refusal(
    error.problems.map((problem) => ({ ...problem, message: inSource(name, problem.message) })),
    error.status,
  );
}

function layoutOf({ table }: Sheet): Layout | undefined {
  for (const view of [() => table, transposed, splitAgain]) {
    const seen = view(table);
    const layout = seen && findDatedLayout(seen);
    if (layout) return layout;
  }
  return findBareLayout(table);
}

function findTables(files: NamedBytes[], options: ReadOptions, notes: Message[]): Found[] {
  const allowance = new Allowance();
  allowance.takeFiles(files.length);
  const leaveOut = (name: string): [] => {
    notes.push(inSource(name, msg('readings.note.leftOut')));
    return [];
  };
  const visit = (file: NamedBytes, parents: string[]): Found[] => {
    const names = [...parents, file.name];
    if (options.files?.[file.name]?.skip) return [];
    let members: NamedBytes[];
    try {
      const content = openFile(file, allowance, names.length);
      if (!Array.isArray(content)) ({ members } = content);
      else {
        const sheets = content.map((sheet) => ({
          sheet,
          path: sheet.name ? [...names, `${file.name} › ${sheet.name}`] : names,
          layout: layoutOf(sheet),
        }));
        if (!sheets.some(({ layout }) => layout)) refuse(msg('readings.refusal.noTable'), 'file');
        return sheets.flatMap(({ sheet, path, layout }) => {
          const name = path.at(-1) as string;
          if (!layout) return sheet.table.text ? leaveOut(name) : [];
          return partsOf(layout, sheet.name).map((part) => ({
            names: part.label ? [...path, `${name} › ${part.label}`] : path,
            book: file.name,
            layout,
            part,
          }));
        });
      }
    } catch (error) {
      // An archive may hold a covering letter beside the readings.
      if (parents.length > 0 && isRefusal(error) && NOT_READINGS.includes(error.problems[0]?.message.messageKey ?? ''))
        return leaveOut(file.name);
      throw named(file.name, error);
    }
    const found = members.flatMap((member) => visit(member, names));
    return found.length > 0 ? found : refuse(inSource(file.name, msg('readings.refusal.noTable')), 'file');
  };
  const taken = new Map<string, number>();
  return files.flatMap(({ name: given, bytes }) => {
    const name = given.slice(-120);
    taken.set(name, (taken.get(name) ?? 0) + 1);
    return visit({ name: taken.get(name) === 1 ? name : `${name} (${taken.get(name)})`, bytes }, []);
  });
}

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

function readFound(
  tables: Found[],
  options: ReadOptions,
  oneFile: boolean,
  usualClock: Clock,
  notes: Message[],
): ReadSource[] {
  const timed = tables.flatMap((found) => {
    const source: ReadSource = { inquiry: new Inquiry(found.names, options, oneFile) };
    if (source.inquiry.options.skip) return [];
    describe(source.inquiry.source, found.layout, found.part);
    return [
      { ...found, source, timeline: attempt(source, () => readTimeline(found.layout, found.part, source.inquiry)) },
    ];
  });
  // A workbook's sheets of hourly or monthly sums repeat what its finest sheet holds.
  const kept = timed.filter(({ book, part, layout, timeline, source }) => {
    const step = (own: typeof timeline): number => (own ? own.step || Number.MAX_VALUE : Infinity);
    const better = timed.some(
      (other) =>
        other.book === book &&
        other.layout !== layout &&
        (!part.eic || other.part.eic === part.eic) &&
        step(other.timeline) < step(timeline) &&
        !(timeline?.step && other.timeline && isApart(timeline, other.timeline)),
    );
    if (!better || (!timeline && layout.table.rowCount - layout.firstRow >= SHORT_SHEET)) return true;
    notes.push(
      inSource(source.inquiry.source.name, msg(timeline ? 'readings.note.coarserSheet' : 'readings.note.leftOut')),
    );
    return false;
  });
  return kept.map(({ layout, part, timeline, source }) => {
    if (timeline)
      source.data = attempt(source, () =>
        readTable(layout, part, timeline, { alone: kept.length === 1, usualClock }, source.inquiry),
      );
    return source;
  });
}

/** Every table in the files, each read as far as it allows. What cannot even be opened is refused. */
export function readSources(files: NamedBytes[], options: ReadOptions): { sources: ReadSource[]; notes: Message[] } {
  const notes: Message[] = [];
  const tables = findTables(files, options, notes);
  const oneFile = new Set(tables.map(({ book }) => book)).size === 1;
  const sources = readFound(tables, options, oneFile, 'local', notes);
  const profiles = sources.flatMap(({ data }) => (data?.profile ? [data] : []));
  const proven = profiles.filter(({ clockProven }) => clockProven);
  // A summer month alone does not show that its meter keeps winter time, but March or October beside it does.
  const standard =
    proven.length > 0 && proven.length < profiles.length && proven.every(({ profile }) => profile.clock === 'standard');
  return { sources: standard ? readFound(tables, options, oneFile, 'standard', []) : sources, notes };
}
