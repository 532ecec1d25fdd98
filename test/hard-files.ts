import { utils, write } from '@e965/xlsx';
import { withAnswer } from '@/components/readings/answers';
import { isWholeMonth } from '@/lib/core/calendar';
import { dec } from '@/lib/core/decimal';
import { readOptionsSchema } from '@/lib/readings/options';
import { usageOf } from '@/lib/readings/reading';
import { examine, inWords } from './meter-files';

/** The options once each question has got the answer that `answers` has for its option. Also the options that were asked, in order. */
export function answered(content, answers = {}, given = {}) {
  let options = given;
  const asked = [];
  for (let round = 0; round < 5; round++) {
    const examination = examine(content, options);
    const { questions } = examination;
    asked.push(...questions.map(({ option }) => option));
    if (questions.length === 0 || questions.some(({ option }) => !(option in answers)))
      return { ...examination, asked: [...new Set(asked)] };
    for (const question of questions) {
      const value = answers[question.option];
      if (question.choices && !question.choices.some((choice) => choice.value === value))
        throw new Error(`${question.option} does not offer ${value}`);
      options = readOptionsSchema.parse(withAnswer(options, question, value));
    }
  }
  throw new Error(`The questions do not end: ${asked.join(', ')}`);
}

/** A reading in the shape of `right`: by month or "from..to", with the fields that `right` names, and null for one that is absent. */
export function like(right, reading) {
  const fields = [...new Set(Object.values(right).flatMap(Object.keys))];
  return Object.fromEntries(
    usageOf(reading).map((usage) => {
      const { from, to } = usage;
      const key =
        isWholeMonth(usage) || (from.slice(0, 7) === to.slice(0, 7) && !right[`${from}..${to}`])
          ? from.slice(0, 7)
          : `${from}..${to}`;
      const named = right[key] ? Object.keys(right[key]) : fields;
      return [
        key,
        Object.fromEntries(
          named.map((field) => [field, usage[field] === undefined ? null : dec(usage[field]).toFixed()]),
        ),
      ];
    }),
  );
}

/** An .xlsx of sheets given as `{ name, rows, merges }`; a `Date` becomes a date cell. */
export function workbookOf(sheets) {
  const book = utils.book_new();
  const cellOf = (cell) =>
    cell instanceof Date ? { t: 'n', v: cell.getTime() / 86_400_000 + 25_569, z: 'd.m.yyyy' } : cell;
  for (const { name, rows, merges = [] } of sheets) {
    const sheet = utils.aoa_to_sheet(rows.map((cells) => cells.map(cellOf)));
    utils.book_append_sheet(book, Object.assign(sheet, { '!merges': merges.map(utils.decode_range) }), name);
  }
  return write(book, { type: 'buffer', bookType: 'xlsx' });
}

/** A sheet from lines of cells set apart by semicolons. */
export const sheetOf = (name, text, ...merges) => ({
  name,
  merges,
  rows: text
    .split('\n')
    .map((line) =>
      line
        .split(';')
        .map((cell) => (/^-?(0|[1-9]\d*)(,\d+)?$/.test(cell) ? Number(cell.replace(',', '.')) : cell || null)),
    ),
});

/** Each period in short: "2025-01 100 nt 30", or with its first and last day if it is no whole month. */
export function inShort(reading) {
  const names = { ntKwh: 'nt', peakKw: 'peak', supplyKwh: 'supply', inductiveKvarh: 'ind', capacitiveKvarh: 'cap' };
  return usageOf(reading)
    .map((usage) => {
      const others = Object.entries(names).flatMap(([field, name]) =>
        usage[field] === undefined ? [] : [name, usage[field]],
      );
      return [isWholeMonth(usage) ? usage.from.slice(0, 7) : `${usage.from}..${usage.to}`, usage.kwh, ...others].join(
        ' ',
      );
    })
    .join(', ');
}

/** What comes of a file: its periods, once exactly the questions in `answers` were asked; else what went otherwise. */
export function outcome(content, answers = {}, options = {}) {
  const { readings, asked, problems } = answered(content, answers, options);
  if (problems.length > 0) return `refused: ${inWords(problems.map(({ message }) => message))}`;
  return asked.toSorted().join() === Object.keys(answers).sort().join()
    ? inShort(readings[0])
    : `asked: ${asked.join()} ${readings[0] ? inShort(readings[0]) : ''}`;
}
