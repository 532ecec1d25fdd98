import { describeDevice } from '@/lib/core/device';
import type { Actor } from '../platform/identity/actor';
import { db } from '../platform/db';

export interface SessionLine {
  id: string;
  device: string | undefined;
  address: string | null;
  since: Date;
}

export async function loadProfile({ userId }: Actor): Promise<{ twoFactorEnabled: boolean; sessions: SessionLine[] }> {
  const { twoFactorEnabled, sessions } = await db.user.findUniqueOrThrow({
    where: { id: userId },
    include: { sessions: { where: { expiresAt: { gt: new Date() } }, orderBy: { createdAt: 'desc' } } },
  });
  return {
    twoFactorEnabled,
    sessions: sessions.map(({ id, userAgent, ipAddress, createdAt }) => ({
      id,
      device: describeDevice(userAgent ?? ''),
      address: ipAddress,
      since: createdAt,
    })),
  };
}
