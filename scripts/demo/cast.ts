import { createHmac } from 'node:crypto';
import type { Role } from '@/lib/core/areas';
import { eicCheckCharacter } from '@/lib/core/eic';
import type { Contract } from '@/lib/points/contracts';
import type { SampleName } from '@/lib/readings/samples';
import { toActor, type Actor } from '@/lib/server/platform/identity/actor';
import { db } from '@/lib/server/platform/db';
import { settings } from '@/lib/server/platform/settings';

// Every name, number and address here is invented.

export const OPERATOR = {
  name: 'Ukážková distribučná, s.r.o.',
  ico: '00000001',
  address: 'Vymyslená 1, 000 01 Ukážkovo',
};
export const BUSINESS = { name: 'Ukážková výroba, s.r.o.', ico: '00000002', address: 'Vymyslená 2, 000 01 Ukážkovo' };

export const PEOPLE = {
  customer: { role: 'customer', name: 'Demo Zákazník', email: 'customer@demo.example' },
  staff: { role: 'staff', name: 'Demo Pracovník', email: 'staff@demo.example' },
  approver: { role: 'staff', name: 'Demo Schvaľovateľ', email: 'approver@demo.example' },
  support: { role: 'support', name: 'Demo Podpora', email: 'support@demo.example' },
  admin: { role: 'admin', name: 'Demo Správca', email: 'admin@demo.example' },
} as const;

export function demoEic(serial: number): string {
  const start = `24ZDEMO${String(serial).padStart(8, '0')}`;
  const check = eicCheckCharacter(start);
  return check === '-' ? demoEic(serial + 1_000_000) : start + check;
}

export const POINTS: Record<SampleName, { name: string; eic: string } & Omit<Contract, 'from'>> = {
  shop: { name: 'Predajňa', eic: demoEic(1), rate: 'C2-X3', point: { voltage: 'NN', metering: 'A', breaker: '3x50' } },
  workshop: {
    name: 'Dielňa',
    eic: demoEic(2),
    rate: 'C2-X3',
    point: { voltage: 'NN', metering: 'A', breaker: '3x63' },
  },
  plant: {
    name: 'Závod',
    eic: demoEic(3),
    rate: 'X2',
    point: { voltage: 'VN', metering: 'A', mrkKw: '800', rk: { kw: '450', type: '12m' } },
  },
};

/** Derived from this installation's secret, so it can be printed at each start and no two demos share one. */
export function demoPassword(email: string): string {
  return createHmac('sha256', settings().authSecret).update(`demo ${email}`).digest('hex').slice(0, 16);
}

type People = { [Name in keyof typeof PEOPLE]: Actor<(typeof PEOPLE)[Name]['role'] & Role> };

/** What each part of the demo builds on. */
export interface Cast extends People {
  operatorId: string;
  /** The operator's record of the customer's business. */
  customerId: string;
  points: Record<SampleName, { networkPointId: string; privatePointId: string }>;
}

export async function loadCast(): Promise<Cast> {
  const people: Record<string, Actor> = {};
  for (const [name, { email }] of Object.entries(PEOPLE))
    people[name] = toActor(await db.user.findUniqueOrThrow({ where: { email } }));
  const { id: customerId, operatorId } = await db.customer.findFirstOrThrow({
    where: { ico: BUSINESS.ico, operator: { ico: OPERATOR.ico } },
  });
  const idsOf = async (name: SampleName): Promise<Cast['points'][SampleName]> => {
    const { id } = await db.networkPoint.findFirstOrThrow({ where: { customerId, eic: POINTS[name].eic } });
    const own = await db.privatePoint.findUniqueOrThrow({ where: { networkPointId: id } });
    return { networkPointId: id, privatePointId: own.id };
  };
  const points = { shop: await idsOf('shop'), workshop: await idsOf('workshop'), plant: await idsOf('plant') };
  return { ...(people as People), operatorId, customerId, points };
}
