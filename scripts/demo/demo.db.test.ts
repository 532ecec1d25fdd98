import { expect, it } from 'vitest';
import { signIn } from '@/lib/server/auth/sign-in';
import { db } from '@/lib/server/platform/db';
import { seedDemo } from '.';

it('seeds once, and prints sign-ins that work for every role', async () => {
  const signIns = await seedDemo();
  const points = await db.point.count();
  expect(await seedDemo()).toEqual(signIns);
  expect(await db.point.count()).toBe(points);

  const areas = new Set();
  for (const { email, password } of signIns) areas.add((await signIn(new Headers(), { email, password }, 'sk')).goTo);
  expect([...areas].sort()).toEqual(['/account', '/admin', '/operator', '/support']);
}, 180_000);
