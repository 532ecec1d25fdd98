import { isRefusal, refuse, Refusal, type Problem } from '@/lib/core/refusal';
import { msg, type Message } from '@/lib/i18n/message';
import { ALL, byPoint, placesOf, placesQuestion, rivalsOf, rivalsQuestion } from './by-point';
import type { Examination } from './examination';
import type { NamedBytes } from './file/archive';
import { joinSources } from './join-sources';
import { openTables, type Opened } from './open-tables';
import type { ReadOptions } from './options';
import { readSources, type ReadSource } from './read-sources';
import type { Glimpse, Question, Reading } from './reading';
import { glimpseOf } from './sheet/pointed';
import { choices } from './table/inquiry';

const SHEETS_SHOWN = 12;

const conflictsOf = ({ quality }: Reading): Message[] =>
  quality.findings.filter(({ kind }) => kind === 'conflict').map(({ text }) => text);

const questionsOf = (sources: ReadSource[]): Question[] => sources.flatMap(({ inquiry }) => inquiry.questions);

/** One point's reading; or, where its tables disagree and have titles of their own, the question which of them is meant. */
function readPoint(group: ReadSource[], options: ReadOptions, notes: Message[], several: boolean): Reading | Question {
  if (options.point === ALL || (options.overlap && !options.point)) return joinSources(group, options, notes, several);
  const [overlapping, places] = [rivalsOf(group), placesOf(group)];
  const apart = overlapping.size === 0 || (places.has(options.point ?? '') && !overlapping.has(options.point ?? ''));
  const rivals = apart ? places : overlapping;
  if (rivals.size === 0) return joinSources(group, options, notes, several);
  const chosen = rivals.get(options.point ?? '');
  const others = [...rivals.values()].flat().filter((source) => !chosen?.includes(source));
  if (chosen)
    return joinSources(
      group.filter((source) => !others.includes(source)),
      options,
      notes,
      several,
    );
  if (apart) return placesQuestion(rivals);
  try {
    const reading = joinSources(group, options, notes, several);
    return conflictsOf(reading).length > 0 ? rivalsQuestion(rivals) : reading;
  } catch (error) {
    if (!isRefusal(error)) throw error;
    return rivalsQuestion(rivals);
  }
}

function glimpsesOf({ sheets }: Opened, problems: Problem[]): Glimpse[] {
  const names = problems.map(({ message }) => message.values?.name).filter((name) => typeof name === 'string');
  return sheets
    .filter(({ name, book }) => names.some((own) => own === book || own === name || own.startsWith(`${name} › `)))
    .slice(0, SHEETS_SHOWN)
    .map(({ name, table }) => glimpseOf(name, table));
}

/** Reads an upload as far as it allows. With `several`, each offtake point gets a reading; otherwise they are a question. */
export function examineFiles(files: NamedBytes[], options: ReadOptions = {}, several = false): Examination {
  const result: Examination = { readings: [], sources: [], questions: [], problems: [], conflicts: [] };
  const opened: Opened = { notes: [], sheets: [] };
  try {
    const all = readSources(openTables(files, options, several, opened), options, opened.notes);
    if (all.length === 0) refuse(msg('readings.refusal.noFile'), 'file');
    const groups = byPoint(all, options, several, result.questions);
    const sources = groups.flat();
    result.sources = sources.map(({ inquiry }) => inquiry.source);
    const refusals = sources.flatMap(({ refusal }) => refusal ?? []);
    if (refusals[0]) throw new Refusal(refusals.flatMap(({ problems }) => problems).slice(0, 10), refusals[0].status);
    result.questions.push(...questionsOf(sources));
    if (result.questions.length > 0) return result;

    const points = groups.map((group) => readPoint(group, options, opened.notes, several));
    const rivals = points.filter((point) => 'option' in point);
    const questions = rivals.length > 0 ? rivals.slice(0, 1) : questionsOf(sources);
    if (questions.length > 0) return { ...result, questions };
    const readings = points.filter((point) => 'quality' in point);
    const conflicts = readings.flatMap(conflictsOf);
    if (!conflicts[0] || options.overlap)
      return { ...result, readings, sources: readings.flatMap((reading) => reading.sources) };
    const question = {
      option: 'overlap',
      text: msg('readings.ask.overlap', { first: conflicts[0] }),
      choices: choices('first', 'last'),
    };
    return { ...result, questions: [question], conflicts: conflicts.slice(0, 25) };
  } catch (error) {
    if (!isRefusal(error)) throw error;
    const sheets = error.status === 413 ? [] : glimpsesOf(opened, error.problems);
    return { ...result, problems: error.problems, status: error.status, ...(sheets.length > 0 && { sheets }) };
  }
}
