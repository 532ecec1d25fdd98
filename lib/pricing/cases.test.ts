import { expect, it } from 'vitest';
import { quoted } from '@/test/pricing';
import cases from './cases.json';

it.each(cases)('$name', ({ request, expected }) => {
  const { total, byKind } = quoted(request);
  expect({ total, byKind }).toEqual(expected);
});
