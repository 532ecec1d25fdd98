import { monthOf } from '@/lib/core/calendar';
import { EARLIEST_DAY, LATEST_DAY } from '@/lib/core/input';
import { isRefusal, refuse, Refusal } from '@/lib/core/refusal';
import { asDay, msg, uniqueMessages, type Message } from '@/lib/i18n/message';
import type { Examination } from './examination';
import type { NamedBytes } from './file/archive';
import { fillGaps, LONGEST_FILLED_DAYS } from './fill-gaps';
import { LIMITS } from './limits';
import { commonFrame, mergeProfiles } from './merge';
import type { ReadOptions } from './options';
import { QuarterFlag, type Profile } from './profile';
import {
  addFinding,
  conflictFinding,
  emptyReport,
  reportGaps,
  reportSpikes,
  summaryOf,
  type NamedProfile,
} from './quality';
import { readSources, type ReadSource } from './read-sources';
import type { MeterData, QualityReport, Question, Reading } from './reading';
import { channelsOf, daysOf, emptySeries, instantOf, QUARTERS_A_DAY, spanOf } from './series';
import { choices, inSource } from './table/inquiry';
import { totalsOf } from './totals';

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

/** One offtake point's tables as one reading. */
function joinSources(sources: ReadSource[], options: ReadOptions, general: Message[]): Reading {
  const quality = emptyReport();
  const notes = [...general];
  for (const { inquiry } of sources) {
    notes.push(...inquiry.notes);
    for (const finding of inquiry.findings) addFinding(quality, finding, 0);
    for (const kind of ['duplicate', 'conflict', 'skipped'] as const) quality.counts[kind] += inquiry.counts[kind];
  }
  const pieces = sources.flatMap(({ inquiry, data }) =>
    data?.profile ? [{ ...data, name: inquiry.source.name }] : [],
  );
  const periods = sources.flatMap(({ data }) => data?.periods ?? []);
  if (pieces[0] && periods[0])
    refuse(
      msg('readings.refusal.mixedKinds', { intervals: pieces[0].name, totals: periods[0].inquiry.source.name }),
      'file',
    );
  const data: MeterData =
    pieces.length > 0
      ? { profile: joinProfiles(pieces, options, quality, notes) }
      : { totals: totalsOf(periods, quality, options.overlap ?? 'last') };
  if (data.totals?.length === 0) refuse(msg('readings.refusal.noOfftake'), 'file');
  const covered = data.profile ? [daysOf(data.profile)] : data.totals;
  if (covered.some(({ from, to }) => from < EARLIEST_DAY || to > LATEST_DAY))
    refuse(msg('input.dayOutOfRange', { from: asDay(EARLIEST_DAY), to: asDay(LATEST_DAY) }), 'file');
  if (data.totals?.some(({ from, to }) => monthOf(from) !== monthOf(to))) notes.push(msg('readings.note.longPeriods'));
  if (data.totals && options.fillGaps && quality.counts.gap > 0) notes.push(msg('readings.note.totalsNotFilled'));
  return {
    ...data,
    eic: sources.map(({ inquiry }) => inquiry.source.eic).find(Boolean),
    sources: sources.map(({ inquiry }) => inquiry.source),
    quality,
    notes: uniqueMessages([...summaryOf(quality), ...notes]),
  };
}

/** The sources of each offtake point to be read. Files that name no point go with the only one that others name. */
function byPoint(sources: ReadSource[], options: ReadOptions, several: boolean, questions: Question[]): ReadSource[][] {
  const eicOf = ({ inquiry }: ReadSource): string | undefined => inquiry.source.eic;
  const eics = [...new Set(sources.flatMap((source) => eicOf(source) ?? []))];
  if (options.eic && eics.length > 0 && !eics.includes(options.eic))
    refuse(msg('readings.refusal.otherPoint', { eic: options.eic, found: eics.slice(0, 5) }), 'options.eic');
  const unnamed = sources.find((source) => !eicOf(source));
  if (unnamed && (eics.length > 1 || (several && eics.length > 0)))
    refuse(inSource(unnamed.inquiry.source.name, msg('readings.refusal.unnamedPoint')), 'file');
  if (eics.length <= 1) return [sources];
  if (options.eic || several)
    return (options.eic ? [options.eic] : eics).map((eic) => sources.filter((source) => eicOf(source) === eic));
  questions.push({
    option: 'eic',
    text: msg('readings.ask.eic'),
    choices: eics.map((value) => ({ value, label: value })),
  });
  return [];
}

/** Reads an upload as far as it allows. With `several`, each offtake point gets a reading; otherwise they are a question. */
export function examineFiles(files: NamedBytes[], options: ReadOptions = {}, several = false): Examination {
  const result: Examination = { readings: [], sources: [], questions: [], problems: [], conflicts: [] };
  try {
    const { sources: all, notes } = readSources(files, options);
    if (all.length === 0) refuse(msg('readings.refusal.noFile'), 'file');
    const groups = byPoint(all, options, several, result.questions);
    const sources = groups.flat();
    result.sources = sources.map(({ inquiry }) => inquiry.source);
    const refusals = sources.flatMap(({ refusal }) => refusal ?? []);
    if (refusals[0]) throw new Refusal(refusals.flatMap(({ problems }) => problems).slice(0, 10), refusals[0].status);
    result.questions.push(...sources.flatMap(({ inquiry }) => inquiry.questions));
    if (result.questions.length > 0) return result;
    const readings = groups.map((group) => joinSources(group, options, notes));
    const conflicts = readings.flatMap(({ quality }) =>
      quality.findings.filter(({ kind }) => kind === 'conflict').map(({ text }) => text),
    );
    if (!conflicts[0] || options.overlap) return { ...result, readings };
    const question = {
      option: 'overlap',
      text: msg('readings.ask.overlap', { first: conflicts[0] }),
      choices: choices('first', 'last'),
    };
    return { ...result, questions: [question], conflicts: conflicts.slice(0, 25) };
  } catch (error) {
    if (!isRefusal(error)) throw error;
    return { ...result, problems: error.problems, status: error.status };
  }
}
