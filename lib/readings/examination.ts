import { Refusal, type Problem } from '@/lib/core/refusal';
import { msg, type Message } from '@/lib/i18n/message';
import type { Glimpse, Question, Reading, Source } from './reading';
import { inSource } from './table/inquiry';

/** How far reading got. There are `readings` only if there is no question and no problem. */
export interface Examination {
  readings: Reading[];
  sources: Source[];
  questions: Question[];
  problems: Problem[];
  /** The sheets that the problems are about. */
  sheets?: Glimpse[];
  /** The HTTP status that fits the problems. */
  status?: number;
  /** The conflicting values that a question is about. */
  conflicts: Message[];
}

/** For a page, which shows a sheet where nothing was found instead of saying so. */
export function shownProblems({ problems, sheets }: Pick<Examination, 'problems' | 'sheets'>): Message[] {
  const isShown = ({ values }: Message): boolean =>
    sheets !== undefined && (values?.text as Message | undefined)?.messageKey === 'readings.refusal.noTable';
  return problems.map(({ message }) => message).filter((message) => !isShown(message));
}

/** The readings, or a refusal that names each problem, or each question and the option that answers it. */
export function readingsOf({ readings, questions, problems, status }: Examination): [Reading, ...Reading[]] {
  if (readings[0]) return [readings[0], ...readings.slice(1)];
  const asked = questions.slice(0, 10).map(({ option, source, text, choices: answers }) => {
    const question = source ? inSource(source, text) : text;
    const values =
      answers
        ?.slice(0, 20)
        .map(({ value }) => value)
        .join(' | ') ?? 'YYYY-MM-DD';
    const path = option === 'skip' ? `files.${source}.skip` : option;
    return { field: `options.${option}`, message: msg('readings.ask.viaOption', { question, option: path, values }) };
  });
  throw new Refusal([...problems, ...asked], status);
}
