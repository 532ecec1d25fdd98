import { describe, expect, it } from 'vitest';
import { shippedDecision, shippedDecisions, shippedLevies } from '@/test/shipped';
import { db, toJson } from '../platform/db';
import { prepareApplication } from './prepare';
import { leviesOf } from '../decisions/levies';
import { findPublished, listPublished, requirePublished, timelineOf } from '../decisions/published';
import { seedDecision } from '../decisions/seed';

const NUMBER = '0198/2021/E';

describe('seeding', () => {
  it('publishes each shipped decision once, however many instances start', async () => {
    await Promise.all([prepareApplication(), prepareApplication(), prepareApplication()]);
    const published = await listPublished();
    expect(published.map(({ decision }) => decision)).toEqual(expect.arrayContaining(shippedDecisions));
    expect(await db.decisionVersion.count()).toBe(shippedDecisions.length);
    expect(await leviesOf(published[0].operatorId)).toEqual(expect.arrayContaining(shippedLevies.slice(0, -1)));
  });

  it('neither overwrites nor brings back what staff changed', async () => {
    const { operatorId } = await requirePublished('0107/2018/E');
    await db.publication.update({ where: { number: '0177/2012/E' }, data: { withdrawnAt: new Date() } });
    await db.publication.update({ where: { number: '0107/2018/E' }, data: { to: '2019-12-31' } });
    await db.levy.deleteMany({ where: { operatorId, kind: 'tss' } });
    await db.levy.updateMany({ where: { operatorId, kind: 'vat' }, data: { bands: [{ value: '19' }] } });
    await prepareApplication();

    expect(await findPublished('0177/2012/E')).toBeUndefined();
    expect((await timelineOf(operatorId))[0].decision.validTo).toBe('2019-12-31');
    const levies = await leviesOf(operatorId);
    expect(levies.filter(({ kind }) => kind === 'tss')).toEqual([]);
    expect(levies.find(({ kind }) => kind === 'vat').bands).toEqual([{ value: '19' }]);
  });

  it('publishes a mended file as the next version, but never over a version by staff', async () => {
    const shipped = shippedDecision('0276/2016/E');
    await seedDecision(db, { ...shipped, issuedOn: '2015-12-01' });
    await prepareApplication();
    const { decision, operatorId } = await requirePublished(shipped.number);
    expect(decision.issuedOn).toBe('2015-12-01');

    const staff = await db.user.create({ data: { name: 'Staff', email: 'a@example.com', role: 'staff', operatorId } });
    const { id: versionId } = await db.decisionVersion.create({
      data: {
        operatorId,
        number: shipped.number,
        version: 3,
        status: 'published',
        document: toJson(shipped),
        publishedAt: new Date(),
        publishedById: staff.id,
      },
    });
    await db.publication.update({ where: { number: shipped.number }, data: { versionId } });
    await seedDecision(db, { ...shipped, issuedOn: '2015-12-02' });
    expect((await requirePublished(shipped.number)).versionId).toBe(versionId);
  });
});

describe('the database', () => {
  it('refuses to change or remove a published version', async () => {
    const { versionId: id } = await requirePublished(NUMBER);
    await expect(db.decisionVersion.update({ where: { id }, data: { document: {} } })).rejects.toThrow('immutable');
    await expect(db.decisionVersion.delete({ where: { id } })).rejects.toThrow('immutable');
    await expect(db.$executeRaw`TRUNCATE "DecisionVersion" CASCADE`).rejects.toThrow('immutable');
  });

  it('refuses two decisions of one operator on one day', async () => {
    const { operatorId, decision } = await requirePublished(NUMBER);
    const { id: versionId } = await db.decisionVersion.create({ data: { operatorId, number: 'next', document: {} } });
    const publish = (from) =>
      db.publication.create({ data: { number: 'next', operatorId, versionId, from, to: '2023-12-31' } });
    await expect(publish(decision.validTo)).rejects.toThrow('exclusion constraint');
    await expect(publish('2023-01-01')).resolves.toMatchObject({ from: '2023-01-01' });
  });

  it('refuses an undefined filter, which would match every row', async () => {
    await expect(db.levy.deleteMany({ where: { operatorId: undefined } })).rejects.toThrow('undefined');
  });
});
