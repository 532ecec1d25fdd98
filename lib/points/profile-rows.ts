import type { Cell } from '@/lib/export/spreadsheet';
import { HOUR_MS, offsetAt } from '@/lib/readings/clock';
import { QuarterFlag, type Channel, type Profile } from '@/lib/readings/profile';
import { channelsOf, instantOf, kwText, wallTimeOf } from '@/lib/readings/series';

const HEADERS: Record<Channel, string> = {
  offtake: 'Offtake (kW)',
  supply: 'Supply (kW)',
  inductive: 'Inductive (kVAr)',
  capacitive: 'Capacitive (kVAr)',
};

/** A row per quarter-hour that has a value, under a header that an upload understands. */
export function profileRows(profile: Profile): Cell[][] {
  const channels = channelsOf(profile);
  const { flags } = profile;
  const rows: Cell[][] = [['Start', ...channels.map(([channel]) => HEADERS[channel]), ...(flags ? ['Status'] : [])]];
  for (let index = 0; index < profile.channels.offtake.length; index++) {
    const values = channels.map(([, series]) => series[index] ?? NaN);
    if (values.every(Number.isNaN)) continue;
    const offset = offsetAt(instantOf(profile, index), profile.clock) / HOUR_MS;
    const status = Object.entries(QuarterFlag).find(([, bit]) => (flags?.[index] ?? 0) & bit)?.[0];
    rows.push([
      `${wallTimeOf(profile, index)}:00+0${offset}:00`,
      ...values.map((value) => (Number.isNaN(value) ? null : { number: kwText(value) })),
      ...(flags ? [status] : []),
    ]);
  }
  return rows;
}
