import { describe, expect, it } from 'vitest';
import { z } from 'zod';
import { shippedDecision, shippedDecisions } from '@/test/shipped';
import { draftAfter } from './derive-draft';
import { openFlags, setValue, spliceList } from './draft';
import { decisionJsonSchema, draftDecisionSchema } from './draft-schema';
import { mergeDrafts } from './merge-drafts';

const decision = shippedDecision('0276/2016/E');
const BANDS = 'rates.0.charges.0.bands';
const base = {
  decision,
  marks: { [`${BANDS}.0.price`]: { line: 10 }, [`${BANDS}.2.price`]: { line: 12, flag: 'reasons' } },
};

describe('marks', () => {
  it('follow their row when another is removed or inserted', () => {
    expect(spliceList(base, BANDS, 0, 1).marks).toEqual({ [`${BANDS}.1.price`]: { line: 12, flag: 'reasons' } });
    expect(Object.keys(spliceList(base, BANDS, 1, 0, {}).marks)).toEqual([`${BANDS}.0.price`, `${BANDS}.3.price`]);
  });

  it('lose their flag, but not their line, when the value is typed', () => {
    expect(setValue(base, `${BANDS}.2.price`, '8').marks[`${BANDS}.2.price`]).toEqual({ line: 12 });
  });
});

describe('two editors', () => {
  it('both keep changes to different fields', () => {
    const { draft, clashes } = mergeDrafts(
      base,
      setValue(base, `${BANDS}.2.price`, '8'),
      setValue(base, `${BANDS}.1.price`, '4'),
    );
    expect(clashes).toEqual([]);
    expect(draft.decision.rates[0].charges[0].bands.map(({ price }) => price)).toEqual(['1.2400', '4', '8']);
    expect(openFlags(draft.marks)).toEqual([]);
  });

  it('clash on the same field', () => {
    const typed = (price) => setValue(base, `${BANDS}.1.price`, price);
    expect(mergeDrafts(base, typed('4'), typed('5')).clashes).toEqual([`${BANDS}.1.price`]);
  });

  it('clash rather than move a price onto another rate', () => {
    const replaced = spliceList(spliceList(base, 'rates', 1, 1), 'rates', 9, 0, { code: 'C11' });
    expect(mergeDrafts(base, setValue(base, 'rates.2.charges.1.price', '50'), replaced).clashes).toEqual(['rates.2']);
  });
});

it("starts next year's copy without a number, and with nothing taken as checked", () => {
  const copy = draftAfter(decision, 'copy');
  expect(copy.decision).toMatchObject({
    validFrom: '2017-01-01',
    validTo: '2017-12-31',
    amends: [],
    rates: decision.rates,
  });
  expect(copy.decision).not.toHaveProperty('number');
  expect(openFlags(copy.marks).map(({ path }) => path)).toEqual(
    expect.arrayContaining(['number', 'rates.9', 'sharedCharges.0', 'powerFactorTable']),
  );
});

describe('the schemas', () => {
  const published = z.fromJSONSchema(decisionJsonSchema());

  it.each(shippedDecisions)('take $number unchanged', (shipped) => {
    expect(draftDecisionSchema.parse(shipped)).toEqual(shipped);
    expect(published.safeParse(shipped).error).toBeUndefined();
  });

  it('let a draft, but not a decision, be incomplete or mistyped', () => {
    const { decision: mistyped } = setValue(base, `${BANDS}.0.price`, '1,2x');
    expect(draftDecisionSchema.safeParse(mistyped).success).toBe(true);
    expect(published.safeParse(mistyped).success).toBe(false);
    expect(draftDecisionSchema.safeParse({ rates: [{ charges: [{ mechanism: 'guess' }] }] }).success).toBe(false);
  });
});
