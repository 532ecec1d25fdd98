import { covers, joinAdjacent, monthRange, overlap, type Day, type DayRange } from '@/lib/core/calendar';
import { Decimal, sum } from '@/lib/core/decimal';
import { LATEST_DAY } from '@/lib/core/input';
import { refuse } from '@/lib/core/refusal';
import { asMonth, msg } from '@/lib/i18n/message';
import { contractsDuring, type Contract } from '@/lib/points/contracts';
import type { GroupMonth } from '@/lib/pricing/request';
import type { Profile } from '@/lib/readings/profile';
import { simultaneousPeaks } from '@/lib/readings/reduce';
import { sliceProfile, spanOf } from '@/lib/readings/series';
import type { Voltage } from '@/lib/tariff/vocabulary';
import { dayValues, firstGap, usageWithin } from './period-usage';

/** A customer's point that has been in its traction group at any time. */
export interface GroupMember {
  id: string;
  name: string;
  history: Contract[];
  endedOn: Day | null;
  profile(): Profile | undefined;
}

/** The month of a day in the group at a voltage level, as one of its points is billed for it. */
export type GroupOf = (voltage: Voltage, day: Day) => GroupMonth;

interface Month extends Omit<GroupMonth, 'billedAt'> {
  lead: GroupMember;
}

/** Nothing but every quarter-hour of every point shows when their sum was highest. */
function quarterHours({ name, profile: load }: GroupMember, days: DayRange): Profile {
  const profile = load();
  const usage = usageWithin({ profile, totals: [], meterReadings: [] }, days);
  const gap = firstGap(usage, days) ?? usage.find(({ quality }) => quality?.missing);
  if (gap || !profile) refuse(msg('pricing.refusal.groupReadings', { name, ...dayValues(gap ?? days) }));
  return sliceProfile(profile, spanOf(profile, days));
}

/**
 * Each point counts for its days in the group, and with its highest MRK of them. The capacity is billed once: at the
 * first point that is in the group on every day that any is.
 */
function monthOfGroup(members: GroupMember[], voltage: Voltage, day: Day): Month {
  const month = monthRange(day);
  const present = members.flatMap((member) => {
    const supplied = overlap(month, { from: month.from, to: member.endedOn ?? LATEST_DAY });
    const contracts = (supplied ? contractsDuring(member.history, supplied) : []).filter(
      ({ point }) => point.tractionGroup && point.voltage === voltage,
    );
    return contracts.length > 0 ? [{ member, contracts, days: joinAdjacent(contracts) }] : [];
  });
  const allDays = present.flatMap(({ days }) => days);
  const lead = present.find(({ days }) => allDays.every((range) => days.some((own) => covers(own, range))));
  if (!lead) refuse(msg('pricing.refusal.groupLead', { month: asMonth(day) }));
  const profiles = present.flatMap(({ member, days }) => days.map((range) => quarterHours(member, range)));
  const mrks = present.map(({ contracts }) => Decimal.max(...contracts.map(({ point }) => point.mrkKw ?? 0)));
  return {
    lead: lead.member,
    peakKw: Decimal.max(0, ...simultaneousPeaks(profiles).map(({ kw }) => kw)).toFixed(),
    totalMrkKw: sum(mrks).toFixed(),
  };
}

/** For each of one customer's `members`, oldest first, its view of the group. A month is worked out once for them all. */
export function tractionGroup(members: GroupMember[]): (memberId: string) => GroupOf {
  const months = new Map<string, Month>();
  return (memberId) => (voltage, day) => {
    const key = `${voltage} ${monthRange(day).from}`;
    const month = months.get(key) ?? monthOfGroup(members, voltage, day);
    months.set(key, month);
    const { lead, ...figures } = month;
    return lead.id === memberId ? figures : { ...figures, billedAt: lead.name };
  };
}
