import pg from 'pg';
import { describe, expect, it, vi } from 'vitest';
import { parseInput } from '@/lib/core/input';
import { worded } from '@/lib/i18n/say';
import { makeBill } from '@/test/bills';
import { makeNetworkPoint, makeOperator, makeWorld, newEic, SHOP_CONTRACT } from '@/test/factories';
import { meterDay } from '@/test/meter-day';
import { fileForm, makeRequest } from '@/test/operator';
import { db } from '../platform/db';
import { loadReadings } from '../points/load-readings';
import { leviesOf } from '../decisions/levies';
import { today } from '../platform/today';
import { deleteCustomer, saveCustomer, saveCustomerInput } from './customers';
import { importPoints } from './import-points';
import { importTemplate } from './import-template';
import { listLevies, removeLevy, saveLevy } from './levies';
import { listCustomers, listPoints } from './list-network';
import { loadOverview } from './load-overview';
import { addPoint, deletePoint, editPoint } from './points';
import { readImportForm } from './read-import-form';
import { searchAudit } from './search-audit';
import { saveBillsFrom } from './settings';
import { loadSettings, saveNtHours, saveNtHoursInput } from './settings';
import { storeBulkReadings } from './store-bulk-readings';

const posted = (...form) => new Request('http://localhost/', { method: 'POST', body: fileForm(...form) });
const customer = (name, ico?) => parseInput(saveCustomerInput, { name, ico, address: 'Hlavná 1' });
const tss = (from, to, value = '9.5') => ({
  kind: 'tss',
  from,
  to,
  bands: [{ value }],
  source: 'Test',
  secondary: false,
});

describe('levies', () => {
  it('refuses an overlap of one day, even from two people at once, but not a neighbour', async () => {
    const { staff, operatorId } = await makeOperator();
    const saves = [tss('2025-01-01', '2025-06-30'), tss('2025-06-30', '2025-12-31')].map((levy) =>
      saveLevy(staff, { levy }),
    );
    const refused = (await Promise.allSettled(saves)).flatMap(({ reason }) => reason?.message ?? []);
    expect(refused).toEqual([expect.stringContaining('levyOverlap')]);
    await saveLevy(staff, { levy: tss('2021-07-01', '2021-12-31') });
    const { id } = (await listLevies(staff)).find(({ kind, from }) => kind === 'tss' && from === '2021-07-01');
    await saveLevy(staff, { id, levy: tss('2021-01-01', '2021-12-31', '10.1400') });
    expect(await leviesOf(operatorId)).toContainEqual(tss('2021-01-01', '2021-12-31', '10.1400'));
  });

  it('ends a value that has no end where the next one begins, which may have an unknown band', async () => {
    const { staff, operatorId } = await makeOperator();
    const banded = { ...tss('2027-01-01', '2099-12-31'), bands: [{ upToMwh: '1000', value: '9' }, {}] };
    for (const levy of [tss('2026-01-01', '2099-12-31'), banded]) await saveLevy(staff, { levy });
    expect(await leviesOf(operatorId)).toEqual(expect.arrayContaining([tss('2026-01-01', '2026-12-31'), banded]));
    await saveLevy(staff, { levy: { ...tss('2025-01-01', '2099-12-31'), kind: 'excise' } });
    const past = { ...tss('2025-03-01', '2025-03-31'), kind: 'excise' };
    await expect(saveLevy(staff, { levy: past })).rejects.toThrow('levyOverlap');
  });
});

it('takes NT hours for each kind of rate, but not fewer than the rate promises', async () => {
  const { staff } = await makeOperator(undefined, '0107/2018/E');
  expect((await loadSettings(staff)).ntRates.map(({ hours }) => hours)).toEqual([8, 20]);
  expect(() => parseInput(saveNtHoursInput, { ntHours: { 8: [{ from: '23:00', to: '06:00' }] } })).toThrow(
    'ntTooShort',
  );
  const ntHours = { 8: [{ from: '21:00', to: '05:00' }] };
  await saveNtHours(staff, parseInput(saveNtHoursInput, { ntHours }));
  expect((await loadSettings(staff)).ntHours).toEqual(ntHours);
});

describe('customers and points', () => {
  it('are found without accents and paged, within one operator', async () => {
    const [{ staff }, other] = [await makeOperator(), await makeOperator()];
    for (let number = 10; number < 37; number++)
      await saveCustomer(staff, customer(`Pekáreň Žilina ${number}`, `123456${number}`));
    await saveCustomer(other.staff, customer('Pekáreň Žilina 99', '12345610'));
    const second = await listCustomers(staff, { q: 'zilina PEKAREN', page: '2' });
    expect([second.rows.map(({ ico }) => ico), second.hasNext]).toEqual([['12345635', '12345636'], false]);
    await expect(saveCustomer(staff, customer('Twin', '12 345 610'))).rejects.toThrow('ico: operator.refusal.icoTaken');
  });

  it('keep an EIC unique, and a billed point whole', async () => {
    const world = await makeWorld();
    const { staff, customerId } = world;
    const place = { eic: newEic(), name: 'Sklad', address: 'Bočná 2' };
    const add = (fields) => addPoint(staff, { customerId, ...place, ...SHOP_CONTRACT, ...fields });
    await expect(add({ eic: world.eic })).rejects.toThrow('eicTaken');
    await expect(add({ rate: 'C99' })).rejects.toThrow('rate:');
    const { id } = await add({});
    await expect(editPoint(staff, { id, ...place, endedOn: '2024-12-31' })).rejects.toThrow('endsBeforeStart');
    await makeBill({ ...world, networkPointId: id });
    await expect(editPoint(staff, { id, ...place, eic: newEic(), endedOn: null })).rejects.toThrow('eicFixed');
    await expect(deletePoint(staff, { id })).rejects.toThrow('pointInUse');
    await expect(deleteCustomer(staff, { id: customerId })).rejects.toThrow('customerInUse');

    const mistake = await makeNetworkPoint(world.operatorId);
    await deletePoint(staff, { id: mistake.networkPointId });
    await deleteCustomer(staff, { id: mistake.customerId });
    expect((await listCustomers(staff, {})).rows).toMatchObject([{ id: customerId, points: 2 }]);
  });
});

describe('the spreadsheet import', () => {
  const sheetOf = async (content) => (await readImportForm(posted(content), (await makeOperator()).staff)).sheet;
  const csv = (...rows) => sheetOf(['Customer;IČO;Address;EIC;From;Rate;Metering;Breaker', ...rows].join('\n'));
  const apply = async (staff, sheet) => importPoints(staff, sheet, (await importPoints(staff, sheet)).token);
  const row = (eic, breaker = '3x25') => `Mlyn;11223344;Dlhá 2;${eic};1.1.2025;C2-X3;A;${breaker}`;

  it.each([
    ['xlsx', 'sk'],
    ['csv', 'en'],
  ])('takes its own %s template, and a second time changes nothing', async (format, locale) => {
    const { staff, operatorId } = await makeOperator();
    const sheet = await sheetOf(new Uint8Array(await (await importTemplate(staff, format, locale)).arrayBuffer()));
    expect(await importPoints(staff, sheet)).toMatchObject({ applied: false, problems: [], ignored: [] });
    expect((await listPoints(staff, {})).rows).toEqual([]);
    await apply(staff, sheet);
    expect((await listPoints(staff, {})).rows).toMatchObject([{ contract: { point: { breaker: '3x25' } } }]);
    const entries = await db.auditEntry.count({ where: { operatorId } });
    expect(await apply(staff, sheet)).toMatchObject({ effects: [], counts: { point: { unchanged: 1 } } });
    expect(await db.auditEntry.count({ where: { operatorId } })).toBe(entries);
  });

  it('stores nothing of a file with one bad row', async () => {
    const { staff } = await makeOperator();
    const result = await apply(staff, await csv(row(newEic()), row(newEic(), '2x25')));
    expect(result).toMatchObject({ applied: false, problems: [{ row: 3, letter: 'H' }] });
    expect((await listCustomers(staff, {})).rows).toEqual([]);
  });

  it('asks the database no more often to change forty points than four', async () => {
    const queriesFor = async (length) => {
      const [{ staff }, eics] = [await makeOperator(), Array.from({ length }, newEic)];
      await apply(staff, await csv(...eics.map((eic) => row(eic))));
      const sheet = await csv(...eics.map((eic) => row(eic, '3x40')));
      // Every query with values passes here.
      const { mock, mockRestore } = vi.spyOn(pg.Connection.prototype, 'bind');
      const { counts } = await apply(staff, sheet);
      const queries = mock.calls.length;
      mockRestore();
      expect(counts.point.changed).toBe(length);
      return queries;
    };
    const few = await queriesFor(4);
    expect([few > 0, await queriesFor(40)]).toEqual([true, few]);
  });

  it('applies a preview once, and corrects a contract from a later file', async () => {
    const [{ staff }, eic] = [await makeOperator(), newEic()];
    const sheet = await csv(row(eic));
    const { token } = await importPoints(staff, sheet);
    const results = await Promise.allSettled([1, 2].map(() => importPoints(staff, sheet, token)));
    expect(results.flatMap(({ reason }) => reason?.message ?? [])).toEqual(['input: operator.import.outdated']);
    await apply(staff, await csv(row(eic, '3x40')));
    expect((await listPoints(staff, {})).rows).toMatchObject([{ eic, contract: { point: { breaker: '3x40' } } }]);
  });
});

describe('readings in bulk', () => {
  const statuses = async (staff, ...form) =>
    (await storeBulkReadings(staff, posted(...form))).points.map(({ status }) => status);

  it('gives each EIC its own result, and replaces values only when told to', async () => {
    const [world, other] = [await makeWorld(), await makeWorld()];
    const second = await makeNetworkPoint(world.operatorId);
    const milliwatts = async () =>
      (await loadReadings(db, world.networkPointId)).profile.channels.offtake.find((value) => value >= 0);
    const first = meterDay({ [world.eic]: 2, [second.eic]: 3, [other.eic]: 4 });
    expect((await storeBulkReadings(world.staff, posted(first))).points).toMatchObject([
      { status: 'stored', kwh: '48', from: '2025-02-03', point: { id: world.networkPointId } },
      { status: 'stored', kwh: '72' },
      { status: 'unknown', eic: other.eic },
    ]);
    expect(await db.upload.count({ where: { pointId: other.networkPointId } })).toBe(0);

    const corrected = meterDay({ [world.eic]: 5, [second.eic]: 3 });
    expect(await statuses(world.staff, corrected)).toEqual(['conflict', 'unchanged']);
    expect(await statuses(world.staff, corrected, 'a.csv', { choices: { [world.eic]: 'keep' } })).toEqual([
      'unchanged',
    ]);
    expect(await milliwatts()).toBe(2_000_000);
    expect(await statuses(world.staff, corrected, 'a.csv', { choices: { [world.eic]: 'replace' } })).toEqual([
      'stored',
    ]);
    expect(await milliwatts()).toBe(5_000_000);
  });

  it('asks for a missing unit, and takes the EIC from the file’s name only where the file has none', async () => {
    const { staff, eic } = await makeWorld();
    const asked = await storeBulkReadings(staff, posted(meterDay({ [eic]: 2 }, '')));
    expect(asked).toMatchObject({ points: [], questions: [{ option: 'unit' }] });
    expect(await statuses(staff, meterDay({ '': 2 }))).toEqual(['unnamed']);
    expect(await statuses(staff, meterDay({ [newEic()]: 2 }), `${eic}.csv`)).toEqual(['unknown']);
    expect(await statuses(staff, meterDay({ '': 2 }), `${eic}_2025.csv`)).toEqual(['stored']);
  });
});

it('lists what needs doing, most urgent first, and logs it by topic, person and day', async () => {
  const world = await makeWorld();
  const { staff } = world;
  const kinds = async () => worded('sk', await loadOverview(staff)).tasks.map(({ kind }) => kind);
  expect(await kinds()).toEqual(['noStart', 'noLevies', 'noDetails']);
  await saveBillsFrom(staff, { month: '2025-01' });
  await makeRequest(world);
  await removeLevy(
    staff,
    (await listLevies(staff)).findLast(({ kind }) => kind === 'vat'),
  );
  await db.publication.updateMany({ where: { operatorId: world.operatorId }, data: { to: '2025-12-31' } });
  expect(await kinds()).toEqual(['noDecision', 'noVat', 'requests', 'noLevies', 'noDetails']);

  const found = async (query) => (await searchAudit(staff, query, 'en')).rows.map(({ text }) => text);
  expect(await found({ topic: 'levies', person: staff.userId, from: today(), to: today() })).toEqual([
    'VAT: removed the value for 1 Jan 2025 to 31 Dec 2035',
  ]);
  for (const query of [
    { topic: 'customers' },
    { person: world.support.userId },
    { person: 'support' },
    { to: '2025-01-01' },
  ])
    expect(await found(query)).toEqual([]);
});
