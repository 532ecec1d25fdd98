import { expect, it } from 'vitest';
import { CATALOGS } from '@/lib/i18n/say';
import { valueAt } from '@/lib/tariff/draft';
import { DECISION_SHAPE } from '@/lib/tariff/draft-schema';
import { shippedDecision } from '@/test/shipped';
import { createLabels } from './labels';

const labels = createLabels((key) => valueAt(CATALOGS.en, key), DECISION_SHAPE);

function* unnamed(shape, name) {
  if (shape.type === 'list') yield* unnamed(shape.item, name);
  for (const option of shape.options ?? [])
    if (/^[a-z-]+$/.test(option) && labels.choice(name, option) === option) yield `${name}: ${option}`;
  for (const [variant, fields] of Object.entries(shape.variants ?? {})) {
    if (labels.variant(shape.by, variant) === variant) yield variant;
    yield* unnamed({ fields }, variant);
  }
  for (const [key, field] of Object.entries(shape.fields ?? {})) {
    if (labels.field(key, name) === key) yield `${name}.${key}`;
    yield* unnamed(field, key);
  }
}

it('has a name for every field, mechanism and option of the decision schema', () => {
  expect([...unnamed(DECISION_SHAPE, '')]).toEqual([]);
});

it.each([
  ['rates.4.charges.0.perKw', 'C5 › Breaker table › Price per kW'],
  ['rates.1.charges.0.bands.7.price', 'C2 › Breaker table › 3×63 A › Price'],
  ['rates.6.conditions.1.minPercent', 'C7 › Share of heating › Least share of installed power'],
  ['sharedCharges.1.charge.rk.price', 'C1 … C10 › Overrun per kW › RK overrun › Price'],
  ['changeRules.rate', 'Change rules › Change of rate'],
])('names %s', (path, trail) => {
  expect(labels.path(shippedDecision('0107/2018/E'), path)).toBe(trail);
});
