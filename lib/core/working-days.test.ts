import { expect, it } from 'vitest';
import { isWorkingDay, lastWorkingDayBefore } from './working-days';

it.each([
  ['2027-01-01', '2026-12-31'],
  ['2027-02-01', '2027-01-29'],
  // Good Friday on 29 March; Easter Monday on 31 March; 29 August on a Friday.
  ['2024-04-01', '2024-03-28'],
  ['1997-04-01', '1997-03-27'],
  ['2025-09-01', '2025-08-28'],
  // Easter of 2027 is on 28 March, and of 2049 on 18 April, one of the rule's exceptions.
  ['2027-03-30', '2027-03-25'],
  ['2049-04-20', '2049-04-15'],
])('the last working day before %s is %s', (day, last) => expect(lastWorkingDayBefore(day)).toBe(last));

it.each([
  ['2023-09-01', '2025-09-01'],
  ['2023-11-17', '2025-11-17'],
  ['2025-05-08', '2026-05-08'],
  ['2027-09-15', '2026-09-15'],
  ['2018-10-30', '2019-10-30'],
])('%s is a day of rest, and %s is not', (rest, working) => {
  expect([rest, working].map(isWorkingDay)).toEqual([false, true]);
});
