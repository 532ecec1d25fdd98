import { beforeAll, beforeEach, describe, expect, it, onTestFinished, vi } from 'vitest';
import { parseInput } from '@/lib/core/input';
import { isRefusal } from '@/lib/core/refusal';
import { worded } from '@/lib/i18n/say';
import { packProfile } from '@/lib/readings/pack';
import { reduceProfile } from '@/lib/readings/reduce';
import { sampleProfile } from '@/lib/readings/samples';
import { makeMember, makeNetworkPoint, makePrivatePoint, makeWorld, newEic, SHOP_CONTRACT } from '@/test/factories';
import { month, months } from '@/test/pricing';
import { db } from '../platform/db';
import { loadContracts, saveContract } from '../points/contracts';
import { linkPoint } from '../points/link';
import { loadReadings } from '../points/load-readings';
import { storeReadings } from '../points/store-readings';
import { addPoint, addPointInput } from './add-point';
import { claimPoint } from './claim-point';
import { listComparisons } from './comparisons';
import { adoptContracts, removeOwnContract, saveOwnContract } from './edit-contracts';
import { deletePoint, editPoint } from './edit-point';
import { uploadPointReadings } from '../operator/edit-point-data';
import { addOwnReading, undoOwnUpload, uploadOwnReadings } from './edit-readings';
import { fileRequest, fileRequestInput } from './file-request';
import { listClaims, loadRequest } from './list-requests';
import { adviseRequest } from '../advice/advise-request';
import { chooseReadings } from './choose-readings';
import { loadPoint } from './load-point';
import { loadPortfolio } from './load-portfolio';
import { prepareAdvice } from './prepare-advice';
import { saveComparison, saveComparisonInput } from './save-comparison';
import { withdrawClaim, withdrawRequest } from './withdraw';

let world, customer, id;
beforeAll(() => {
  vi.useFakeTimers({ toFake: ['Date'], now: new Date('2026-06-10T10:00Z'), shouldAdvanceTime: true });
  return () => vi.useRealTimers();
});
beforeEach(async () => {
  world = await makeWorld();
  ({ customer, privatePointId: id } = world);
});

/** The English problems that the work is refused with. */
const problems = (work) =>
  work.then(
    () => expect.unreachable('It was accepted'),
    (error) => (isRefusal(error) ? worded('en', error.problems) : Promise.reject(error)),
  );
const add = (actor, eic, more = {}) =>
  addPoint(
    actor,
    parseInput(addPointInput, { name: 'Shop', operatorId: world.operatorId, eic, ...SHOP_CONTRACT, ...more }),
  );
const file = (input) => fileRequest(customer, parseInput(fileRequestInput, { id, ...input }));
const store = (pointId, totals) => storeReadings(db, { pointId, name: 'a', data: { totals }, uploadedById: null });
const withBreaker = (from, breaker) => ({ ...SHOP_CONTRACT, from, point: { ...SHOP_CONTRACT.point, breaker } });

describe('knowing an EIC', () => {
  it('gives the same answers whether the operator has the point, has linked it, or has never heard of it', async () => {
    const unlinked = await makeNetworkPoint(world.operatorId);
    const seen = [];
    for (const eic of [world.eic, unlinked.eic, newEic()]) {
      const stranger = await makeMember();
      const { id } = await add(stranger, eic);
      await claimPoint(stranger, { id, eic, evidence: 'Mine' });
      const request = await fileRequest(stranger, { id, on: '2026-07-01', breaker: '3x32', note: null });
      const views = [
        loadPoint(stranger, id),
        loadPortfolio(stranger),
        listClaims(stranger),
        loadRequest(stranger, request.id),
      ];
      const text = JSON.stringify(await Promise.all(views));
      seen.push(text.replaceAll(eic, '').replace(/[\da-f-]{36}|T[\d:.]+Z/g, ''));
    }
    expect(new Set(seen).size).toBe(1);
  });

  it('is refused twice only within one organisation', async () => {
    expect(await problems(add(customer, world.eic))).toEqual([
      { field: 'eic', message: expect.stringContaining(world.mark) },
    ]);
  });
});

describe('a point', () => {
  it('refuses terms that the decision does not allow, at their field', async () => {
    const point = { voltage: 'VN', mrkKw: '800', rk: { kw: '100', type: '12m' } };
    expect(await problems(add(customer, '', { rate: 'X2', point }))).toEqual([
      { field: 'point.rk.kw', message: expect.stringContaining('160') },
    ]);
  });

  it('keeps one contract a day and at least one', async () => {
    await saveOwnContract(customer, { id, ...withBreaker('2025-06-01', '3x32') });
    const moved = { id, replaces: '2025-06-01', ...withBreaker('2025-01-01', '3x40') };
    expect((await problems(saveOwnContract(customer, moved)))[0].field).toBe('from');
    await removeOwnContract(customer, { id, from: '2025-01-01' });
    await problems(removeOwnContract(customer, { id, from: '2025-06-01' }));
    expect(await loadContracts(db, id)).toEqual([withBreaker('2025-06-01', '3x32')]);
  });

  it('keeps its EIC while it is linked', async () => {
    const details = { id, name: 'Renamed', address: null, operatorId: world.operatorId };
    expect((await problems(editPoint(customer, { ...details, eic: newEic() })))[0].field).toBe('eic');
    await editPoint(customer, { ...details, eic: world.eic });
    expect((await loadPoint(customer, id)).name).toBe('Renamed');
  });

  it('takes over the operator’s contracts and keeps its own earlier ones', async () => {
    await saveOwnContract(customer, { id, ...withBreaker('2020-01-01', '3x16') });
    await saveOwnContract(customer, { id, ...withBreaker('2025-06-01', '3x32') });
    await adoptContracts(customer, { id });
    expect(await loadContracts(db, id)).toEqual([withBreaker('2020-01-01', '3x16'), SHOP_CONTRACT]);
  });

  it('never changes what the operator bills, and audits each change', async () => {
    const billed = () =>
      db.point.findUniqueOrThrow({
        where: { id: world.networkPointId },
        include: { contracts: true, uploads: true, meterReadings: true },
      });
    const before = await billed();
    await saveOwnContract(customer, { id, ...withBreaker('2025-06-01', '3x32') });
    await addOwnReading(customer, { id, day: '2026-01-31', vtKwh: '1' });
    await problems(addOwnReading(customer, { id: world.networkPointId, day: '2026-01-31', vtKwh: '1' }));
    await deletePoint(customer, { id });
    expect(await billed()).toEqual(before);
    expect(await db.auditEntry.count({ where: { subjectId: id } })).toBe(3);
  });
});

it('stores an upload once, asks about a conflict, and undoes it', async () => {
  const upload = (kw, onConflict?) => {
    const body = new FormData();
    const rows = ['00', '15', '30', '45'].map((minute) => `2026-01-05 00:${minute};${kw}`);
    body.set('file', new File([['Start;Offtake (kW)', ...rows].join('\n')], 'meter.csv'));
    if (onConflict) body.set('onConflict', onConflict);
    return uploadOwnReadings(customer, id, new Request('http://localhost', { method: 'POST', body }));
  };
  const kwh = async () => reduceProfile((await loadReadings(db, id)).profile)[0].kwh;
  expect([(await upload(2)).status, (await upload(2)).status, (await upload(3)).status]).toEqual([
    'stored',
    'unchanged',
    'conflict',
  ]);
  expect(await kwh()).toBe('2');
  const { uploadId } = await upload(3, 'replace');
  expect(await kwh()).toBe('3');
  await undoOwnUpload(customer, { id, uploadId });
  expect(await kwh()).toBe('2');
}, 60_000);

it('warns a customer and staff of an upload that the breaker could not have carried', async () => {
  const form = (kwh) => {
    const body = new FormData();
    body.set('file', new File([`Mesiac;kWh\n02/2026;${kwh}`], 'sheet.csv'));
    return new Request('http://localhost', { method: 'POST', body });
  };
  const uploads = [
    (kwh) => uploadOwnReadings(customer, id, form(kwh)),
    (kwh) => uploadPointReadings(world.staff, world.networkPointId, form(kwh)),
  ];
  for (const upload of uploads) {
    expect((await upload(900)).warnings).toEqual([]);
    expect((await upload(900_000)).warnings).toMatchObject([{ messageKey: 'readings.carrying.warning' }]);
  }
});

describe('a change request', () => {
  it('is refused with the clause and the earliest day, by the operator’s contract and not the customer’s', async () => {
    await saveContract(db, world.networkPointId, withBreaker('2026-03-01', '3x32'));
    // RK on NN can be lowered twelve months after its last change (0198/2021/E A.I.h.3.1).
    expect(await problems(file({ on: '2026-07-01', breaker: '3x20' }))).toEqual([
      { message: expect.stringContaining('A.I.h.3.1') },
      { field: 'on', message: 'The earliest lawful day is 1 Mar 2027.' },
    ]);
    const request = await file({ on: '2027-03-01', breaker: '3 × 20 A' });
    expect(await loadRequest(customer, request.id)).toMatchObject({
      status: 'pending',
      awaitsLink: false,
      change: { breaker: '3x20' },
    });
  });

  it('is filed once when sent twice at the same moment', async () => {
    const results = await Promise.allSettled([1, 2].map(() => file({ on: '2026-07-01', breaker: '3x20' })));
    expect(results.map(({ status }) => status).sort()).toEqual(['fulfilled', 'rejected']);
  });

  it('counts the requests that are waiting, until they are withdrawn', async () => {
    const first = await file({ on: '2026-07-01', breaker: '3x20' });
    expect((await problems(file({ on: '2026-08-01', breaker: '3x16' })))[1].message).toContain('1 Jul 2027');
    await withdrawRequest(customer, first);
    await file({ on: '2026-08-01', breaker: '3x16' });
    await problems(withdrawRequest(customer, first));
  });

  describe('for a private point', () => {
    let network;
    const claimed = () => file({ on: '2026-07-01', breaker: '3x20', claim: { eic: network.eic, evidence: 'Bill 7' } });
    beforeEach(async () => {
      network = await makeNetworkPoint(world.operatorId);
      ({ id } = await add(customer, ''));
    });

    it('needs a claim, and waits until the point is linked', async () => {
      await problems(file({ on: '2026-07-01', breaker: '3x20' }));
      const request = await claimed();
      expect((await loadRequest(customer, request.id)).awaitsLink).toBe(true);
      const rows = [
        db.networkPoint.findFirst({ where: { id: network.networkPointId } }),
        db.privatePoint.findFirst({ where: { id } }),
      ];
      await linkPoint(db, world.staff, ...(await Promise.all(rows)));
      expect((await loadRequest(customer, request.id)).awaitsLink).toBe(false);
    });

    it('goes with its claim when that is withdrawn', async () => {
      const request = await claimed();
      await withdrawClaim(customer, (await loadPoint(customer, id)).claim);
      expect((await loadRequest(customer, request.id)).status).toBe('withdrawn');
    });
  });
});

describe('a saved comparison', () => {
  const save = (input, usage) =>
    saveComparison(
      customer,
      parseInput(saveComparisonInput, {
        name: 'Carried',
        request: { decision: world.decision, point: SHOP_CONTRACT.point, usage },
        ...input,
      }),
    );
  const newPoint = { rate: 'C2-X3', from: '2025-01-01' };

  it('brings its quarter-hours into a new point', async () => {
    const profile = sampleProfile('shop');
    const { pointId } = await save({ newPoint, profile: packProfile(profile) }, reduceProfile(profile));
    expect((await loadReadings(db, pointId)).profile).toEqual(profile);
    expect(await loadContracts(db, pointId)).toEqual([SHOP_CONTRACT]);
  });

  it('brings typed totals, and lists its outcome', async () => {
    const usage = [month('2025-02', { kwh: '1000' })];
    const { pointId } = await save({ newPoint }, usage);
    expect((await loadReadings(db, pointId)).totals).toEqual(usage);
    expect((await listComparisons(customer)).rows).toMatchObject([{ best: { rate: 'C2-X3', total: '48.25' } }]);
  });

  it('leaves nothing behind when its point is refused', async () => {
    const refused = await problems(
      save({ newPoint: { ...newPoint, eic: world.eic } }, [month('2025-02', { kwh: '1' })]),
    );
    expect(refused[0].message).toContain('already has this EIC');
    expect((await listComparisons(customer)).rows).toEqual([]);
  });
});

describe('the portfolio', () => {
  const total = async () => (await loadPortfolio(customer))[0].figures?.total;

  it('follows the customer’s readings, then the operator’s, then its contract', async () => {
    expect(await total()).toBeUndefined();
    await store(id, [month('2026-05', { kwh: '2000' })]);
    // 0198/2021/E A.III: 48.97 + 14.48 + 16.52
    expect(await total()).toBe('79.97');
    await store(world.networkPointId, [month('2026-05', { kwh: '1000' })]);
    expect(await total()).toBe('48.25');
    await saveContract(db, world.networkPointId, withBreaker('2026-05-01', '3x32'));
    expect(await total()).toBe('52.87');
  });

  it('keeps its figures for one build only', async () => {
    onTestFinished(() => void vi.unstubAllEnvs());
    vi.stubEnv('SADZOBNIK_BUILD_ID', 'one');
    await store(id, [month('2026-05', { kwh: '2000' })]);
    await total();
    await db.$executeRaw`
      UPDATE "PointSummary" SET "figures" = jsonb_set("figures", '{figures,total}', '"1.00"') WHERE "pointId" = ${id}`;
    expect(await total()).toBe('1.00');
    vi.stubEnv('SADZOBNIK_BUILD_ID', 'the next');
    expect(await total()).toBe('79.97');
  });

  it('promises no saving on energy that the connection could not carry', async () => {
    const point = { voltage: 'VN', metering: 'A', mrkKw: '800', rk: { kw: '500', type: '12m' } };
    const contracts = [{ from: '2025-01-01', rate: 'X2', point }];
    const plant = await makePrivatePoint(world.organisationId, world.operatorId, { name: 'A plant', contracts });
    await store(
      plant,
      months(2025, () => ({ kwh: '100000000', peakKw: '300' })),
    );
    const [{ saving, figures }] = await loadPortfolio(customer);
    expect([saving, figures.impossible]).toEqual([undefined, expect.anything()]);
  });

  it('gives the saving of the advice', async () => {
    const point = { voltage: 'VN', metering: 'A', mrkKw: '800', rk: { kw: '500', type: '12m' } };
    const contracts = [{ from: '2025-01-01', rate: 'X2', point }];
    const plant = await makePrivatePoint(world.organisationId, world.operatorId, { name: 'A plant', contracts });
    await store(
      plant,
      months(2025, () => ({ kwh: '100000', peakKw: '300' })),
    );
    const own = await loadPoint(customer, plant);
    const { request } = await prepareAdvice(own, await chooseReadings(plant));
    const { recommended } = await adviseRequest({ ...request, history: contracts });
    expect(Number(recommended.expectedSaving)).toBeGreaterThan(1000);
    expect((await loadPortfolio(customer))[0].saving).toMatchObject({
      yearly: recommended.expectedSaving,
      partial: false,
    });
  });

  it('prices an unmetered point, which has no readings to miss', async () => {
    const point = { voltage: 'NN', metering: 'A', unmetered: { watts: '10' } };
    const contracts = [{ from: '2026-05-01', rate: 'C9', point }];
    await makePrivatePoint(world.organisationId, world.operatorId, { name: 'A siren', contracts });
    // May and June at 1.3277 (A.III).
    expect((await loadPortfolio(customer))[0]).toMatchObject({ figures: { total: '2.66' }, alerts: [] });
  });

  it('prices as many points as its time allows, and keeps them for the next page', async () => {
    for (const name of ['A', 'B']) await makePrivatePoint(world.organisationId, world.operatorId, { name });
    const pending = async () => (await loadPortfolio(customer, 0)).filter(({ pending }) => pending).length;
    expect([await pending(), await pending(), await pending()]).toEqual([2, 1, 0]);
  });
});
