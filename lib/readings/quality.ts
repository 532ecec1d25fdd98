import { asNumber, asWallTime, msg, type Message } from '@/lib/i18n/message';
import type { Overlap } from './merge';
import { QUARTER_HOUR_MS, type Profile, type Series } from './profile';
import { FINDING_KINDS, type Finding, type QualityReport } from './reading';
import { gapsOf, instantOf, kwText, MILLIWATTS_A_KW, wallTimeOf } from './series';
import { FINDINGS_KEPT, inSource } from './table/inquiry';
import type { PlacedProfile } from './table/intervals';

export interface NamedProfile extends PlacedProfile {
  name: string;
}

export function emptyReport(): QualityReport {
  return { counts: { conflict: 0, gap: 0, unmeasured: 0, spike: 0, duplicate: 0, skipped: 0 }, findings: [] };
}

export function addFinding(report: QualityReport, finding: Finding, count = 1): void {
  report.counts[finding.kind] += count;
  if (report.findings.filter(({ kind }) => kind === finding.kind).length < FINDINGS_KEPT) report.findings.push(finding);
}

const rowAt = ({ profile, rows }: PlacedProfile, instant: number): number =>
  rows[(instant - profile.start) / QUARTER_HOUR_MS] ?? 0;

export function conflictFinding(
  profile: Profile,
  pieces: NamedProfile[],
  { at, earlier, later, values, channel }: Overlap,
): Finding {
  const [first, second] = [pieces[earlier], pieces[later]] as [NamedProfile, NamedProfile];
  const time = wallTimeOf(profile, (at - profile.start) / QUARTER_HOUR_MS);
  const side = (piece: NamedProfile, value: number): Message =>
    msg('readings.finding.side', {
      name: piece.name,
      row: String(rowAt(piece, at)),
      value: asNumber(kwText(value)),
      unit: channel === 'offtake' || channel === 'supply' ? 'kW' : 'kVAr',
    });
  const text = msg('readings.finding.filesConflict', {
    at: asWallTime(time),
    first: side(first, values[0]),
    second: side(second, values[1]),
  });
  return { kind: 'conflict', source: second.name, rows: [rowAt(second, at), rowAt(second, at)], at: time, text };
}

/** Reports each stretch without a value: as unmeasured where a row stands for it, else as a gap beside the nearest row. */
export function reportGaps(report: QualityReport, profile: Profile, pieces: NamedProfile[]): void {
  const holder = (index: number): NamedProfile | undefined =>
    pieces.find((piece) => rowAt(piece, instantOf(profile, index)) > 0);
  const row = (piece: NamedProfile, index: number): number => rowAt(piece, instantOf(profile, index));
  const listed = { gap: 0, unmeasured: 0 };
  for (const gap of gapsOf(profile.channels.offtake))
    for (let begin = gap.begin, end = begin + 1; begin < gap.end; begin = end++) {
      const own = holder(begin);
      while (end < gap.end && holder(end) === own) end++;
      const [kind, count] = [own ? 'unmeasured' : 'gap', end - begin] as const;
      report.counts[kind] += count;
      if (listed[kind]++ >= FINDINGS_KEPT) continue;
      const at = wallTimeOf(profile, begin);
      const when = { count, from: asWallTime(at), to: asWallTime(wallTimeOf(profile, end)) };
      const before = holder(begin - 1);
      const piece = own ?? before ?? holder(end);
      if (!piece) continue;
      const near = row(piece, own ? begin : before ? begin - 1 : end);
      const rows: [number, number] = [near, row(piece, own ? end - 1 : end) || near];
      const text = own
        ? msg('readings.finding.unmeasured', { ...when, rows: [...new Set(rows.toSorted((a, b) => a - b))].join('–') })
        : msg('readings.finding.gap', { ...when, row: String(near) });
      report.findings.push({ kind, source: piece.name, rows, at, text: inSource(piece.name, text) });
    }
}

const ABOVE_MEAN = 10;
const ABOVE_USUAL_PEAK = 5;

/** The power above which a value is implausible: far above both the mean and all but the highest few values. */
function spikeLimit(series: Series): number {
  let total = 0;
  let count = 0;
  let highest = 0;
  for (let index = 0; index < series.length; index++) {
    const value = series[index] as number;
    if (!(value >= 0)) continue;
    total += value;
    count++;
    if (value > highest) highest = value;
  }
  const floor = Math.max((ABOVE_MEAN * total) / count, 10 * MILLIWATTS_A_KW);
  if (!(highest > floor)) return Infinity;
  const high = series.filter((value) => value > floor / ABOVE_USUAL_PEAK).sort();
  return Math.max(floor, ABOVE_USUAL_PEAK * (high.at(-1 - Math.max(4, Math.floor(count / 200))) ?? 0));
}

/** Spikes are reported and kept: a real one is what an overrun is charged for. */
export function reportSpikes(report: QualityReport, profile: Profile, pieces: NamedProfile[]): void {
  const { offtake } = profile.channels;
  const limit = spikeLimit(offtake);
  if (limit === Infinity) return;
  offtake.forEach((value, index) => {
    const instant = instantOf(profile, index);
    const piece =
      value > limit &&
      pieces.find(({ profile: own }) => own.channels.offtake[(instant - own.start) / QUARTER_HOUR_MS] === value);
    if (!piece) return;
    const [row, at] = [rowAt(piece, instant), wallTimeOf(profile, index)];
    const text = msg('readings.finding.spike', { row: String(row), at: asWallTime(at), kw: asNumber(kwText(value)) });
    addFinding(report, { kind: 'spike', source: piece.name, rows: [row, row], at, text: inSource(piece.name, text) });
  });
}

/** A note for each kind of finding, with the first of its kind, so that an answer without the report still names a row. */
export function summaryOf({ counts, findings }: QualityReport): Message[] {
  return FINDING_KINDS.filter((kind) => counts[kind] > 0).map((kind) => {
    const summary = msg(`readings.summary.${kind}`, { count: counts[kind] });
    const first = findings.find((finding) => finding.kind === kind)?.text;
    return first ? msg('readings.summary.withFirst', { summary, first }) : summary;
  });
}
