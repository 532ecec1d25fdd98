import { expect, it } from 'vitest';
import { parseInput } from '@/lib/core/input';
import { checkRequestSchema } from '@/lib/explain/check-invoice';
import { worded } from '@/lib/i18n/say';
import { ownPrices } from '@/test/own-prices';
import { month } from '@/test/pricing';
import { checkRequest } from './check-request';

// Own prices of 0.20 € an ampere, 0.03 and 0.01 € a kWh, on 3x25 A and 1,000 kWh. TSS of 2026 is 10.9796 € a MWh.
const RIGHT = { capacity: '15.00', energy: '30.00', losses: '10.00', tss: '10.98' };

async function checked(amounts, prices = {}) {
  const input = parseInput(checkRequestSchema, {
    ...{ decision: ownPrices(2026, prices), rate: 'C2-X3', point: { voltage: 'NN', metering: 'A', breaker: '3x25' } },
    usage: [month('2026-03', { kwh: 1000, peakKw: 5, capacitiveKvarh: 100 })],
    invoice: Object.entries({ ...RIGHT, ...amounts }).map(([kind, amount]) => ({ kind, amount })),
  });
  return worded('en', await checkRequest(input));
}

it('finds an invoice right under own prices, with the levies and VAT that they state', async () => {
  expect((await checked({})).matches).toBe(true);
  // 23 % of 67.00
  expect((await checked({ tss: '12.00', vat: '15.41' }, { tss: '12', vat: '23' })).matches).toBe(true);
  expect((await checked({}, { tss: '12' })).findings).toMatchObject([{ kind: 'tss', difference: '-1.02' }]);
});

it.each([
  [{ energy: '36.00', losses: '12.00', tss: '13.18' }, 'quantity', '1,200 kWh'],
  [{ capacity: '19.20' }, 'breaker-band', '3x32'],
])('names the mistake in %j', async (wrong, cause, text) =>
  expect((await checked(wrong)).explanations[0]).toMatchObject({
    mistakes: [{ cause, text: expect.stringContaining(text) }],
  }),
);

it('does not judge a charge whose price was not given', async () => {
  const charged = { 'reactive-supply': '1.66' };
  expect((await checked(charged)).findings).toMatchObject([{ cause: 'unchecked', expected: null }]);
  expect((await checked(charged, { reactiveSupply: '0.0166' })).matches).toBe(true);
});
