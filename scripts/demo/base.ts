import { hashPassword } from 'better-auth/crypto';
import { splitAddress } from '@/lib/core/address';
import { monthOf, yearOf } from '@/lib/core/calendar';
import { instantAt } from '@/lib/readings/clock';
import { QUARTER_HOUR_MS, type Profile } from '@/lib/readings/profile';
import { SAMPLE_NAMES, sampleProfile, type SampleName } from '@/lib/readings/samples';
import { channelsOf, QUARTERS_A_WEEK } from '@/lib/readings/series';
import { createUser } from '@/lib/server/auth/create-user';
import { db, type Tx } from '@/lib/server/platform/db';
import { createPoint } from '@/lib/server/points/point';
import { storeReadings } from '@/lib/server/points/store-readings';
import { seedDecision, seedLevies } from '@/lib/server/decisions/seed';
import { today } from '@/lib/server/platform/today';
import { decisionSchema } from '@/lib/tariff/decision-schema';
import prices from '@/prisma/decisions/0198-2021-E.json';
import { BUSINESS, demoPassword, OPERATOR, PEOPLE, POINTS } from './cast';

const YEAR = yearOf(today());
export const FIRST_DAY = `${YEAR - 1}-01-01`;

/** The sample from the start of last year to the end of last month. It repeats after 52 weeks, to keep its weekdays. */
export function demoProfile(name: SampleName): Profile {
  const sample = sampleProfile(name);
  const [start, end] = [instantAt(Date.parse(FIRST_DAY), 'local'), instantAt(Date.parse(monthOf(today())), 'local')];
  const cycle = 52 * QUARTERS_A_WEEK;
  const shift = ((((start - sample.start) / QUARTER_HOUR_MS) % cycle) + cycle) % cycle;
  const channels = channelsOf(sample).map(([channel, series]) => [
    channel,
    Float64Array.from({ length: (end - start) / QUARTER_HOUR_MS }, (_, index) => series[(index + shift) % cycle] ?? 0),
  ]);
  return { start, clock: 'local', channels: Object.fromEntries(channels) as Profile['channels'] };
}

/** It borrows a real decision's prices under a number that the regulator does not reach. */
async function createOperator(tx: Tx): Promise<string> {
  const days = { from: FIRST_DAY, to: `${YEAR + 1}-12-31` };
  const dates = { issuedOn: `${YEAR - 2}-12-01`, validFrom: days.from, validTo: days.to };
  const number = `9001/${YEAR - 1}/E`;
  await seedDecision(
    tx,
    decisionSchema.parse({ ...prices, ...dates, number, operator: OPERATOR, amends: [], cancels: [] }),
  );
  const { id: operatorId } = await tx.operator.update({
    where: { ico: OPERATOR.ico },
    data: {
      ...splitAddress(OPERATOR.address),
      ...{ taxId: '0000000001', vatId: 'SK0000000001', email: 'office@demo.example' },
      registerEntry: 's.r.o., Obchodný register Okresného súdu Ukážkovo, oddiel Sro, vložka č. 1/U (vymyslený zápis)',
      qualityStandards: 'https://demo.example/standardy-kvality',
    },
  });
  const values = { tss: '6.00', tps: '15.00', 'nuclear-fund': '3.00', vat: '23' };
  const source = 'Vymyslená hodnota / invented value';
  for (const [kind, value] of Object.entries(values))
    await tx.levy.create({ data: { operatorId, kind, ...days, bands: [{ value }], source, secondary: false } });
  await seedLevies(tx, operatorId);
  return operatorId;
}

/** An operator, one person in each role, and a business with three linked points and the operator's readings of them. */
export function seedBase(): Promise<void> {
  return db.$transaction(async (tx) => {
    const operatorId = await createOperator(tx);
    const { id: organisationId } = await tx.organisation.create({ data: BUSINESS });
    const tenants = {
      customer: { organisationId, isOwner: true },
      staff: { operatorId },
      support: { operatorId },
      admin: {},
    };
    for (const person of Object.values(PEOPLE)) {
      const passwordHash = await hashPassword(demoPassword(person.email));
      await createUser(tx, { ...person, ...tenants[person.role], passwordHash });
    }

    const { id: customerId } = await tx.customer.create({
      data: {
        ...BUSINESS,
        ...splitAddress(BUSINESS.address),
        ...{ operatorId, taxId: '0000000002', vatId: 'SK0000000002', email: PEOPLE.customer.email },
      },
    });
    for (const [index, sample] of SAMPLE_NAMES.entries()) {
      const { name, eic, ...terms } = POINTS[sample];
      const history = [{ from: FIRST_DAY, ...terms }];
      const place = { operatorId, name, eic, address: `Vymyslená ${10 + index}, 000 01 Ukážkovo` };
      const [pointId, id] = [await createPoint(tx, history), await createPoint(tx, history)];
      await tx.networkPoint.create({ data: { id: pointId, customerId, ...place } });
      await tx.privatePoint.create({
        data: { id, organisationId, networkPointId: pointId, linkedAt: new Date(), ...place },
      });
      await storeReadings(tx, {
        pointId,
        name: `${eic}.csv`,
        data: { profile: demoProfile(sample) },
        uploadedById: null,
      });
    }
  });
}
