import { monthOf } from '@/lib/core/calendar';
import { EARLIEST_DAY, LATEST_DAY } from '@/lib/core/input';
import { refuse } from '@/lib/core/refusal';
import { asDay, msg, uniqueMessages, type Message } from '@/lib/i18n/message';
import { NONE } from './columns/roles';
import { fillGaps, LONGEST_FILLED_DAYS } from './fill-gaps';
import { LIMITS } from './limits';
import { commonFrame, mergeProfiles } from './merge';
import type { ReadOptions, Role } from './options';
import { bridges, statesOf } from './periods/registers';
import { totalsOf } from './periods/totals';
import { QUARTER_HOUR_MS, QuarterFlag, type Profile } from './profile';
import {
  addFinding,
  conflictFinding,
  emptyReport,
  reportGaps,
  reportSpikes,
  summaryOf,
  type NamedProfile,
} from './quality';
import { holdsOfftake, type ReadSource } from './read-sources';
import type { MeterData, QualityReport, Reading } from './reading';
import { channelsOf, daysOf, emptySeries, instantOf, QUARTERS_A_DAY, spanOf } from './series';

/** Grown to whole days, so that the missing part of a first or last day is a gap like any other. */
function wholeDays(profile: Profile): Profile {
  const { begin, end } = spanOf(profile, daysOf(profile));
  if (begin === 0 && end === profile.channels.offtake.length) return profile;
  const frame = {
    start: instantOf(profile, begin),
    clock: profile.clock,
    channels: { offtake: emptySeries(end - begin) },
  };
  return mergeProfiles([frame, profile]).profile;
}

function profileNotes(profile: Profile): Message[] {
  const { offtake } = profile.channels;
  const count = (flag: number): number =>
    profile.flags?.reduce((total, flags) => total + (flags & flag ? 1 : 0), 0) ?? 0;
  const notes: Message[] = [];
  if (count(QuarterFlag.hourly) > 0) notes.push(msg('readings.note.hourly'));
  if (count(QuarterFlag.estimated) > 0)
    notes.push(msg('readings.note.estimated', { count: count(QuarterFlag.estimated) }));
  for (const [channel, series] of channelsOf(profile).slice(1)) {
    let lacking = 0;
    for (let index = 0; index < series.length; index++)
      if (Number.isNaN(series[index]) && !Number.isNaN(offtake[index])) lacking++;
    if (lacking > 0)
      notes.push(msg('readings.note.channelGaps', { role: msg(`readings.role.${channel}`), count: lacking }));
  }
  return notes;
}

function joinProfiles(pieces: NamedProfile[], options: ReadOptions, quality: QualityReport, notes: Message[]): Profile {
  const profiles = pieces.map(({ profile }) => profile);
  if (commonFrame(profiles).length > LIMITS.years * 366 * QUARTERS_A_DAY)
    refuse(msg('readings.refusal.tooLong', { years: LIMITS.years }), 'file', 413);
  const merged = mergeProfiles(profiles, options.overlap);
  if (!merged.profile.channels.offtake.some((value) => value >= 0)) refuse(msg('readings.refusal.noOfftake'), 'file');
  quality.counts.duplicate += merged.identical;
  quality.counts.conflict += merged.conflicting;
  for (const conflict of merged.conflicts) addFinding(quality, conflictFinding(merged.profile, pieces, conflict), 0);
  const measured = wholeDays(merged.profile);
  reportGaps(quality, measured, pieces);
  reportSpikes(quality, measured, pieces);
  const profile = options.fillGaps ? fillGaps(measured) : measured;
  if (options.fillGaps && profile.channels.offtake.some(Number.isNaN))
    notes.push(msg('readings.note.notFilled', { days: LONGEST_FILLED_DAYS }));
  notes.push(...profileNotes(profile));
  return profile;
}

/** The intervals of VT and of NT that came as series of their own, added up. Outside its hours a tariff may have no value. */
function addTariffs(pieces: (NamedProfile & { roles: Role[] })[]): NamedProfile[] {
  const only = (role: Role): NamedProfile[] =>
    pieces.filter(({ roles }) => roles[0] === role && !(roles.includes('vt') && roles.includes('nt')));
  const [vt, nt] = [only('vt'), only('nt')];
  const rest = pieces.filter((piece) => !vt.includes(piece) && !nt.includes(piece));
  if (!vt[0] || !nt[0]) return [...vt, ...nt, ...rest];
  const { start, clock, length } = commonFrame([...vt, ...nt].map(({ profile }) => profile));
  const frame = { start, clock, channels: { offtake: emptySeries(length) } };
  const [high, low] = [vt, nt].map((own) => mergeProfiles([frame, ...own.map(({ profile }) => profile)]).profile) as [
    Profile,
    Profile,
  ];
  const offtake = high.channels.offtake.map((value, at) => {
    const other = low.channels.offtake[at] as number;
    return Number.isNaN(value) ? other : value + (other || 0);
  });
  const rows = new Int32Array(length);
  for (const piece of [...nt, ...vt])
    piece.rows.forEach((row, at) => row && (rows[at + (piece.profile.start - start) / QUARTER_HOUR_MS] = row));
  return [
    { name: vt[0].name, rows, profile: { ...high, channels: { ...low.channels, ...high.channels, offtake } } },
    ...rest,
  ];
}

/** For a point that only feeds in: no offtake wherever the supply was measured. */
function withoutOfftake(piece: NamedProfile): NamedProfile {
  const { channels } = piece.profile;
  const offtake = channels.supply?.map((value) => value * 0) ?? channels.offtake;
  return { ...piece, profile: { ...piece.profile, channels: { ...channels, offtake } } };
}

/** One offtake point's tables as one reading. With `several`, a lone meter state is a reading too: the one before it is on file. */
export function joinSources(
  sources: ReadSource[],
  options: ReadOptions,
  general: Message[],
  several: boolean,
): Reading {
  const quality = emptyReport();
  const notes: Message[] = [];
  for (const { inquiry } of sources) {
    for (const finding of inquiry.findings) addFinding(quality, finding, 0);
    for (const kind of ['duplicate', 'conflict', 'skipped'] as const) quality.counts[kind] += inquiry.counts[kind];
  }
  const supplyOnly =
    !sources.some(holdsOfftake) && sources.some(({ inquiry }) => inquiry.options.columns?.offtake === NONE);
  const read = addTariffs(
    sources.flatMap(({ inquiry, data }) => (data?.profile ? [{ ...data, name: inquiry.source.name }] : [])),
  );
  const pieces = supplyOnly ? read.map(withoutOfftake) : read;
  const dials = sources.flatMap(({ data }) => data?.dials ?? []);
  const own = sources.flatMap(({ data }) => data?.periods ?? []);
  const periods = [...own, ...bridges(dials, own)];
  if (pieces[0] && periods[0])
    refuse(
      msg('readings.refusal.mixedKinds', { intervals: pieces[0].name, totals: periods[0].inquiry.source.name }),
      'file',
    );
  const data: MeterData =
    pieces.length > 0
      ? { profile: joinProfiles(pieces, options, quality, notes) }
      : { totals: totalsOf(periods, quality, options.overlap ?? 'last', supplyOnly) };
  if (data.totals?.length === 0 && !(several && dials.length > 0))
    refuse(msg(dials.length > 0 ? 'readings.refusal.oneReading' : 'readings.refusal.noOfftake'), 'file');
  const covered = data.profile ? [daysOf(data.profile)] : data.totals;
  if (covered.some(({ from, to }) => from < EARLIEST_DAY || to > LATEST_DAY))
    refuse(msg('input.dayOutOfRange', { from: asDay(EARLIEST_DAY), to: asDay(LATEST_DAY) }), 'file');
  if (data.totals?.some(({ from, to }) => monthOf(from) !== monthOf(to))) notes.push(msg('readings.note.longPeriods'));
  if (data.totals && options.fillGaps && quality.counts.gap > 0) notes.push(msg('readings.note.totalsNotFilled'));
  const states = statesOf(dials);
  const [meter, name] = [
    states.at(-1)?.meter ?? sources.findLast(({ part }) => part.meter)?.part.meter,
    sources.find(({ part }) => part.name)?.part.name,
  ];
  const said = [...general, ...sources.flatMap(({ inquiry }) => inquiry.notes), ...notes];
  // A column of peaks makes up for the long interval.
  const peaked = said.some(
    ({ values }) => (values?.text as Message | undefined)?.messageKey === 'readings.note.peaksPlaced',
  );
  return {
    ...data,
    eic: sources.map(({ inquiry }) => inquiry.source.eic).find(Boolean),
    ...(meter && { meter }),
    ...(name && { name }),
    ...(states.length > 0 && { states }),
    sources: sources.map(({ inquiry }) => inquiry.source),
    quality,
    notes: uniqueMessages([
      ...summaryOf(quality),
      ...said.filter(({ messageKey }) => !peaked || messageKey !== 'readings.note.hourly'),
    ]),
  };
}
