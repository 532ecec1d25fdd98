import { parseInput } from '@/lib/core/input';
import { decisionSchema } from '@/lib/tariff/decision-schema';

const energy = (price) => ({ mechanism: 'energy', clause: 'II', price, unit: 'kWh' });
const terms = (...prices) => ({
  mechanism: 'rk-terms',
  clause: 'II',
  perKw: { '12m': prices[0], '3m': prices[1], '1m': prices[2] },
});
const perAmpere = (price, perKw, more = {}) => ({
  mechanism: 'per-ampere',
  clause: 'III',
  price,
  priceFor: 'each-phase',
  perKw,
  ...more,
});
const seasonal = (fallbackRate, more = {}) => ({
  ...{ mechanism: 'seasonal-settlement', clause: 'I.k', topMonths: 7, minSharePercent: '80' },
  ...{ fallbackRate, minRkPercent: '50', settles: 'off-season', ...more },
});
const rate = (code, voltage, charges, use?) => ({
  ...{ code, name: { sk: `Vymyslená ${code}` }, voltage, charges },
  conditions: use ? [{ kind: 'use', clause: 'III', use }] : [],
});
const term = (months, leaveAfter, leaveEvery) => ({ months, leaveAfter, leaveEvery });

/** An invented decision for 2027 and 2028 with round prices, and every mechanism of decree 154/2024. */
export function decreeDecision(keptWhen = 'up-to') {
  const utilisation = {
    mechanism: 'utilisation-settlement',
    clause: 'I.n',
    threshold: '0.3',
    keptWhen,
    fallbackRate: 'X2',
  };
  const heatPump = {
    mechanism: 'two-band-energy',
    clause: 'III',
    vt: '0.1',
    nt: '0.01',
    unit: 'kWh',
    ntHoursPerDay: 22,
  };
  return parseInput(decisionSchema, {
    number: '9001/2027/E',
    operator: { name: 'Vymyslená sústava', ico: '00000001', address: 'Vymyslená 1' },
    ...{ validFrom: '2027-01-01', validTo: '2028-12-31', amends: [], cancels: [], sharedCharges: [], regimes: {} },
    proration: { method: 'days-of-month', clause: 'I.i' },
    rkLimits: { clause: 'I.g', minPercent: '50' },
    rates: [
      rate('X2', 'VN', [terms('5', '6', '7'), energy('0.01')]),
      rate('X2-N', 'VN', [terms('1', '2', '3'), energy('0.02'), utilisation], 'charging-station'),
      rate('X2-S', 'VN', [
        { mechanism: 'rk-flat', clause: 'II', perKw: '0.2', minRkPercent: '5' },
        energy('0.03'),
        seasonal('X2', { peak: 'highest' }),
      ]),
      rate('C2', 'NN', [perAmpere('0.2', '1'), energy('0.03')]),
      rate('C2-S', 'NN', [perAmpere('0.02', '0.1', { minRkPercent: '5' }), energy('0.04'), seasonal('C2')]),
      rate('C8', 'NN', [perAmpere('0.2', '1'), heatPump], 'heat-pump'),
      rate('C12', 'NN', [perAmpere('0.01', '0.05'), energy('0.02')], 'charging-station'),
      rate('C13', 'NN', [perAmpere('0.01', '0.05'), energy('0.01')], 'storage'),
    ],
    changeRules: {
      rkTerms: {
        clause: 'I.h',
        terms: { '12m': term(12, 3, 1), '3m': term(3, 3, 3), '1m': term(1, 1, 1) },
        changesTo12mPerYear: 1,
      },
      rkNotice: { clause: 'I.h.1', lastWorkingDay: true },
    },
  });
}
