import { isRefusal, refuse, Refusal } from '@/lib/core/refusal';
import { msg, type Message } from '@/lib/i18n/message';
import { Allowance, type NamedBytes } from './file/archive';
import { openFile } from './file/open-file';
import type { Table } from './file/table';
import type { Sheet } from './file/workbook';
import type { ReadOptions } from './options';
import { tablesOf, undatedTableOf, type SheetTable } from './sheet/find-tables';
import { pointed } from './sheet/pointed';
import { inSource, optionsFor } from './table/inquiry';
import type { Layout } from './table/layout';
import { partsOf, type Part } from './table/parts';

/** One series of one table of an upload. */
export interface Found {
  /** From the uploaded file down to the table. */
  names: string[];
  /** The workbook that it is a sheet of. */
  book: string;
  layout: Layout;
  part: Part;
  /** Its file holds other tables too. */
  among: boolean;
}

/** What opening an upload gathers on the way, also when it fails. */
export interface Opened {
  notes: Message[];
  sheets: { name: string; book: string; table: Table }[];
}

const NOT_READINGS = ['unknownFormat', 'empty', 'noTable'].map((key) => `readings.refusal.${key}`);

export function named(name: string, error: unknown): Refusal {
  if (!isRefusal(error)) throw error;
  return new Refusal(
    error.problems.map((problem) => ({ ...problem, message: inSource(name, problem.message) })),
    error.status,
  );
}

/** Unpacks the files, and cuts their sheets into tables and those into series. */
export function openTables(
  files: NamedBytes[],
  options: ReadOptions,
  several: boolean,
  { notes, sheets }: Opened,
): Found[] {
  const allowance = new Allowance();
  allowance.takeFiles(files.length);
  let skipped = false;
  const leaveOut = (name: string): [] => {
    notes.push(inSource(name, msg('readings.note.leftOut')));
    return [];
  };

  const inBook = (book: string, names: string[], content: Sheet[]): Found[] => {
    const placed = content.map((sheet) => ({
      sheet,
      path: sheet.name ? [...names, `${book} › ${sheet.name}`] : names,
    }));
    const kept = placed.filter(({ sheet, path }) => sheet.table.text && !optionsFor(path, options).skip);
    skipped ||= kept.length < placed.length;
    sheets.push(...kept.map(({ sheet, path }) => ({ name: path.at(-1) as string, book, table: sheet.table })));
    const search = (find: (sheet: Sheet) => SheetTable[]): SheetTable[][] =>
      kept.map(({ sheet, path }, at) => {
        const cells = optionsFor(path, options).cells ?? (at === 0 && files.length === 1 ? options.cells : undefined);
        return cells ? [{ layout: { ...pointed(sheet.table, cells), tab: sheet.tab } }] : find(sheet);
      });
    const count = (all: SheetTable[][]): number => all.flat().filter(({ layout }) => layout).length;
    const dated = search(tablesOf);
    const tables = count(dated) > 0 ? dated : search(undatedTableOf);
    if (count(tables) === 0 && (kept.length > 0 || !skipped)) refuse(msg('readings.refusal.noTable'), 'file');
    return kept.flatMap(({ path }, at) =>
      (tables[at] ?? []).flatMap(({ layout, address }) => {
        const own = address ? [...path, `${path.at(-1)} › ${address}`] : path;
        const name = own.at(-1) as string;
        if (!layout) return leaveOut(name);
        return partsOf(layout, several).map((part) => ({
          ...{ book, layout, part, among: count(tables) > 1 },
          names: part.label ? [...own, `${name} › ${part.label}`] : own,
        }));
      }),
    );
  };

  const visit = (file: NamedBytes, parents: string[]): Found[] => {
    const names = [...parents, file.name];
    if (options.files?.[file.name]?.skip) return [];
    let members: NamedBytes[];
    try {
      const content = openFile(file, allowance, names.length);
      if (Array.isArray(content)) return inBook(file.name, names, content);
      ({ members } = content);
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
