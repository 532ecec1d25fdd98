import { expect, it } from 'vitest';
import { landingPage } from './areas';

it.each(['/compare', '/account/points/0193-ab?tab=costs&page=2'])('returns to %s', (next) => {
  expect(landingPage('customer', next)).toBe(next);
});

it.each([
  undefined,
  '',
  'https://example.com',
  '//example.com',
  '/\\example.com',
  '/\t/example.com',
  '/.//example.com',
])('goes home instead of to %s', (next) => expect(landingPage('staff', next)).toBe('/operator'));
