import { cents, sum } from '@/lib/core/decimal';
import { LINE_KINDS, type LineKind } from '@/lib/tariff/vocabulary';
import type { Quote } from './result';

/** The few parts that a chart splits a cost into. */
export type CostGroup = 'fixed' | 'energy' | 'nt' | 'losses' | 'overruns' | 'reactive';
export type CostByGroup = Partial<Record<CostGroup, string>>;

const GROUP_OF: Record<LineKind, CostGroup> = {
  point: 'fixed',
  capacity: 'fixed',
  'second-feeder': 'fixed',
  producer: 'fixed',
  unmetered: 'fixed',
  energy: 'energy',
  'energy-vt': 'energy',
  'seasonal-settlement': 'energy',
  'utilisation-settlement': 'fixed',
  'energy-nt': 'nt',
  losses: 'losses',
  'rk-overrun': 'overruns',
  'mrk-overrun': 'overruns',
  'power-factor': 'reactive',
  'reactive-supply': 'reactive',
};

export function groupsOf(byKind: Quote['byKind']): CostByGroup {
  const groups: CostByGroup = {};
  for (const kind of LINE_KINDS) {
    const amount = byKind[kind];
    if (amount) groups[GROUP_OF[kind]] = cents(sum([groups[GROUP_OF[kind]] ?? 0, amount]));
  }
  return groups;
}
