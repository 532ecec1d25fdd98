import { withAnswer } from '@/components/readings/answers';
import { isWholeMonth } from '@/lib/core/calendar';
import { dec } from '@/lib/core/decimal';
import { readOptionsSchema } from '@/lib/readings/options';
import { usageOf } from '@/lib/readings/reading';
import { examine } from './meter-files';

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
