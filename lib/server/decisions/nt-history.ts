import type { Prisma } from '@/generated/prisma/client';
import { EARLIEST_DAY } from '@/lib/core/input';
import { ntHoursSchema } from '@/lib/core/time-window';
import type { NtHistory } from '@/lib/points/nt-history';

export const NT_HISTORY = { select: { ntHours: true, ntSchedules: { orderBy: { from: 'asc' } } } } as const;

/** Hours that were stated with no month come first, from the earliest day. */
export function toNtHistory({ ntHours, ntSchedules }: Prisma.OperatorGetPayload<typeof NT_HISTORY>): NtHistory {
  const undated = ntHours ? [{ from: EARLIEST_DAY, hours: ntHours }] : [];
  return [...undated, ...ntSchedules].map(({ from, hours }) => ({ from, hours: ntHoursSchema.parse(hours) }));
}
