import type { Meter as MeterRow, Prisma } from '@/generated/prisma/client';
import { groupBy } from '@/lib/core/group-by';
import type { DatedMeter, State, TypedReading } from '@/lib/points/meters';
import type { Tx } from '../platform/db';

/** A place's meters and what was read from them, oldest first. */
export interface Registers {
  meters: DatedMeter[];
  readings: TypedReading[];
}

export function toState({ vtKwh, ntKwh }: { vtKwh: Prisma.Decimal; ntKwh: Prisma.Decimal | null }): State {
  return { vtKwh: vtKwh.toFixed(), ...(ntKwh && { ntKwh: ntKwh.toFixed() }) };
}

export function toMeter({ from, number, multiplier, registers, digits, firstVtKwh, firstNtKwh }: MeterRow): DatedMeter {
  return {
    ...{ from, number, digits, multiplier: multiplier.toFixed(), registers: registers === 2 ? 2 : 1 },
    ...(firstVtKwh && { first: toState({ vtKwh: firstVtKwh, ntKwh: firstNtKwh }) }),
  };
}

/** Of all the tenancies of these places, so never for a customer's eyes. */
export async function loadRegisters(tx: Tx, placeIds: string[]): Promise<(placeId: string) => Registers> {
  const where = { pointId: { in: placeIds } };
  const meters = groupBy(await tx.meter.findMany({ where, orderBy: { from: 'asc' } }), ({ pointId }) => pointId);
  const read = groupBy(await tx.meterReading.findMany({ where, orderBy: { day: 'asc' } }), ({ pointId }) => pointId);
  return (placeId) => ({
    meters: (meters.get(placeId) ?? []).map(toMeter),
    readings: (read.get(placeId) ?? []).map((row) => ({
      day: row.day,
      ...toState(row),
      ...(row.newMeter && { newMeter: true }),
    })),
  });
}

export async function registersAt(tx: Tx, placeId: string): Promise<Registers> {
  return (await loadRegisters(tx, [placeId]))(placeId);
}
