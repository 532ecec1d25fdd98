import { beforeEach, describe, expect, it } from 'vitest';
import { storedUsage } from '@/lib/points/stored-readings';
import { QUARTER_HOUR_MS, QuarterFlag, type Profile } from '@/lib/readings/profile';
import { reduceProfile } from '@/lib/readings/reduce';
import { sampleProfile } from '@/lib/readings/samples';
import { makeMember, makeNetworkPoint, makePrivatePoint, makeWorld, SHOP_CONTRACT } from '@/test/factories';
import { visible } from '../platform/access';
import { db } from '../platform/db';
import { matching } from '../platform/search-words';
import { loadContracts, saveContract } from './contracts';
import { deletePrivatePoints } from './delete-private-points';
import { linkPoint, unlinkPoint } from './link';
import { loadReadings } from './load-readings';
import { addMeterReading, removeMeterReading } from './meter-readings';
import { createPoint } from './point';
import { storeReadings, undoUpload } from './store-readings';

let pointId: string;
beforeEach(async () => {
  pointId = await createPoint(db, []);
});

const store = (data, onConflict?) =>
  db.$transaction((tx) => storeReadings(tx, { pointId, name: 'a.csv', data, uploadedById: null, onConflict }));
const usage = async (days?) => storedUsage(await loadReadings(db, pointId, days));
const energy = async (days?) => (await usage(days)).map(({ from, to, kwh }) => `${from} ${to} ${kwh}`);

/** Quarter-hours in kW, the first of them `offset` after the start of 2025. */
const quarters = (kw: number[], offset = 0): { profile: Profile } => ({
  profile: {
    start: Date.parse('2025-01-01T00:00+01:00') + offset * QUARTER_HOUR_MS,
    clock: 'local',
    channels: { offtake: Float64Array.from(kw, (value) => value * 1e6) },
  },
});
const storedKw = async () => [...(await loadReadings(db, pointId)).profile.channels.offtake].map((mw) => mw / 1e6);

describe('quarter-hours', () => {
  it('come back exactly, from a row per month and channel', async () => {
    const profile = sampleProfile('plant');
    expect(await store({ profile })).toMatchObject({ status: 'stored', from: '2025-01-01', to: '2025-12-31' });
    expect(await db.profileMonth.count({ where: { pointId } })).toBe(36);
    expect((await loadReadings(db, pointId)).profile).toEqual(profile);
    expect(await usage({ from: '2025-10-01', to: '2025-10-31' })).toEqual([reduceProfile(profile)[9]]);
  });

  it('are stored once when the same file comes twice at once', async () => {
    const results = await Promise.all([store(quarters([1, NaN, 3])), store(quarters([1, NaN, 3]))]);
    expect(results.map(({ status }) => status).sort()).toEqual(['stored', 'unchanged']);
  });

  it('wait for a choice where they conflict, and an undo brings the old ones back', async () => {
    await store(quarters([1, 2]));
    expect(await store(quarters([5, 6], 1))).toMatchObject({ status: 'conflict', summary: { values: { count: 1 } } });
    expect(await storedKw()).toEqual([1, 2]);

    const replaced = await store(quarters([5, 6], 1), 'replace');
    expect(await storedKw()).toEqual([1, 5, 6]);
    await undoUpload(db, pointId, replaced.uploadId);
    expect(await storedKw()).toEqual([1, 2]);

    await store(quarters([5, 6], 1), 'keep');
    expect(await storedKw()).toEqual([1, 2, 6]);
    expect(await store(quarters([5, 6], 1), 'keep')).toEqual({ status: 'unchanged' });
  });

  it('stay when an earlier upload of the same values is undone', async () => {
    const first = await store(quarters([1, 2]));
    await store(quarters([2, 3], 1));
    await expect(undoUpload(db, await createPoint(db, []), first.uploadId)).rejects.toThrow('notFound');
    await undoUpload(db, pointId, first.uploadId);
    expect(await storedKw()).toEqual([2, 3]);
  });

  it('replace an estimate without asking', async () => {
    await store({ profile: { ...quarters([1, 2]).profile, flags: Uint8Array.of(0, QuarterFlag.estimated) } });
    expect((await store(quarters([7], 1))).status).toBe('stored');
    expect(await storedKw()).toEqual([1, 7]);
  });
});

describe('totals', () => {
  const january = { from: '2025-01-01', to: '2025-01-31', kwh: '100' };
  const february = { from: '2025-02-01', to: '2025-02-28', kwh: '200' };

  it('are stored, disputed and undone like quarter-hours', async () => {
    await store({ totals: [january] });
    expect((await store({ totals: [january] })).status).toBe('unchanged');
    const totals = [{ ...january, kwh: '150' }, february];
    expect((await store({ totals })).status).toBe('conflict');
    const { uploadId } = await store({ totals }, 'replace');
    expect(await usage()).toEqual(totals);
    await undoUpload(db, pointId, uploadId);
    expect(await usage()).toEqual([january]);
  });

  it('give way to a whole month of quarter-hours, but not to a part of one', async () => {
    await store({ totals: [january, february] });
    await store(quarters(Array(32 * 96).fill(1)));
    expect(await energy()).toEqual(['2025-01-01 2025-01-31 744', '2025-02-01 2025-02-28 200']);
  });
});

describe('meter readings', () => {
  const add = (day, vtKwh, more = {}) => addMeterReading(db, pointId, { day, vtKwh, ...more });

  it('give the energy between them', async () => {
    await add('2024-12-31', '1000', { ntKwh: '500' });
    await add('2025-12-31', '1700.5', { ntKwh: '800' });
    expect(await usage({ from: '2025-06-01', to: '2025-06-30' })).toEqual([
      { from: '2025-01-01', to: '2025-12-31', kwh: '1000.5', ntKwh: '300' },
    ]);
  });

  it('never run backwards, except on a new meter', async () => {
    await add('2025-01-31', '900');
    await expect(add('2025-02-28', '5')).rejects.toThrow('vtKwh: server.readings.runsBackwards');
    await expect(add('2024-12-31', '901')).rejects.toThrow('runsBackwards');
    await expect(add('2099-01-01', '999')).rejects.toThrow('inFuture');
    await add('2025-02-28', '5', { newMeter: true });
    await add('2025-03-31', '25');
    expect(await energy()).toEqual(['2025-03-01 2025-03-31 20']);
    await removeMeterReading(db, pointId, '2025-02-28');
    expect(await energy()).toEqual([]);
  });
});

describe('a link', () => {
  it('alone opens the operator’s point, and to one organisation', async () => {
    const { staff, operatorId, networkPointId, eic } = await makeWorld();
    const rival = await makeMember();
    const id = await makePrivatePoint(rival.organisationId, operatorId, { eic });
    const own = await db.privatePoint.findUniqueOrThrow({ where: { id } });
    const network = await db.networkPoint.findUniqueOrThrow({ where: { id: networkPointId } });
    const seen = () => db.networkPoint.count({ where: visible.networkPoints(rival) });

    await expect(linkPoint(db, staff, network, own)).rejects.toThrow('alreadyLinked');
    expect(await seen()).toBe(0);
    await unlinkPoint(db, staff, network);
    await linkPoint(db, staff, network, own);
    expect(await seen()).toBe(1);
  });

  it('carries none of the customer’s edits or deletions to the operator', async () => {
    const { customer, privatePointId, networkPointId } = await makeWorld();
    pointId = privatePointId;
    await store(quarters([1]));
    await saveContract(db, privatePointId, { ...SHOP_CONTRACT, rate: 'C9' });
    expect((await loadReadings(db, networkPointId)).profile).toBeUndefined();
    await deletePrivatePoints(db, customer);
    expect(await db.profileMonth.count({ where: { pointId } })).toBe(0);
    expect(await loadContracts(db, networkPointId)).toEqual([SHOP_CONTRACT]);
  });
});

it('searches without accents, in any word order, and takes wildcards as text', async () => {
  const { operatorId } = await makeWorld();
  await makeNetworkPoint(operatorId, { name: 'Ľahká Dielňa Čečejevce' });
  const count = (query) => db.networkPoint.count({ where: { operatorId, ...matching(query) } });
  expect(await Promise.all(['cecej DIELNA', 'ľahká', '%', 'd_elna', ''].map(count))).toEqual([1, 1, 0, 0, 2]);
});
