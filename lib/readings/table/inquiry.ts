import { refuse } from '@/lib/core/refusal';
import { msg, type Catalog, type Message } from '@/lib/i18n/message';
import type { FileOptions, ReadOptions } from '../options';
import type { Finding, Question, Source } from '../reading';

export const inSource = (name: string, text: Message): Message => msg('readings.inSource', { name, text });

type Choice = Exclude<keyof Catalog['readings']['choice'], 'minutes' | 'multiplied'>;

export function choices(...values: Choice[]): NonNullable<Question['choices']> {
  return values.map((value) => ({ value, label: msg(`readings.choice.${value}`) }));
}

export const FINDINGS_KEPT = 25;

/** `names` go from the uploaded file down to a table; options given for any of them hold. */
export function optionsFor(names: string[], { files = {} }: ReadOptions): FileOptions {
  return Object.assign({}, ...names.map((name) => (Object.hasOwn(files, name) ? files[name] : {})));
}

/** The reading of one table: what the user has said about it, and what it has to say to the user. */
export class Inquiry {
  /** What settles whatever the table leaves open. */
  readonly options: FileOptions & Pick<ReadOptions, 'overlap'>;
  /** What was said about this very table, and so goes before what the table says. */
  readonly corrections: FileOptions;
  readonly source: Source;
  /** The uploaded file that the table is in. */
  readonly file: string | undefined;
  readonly questions: Question[] = [];
  readonly notes: Message[] = [];
  readonly findings: Finding[] = [];
  readonly counts = { duplicate: 0, conflict: 0, skipped: 0 };

  constructor(names: string[], options: ReadOptions, alone: boolean) {
    const own = optionsFor(names, options);
    this.file = names[0];
    this.options = { ...options, ...own };
    this.corrections = alone ? this.options : own;
    this.source = { name: names.at(-1) ?? '', layout: 'intervals', rows: 0, columns: [], sample: [] };
  }

  /** Reading goes on with a guess, so that the other questions come in the same round; its result is thrown away. */
  ask(option: string, text: Message, answers?: Question['choices']): void {
    if (this.questions.some((question) => question.option === option || question.option === 'skip')) return;
    this.questions.push({ option, source: this.source.name, text, ...(answers && { choices: answers }) });
  }

  /** Any other question waits until the table is known to count. */
  askToSkip(why: Message): void {
    if (this.questions[0]?.option !== 'skip') this.questions.length = 0;
    this.ask('skip', msg('readings.ask.skip', { why }), [
      { value: 'true', label: msg('readings.choice.leaveOut') },
      { value: 'false', label: msg('readings.choice.readAnyway') },
    ]);
  }

  /** A table that had a column per reading day has no header to name. */
  askValues(column: string): void {
    const text = column ? msg('readings.ask.values', { column }) : msg('readings.ask.valuesUnnamed');
    this.ask('values', text, choices('cumulative', 'interval'));
  }

  note(text: Message): void {
    this.notes.push(inSource(this.source.name, text));
  }

  /** Rows are counted from 0 here and from 1 in the report. `text` is called only for the findings that are kept. */
  report(kind: keyof Inquiry['counts'], rows: [number, number], text: () => Message): void {
    const { name } = this.source;
    if (this.counts[kind]++ < FINDINGS_KEPT)
      this.findings.push({ kind, source: name, rows: [rows[0] + 1, rows[1] + 1], text: inSource(name, text()) });
  }
}

/** A fault in a row, counted from 0. */
export function refuseRow(
  key:
    | 'badDate'
    | 'badTime'
    | 'badNumber'
    | 'offGrid'
    | 'mixedIntervals'
    | 'skippedHour'
    | 'splitNumber'
    | 'secondTable'
    | 'registerFell'
    | 'tooLarge'
    | 'negativeTotal'
    | 'dayLength'
    | 'periodsOverlap'
    | 'partsDiffer'
    | 'mixedOffsets',
  row: number,
  value: string,
): never {
  refuse(msg(`readings.row.${key}`, { row: String(row + 1), value: value.slice(0, 60) }), 'file');
}
