import { read } from '@e965/xlsx';
import { describe, expect, it } from 'vitest';
import { parseInput } from '@/lib/core/input';
import { splitByMonth, yearRange } from '@/lib/core/calendar';
import { checkRequestSchema } from '@/lib/explain/check-invoice';
import { makeWorld, newEic } from '@/test/factories';
import { ownPrices } from '@/test/own-prices';
import { adviseRequest } from '../advice/advise-request';
import { openLink, openView } from '../compare/open-link';
import { timelineOf } from '../decisions/published';
import { db } from '../platform/db';
import { analysePoint } from '../points/analyse-point';
import { storeReadings } from '../points/store-readings';
import { checkRequest } from '../pricing/check-request';
import { prefillCheck } from '../support/prefill-check';
import { addPoint, addPointInput } from './add-point';
import { chooseReadings } from './choose-readings';
import { claimPoint } from './claim-point';
import { exportSavedComparison, listComparisons } from './comparisons';
import { editPoint } from './edit-point';
import { removePrices, savePrices } from './edit-prices';
import { fileRequest } from './file-request';
import { loadAsOperatorSees, loadPoint } from './load-point';
import { loadPortfolio } from './load-portfolio';
import { prepareAdvice } from './prepare-advice';
import { saveComparison } from './save-comparison';

const point = { voltage: 'NN', metering: 'A', breaker: '3x25' };
const usage = splitByMonth(yearRange(2025)).map((month) => ({ ...month, kwh: '1000', peakKw: '5' }));
const dearer = { rates: [{ perAmp: '0.2', energy: '0.04', losses: '0.01' }] };

async function unlisted(customer) {
  const input = {
    name: 'Obchod',
    operatorId: '',
    from: '2025-01-01',
    rate: 'C2-X3',
    point,
    ownPrices: ownPrices(2025),
  };
  const { id } = await addPoint(customer, parseInput(addPointInput, input));
  await storeReadings(db, { pointId: id, name: 'year', data: { totals: usage }, uploadedById: null });
  return id;
}

const totalOf = async (customer, id) =>
  (await loadPortfolio(customer, Infinity)).find((one) => one.id === id).figures.total;

describe('a point whose operator is not listed', () => {
  it('has costs, advice and an invoice check under its own prices, and follows a change of them', async () => {
    const { customer } = await makeWorld();
    const id = await unlisted(customer);
    expect(await totalOf(customer, id)).toBe('660.00');
    const { request } = await prepareAdvice(await loadPoint(customer, id), await chooseReadings(id));
    expect((await adviseRequest(request)).current.total).toBe('660.00');

    await savePrices(customer, { id, prices: ownPrices(2025, { ...dearer, validFrom: '2025-07-01' }) });
    expect(await totalOf(customer, id)).toBe('720.00');
    const prefill = await prefillCheck(customer, { pointId: id, days: { from: '2025-06-01', to: '2025-07-31' } });
    const invoice = Object.entries({ capacity: 30, energy: 60, losses: 20 }).map(([kind, amount]) => ({
      kind,
      amount,
    }));
    const { findings } = await checkRequest(parseInput(checkRequestSchema, { ...prefill.request, invoice }));
    expect(findings).toMatchObject([{ kind: 'energy', expected: '70.00' }]);
  });

  it('keeps its last prices, and files nothing until it has an operator', async () => {
    const { customer, operatorId } = await makeWorld();
    const id = await unlisted(customer);
    const [name, claim] = ['own:2025-01-01', { eic: newEic(), evidence: 'x' }];
    await expect(removePrices(customer, { id, name })).rejects.toThrow('lastOnes');
    await expect(savePrices(customer, { id, prices: ownPrices(2025) })).rejects.toThrow('dayTaken');
    await expect(claimPoint(customer, { id, ...claim })).rejects.toThrow('noOperator');
    await expect(fileRequest(customer, { id, on: '2035-01-01', breaker: '3x20', note: null, claim })).rejects.toThrow(
      'noOperator',
    );
    await editPoint(customer, { id, name: 'Obchod', address: null, eic: null, operatorId });
    await removePrices(customer, { id, name });
    await expect(
      editPoint(customer, { id, name: 'Obchod', address: null, eic: null, operatorId: null }),
    ).rejects.toThrow('operatorId');
  });
});

it('lays newer prices over the operator’s for the customer alone, even under its number', async () => {
  const { customer, operatorId, privatePointId: id, decision: number } = await makeWorld();
  const published = await timelineOf(operatorId);
  await storeReadings(db, { pointId: id, name: 'year', data: { totals: usage }, uploadedById: null });
  await savePrices(customer, { id, prices: ownPrices(2025, { number }) });
  const { analysis } = await analysePoint(id, {
    ...(await loadPoint(customer, id)),
    history: [{ from: '2025-01-01', rate: 'C2-X3', point }],
  });
  expect(JSON.stringify(analysis)).toContain(`"decision":"own:${number}"`);
  expect(JSON.stringify(analysis)).not.toContain(`"decision":"${number}"`);
  expect(await timelineOf(operatorId)).toEqual(published);
  expect((await loadAsOperatorSees(customer, id)).timeline).toEqual(published);
});

it('saves a comparison with its prices, as a point too, and opens and exports it', async () => {
  const { customer } = await makeWorld();
  const request = { decision: ownPrices(2025), rate: 'C2-X3', point, usage };
  const newPoint = { eic: null, rate: 'C2-X3', from: '2025-01-01' };
  const { id, pointId } = await saveComparison(customer, { name: 'Obchod', request, newPoint });
  const [saved] = (await listComparisons(customer)).rows;
  expect(saved).toMatchObject({ decision: 'own:2025-01-01', best: { total: '660.00' } });
  expect(openLink(saved.href.split('#r=')[1])).toEqual(request);
  expect(await totalOf(customer, pointId)).toBe('660.00');
  const cells = JSON.stringify(read((await exportSavedComparison(customer, id, 'en')).bytes).Sheets);
  expect(cells).toContain('own prices (2025)');
  expect(cells).not.toContain('own:');
});

it('keeps the pins and columns of a saved comparison, in its link and its workbook', async () => {
  const { customer } = await makeWorld();
  const request = { decision: ownPrices(2025), rate: 'C2-X3', point, usage };
  const pin = { key: 'pin-1', decision: ownPrices(2026), rate: 'C2-X3', point: { ...point, breaker: '3x40' } };
  const view = { pins: [pin], base: 'pin-1' };
  const { id } = await saveComparison(customer, { name: 'Obchod', request, view });
  const link = new URLSearchParams((await listComparisons(customer)).rows[0].href.split('#')[1]);
  expect([openLink(link.get('r')), openView(link.get('v'))]).toEqual([request, view]);
  const { Sheets } = read((await exportSavedComparison(customer, id, 'en')).bytes);
  expect(JSON.stringify(Sheets['Side by side'])).toContain('C2-X3 against Pinned 1: C2-X3');
});
