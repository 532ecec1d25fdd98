import { expect, it } from 'vitest';
import { LEDGERS } from '@/test/accountants-sheets';
import { answered, like, workbookOf } from '@/test/hard-files';

it.each(LEDGERS)('reads $name', ({ name, text, sheets, answers = {}, options, right }) => {
  const { readings, asked } = answered({ [name]: text ?? workbookOf(sheets) }, answers, options);
  expect(asked).toEqual(Object.keys(answers));
  expect(like(right, readings[0])).toEqual(right);
});
