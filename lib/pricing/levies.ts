import {
  addDays,
  countDays,
  covers,
  overlap,
  splitAt,
  totalDays,
  yearOf,
  yearRange,
  type DayRange,
} from '@/lib/core/calendar';
import { cents, dec, percentOf, round, sum, type Decimal } from '@/lib/core/decimal';
import { asDay, asNumber, msg, uniqueMessages, type Message } from '@/lib/i18n/message';
import { totalKwh } from '@/lib/readings/usage';
import { ENERGY_LEVY_KINDS, type EnergyLevyKind, type Levy } from '@/lib/tariff/levy';
import { about, productStep, shown } from './item';
import { measurePart } from './measure';
import type { PricingRequest } from './request';
import type { Extras, LevyLine, Quote, QuotePeriod, WholeBill } from './result';

type LevyRequest = Pick<PricingRequest, 'usage' | 'changes' | 'levies'>;

/** `range` cut wherever the value on file changes. */
function stretches(levies: Levy[], range: DayRange): (DayRange & { levy?: Levy })[] {
  const pieces = splitAt(
    range,
    levies.flatMap(({ from, to }) => [from, addDays(to, 1)]),
  );
  return pieces.map((piece) => ({ ...piece, levy: levies.find((levy) => covers(levy, piece)) }));
}

/** The consumption that picks a band: as stated, or the calendar year's, scaled up where the quote holds less of it. */
function yearlyMwh(periods: QuotePeriod[], request: LevyRequest, year: number): [Decimal, Message[]] {
  if (request.levies?.yearlyKwh) return [dec(request.levies.yearlyKwh).div(1000), []];
  const inYear = periods.filter((period) => overlap(period, yearRange(year)));
  const days = totalDays(inYear);
  const yearDays = countDays(yearRange(year));
  const mwh = totalKwh(inYear)
    .times(yearDays)
    .div(days * 1000);
  return [
    mwh,
    days === yearDays ? [] : [msg('pricing.levy.scaled', { days: asNumber(days), mwh: asNumber(round(mwh, 1)) })],
  ];
}

function energyOf(period: QuotePeriod, range: DayRange, request: LevyRequest): [Decimal, Message[]] {
  const kwh = dec(period.kwh ?? 0);
  const usage = request.usage.find(({ from }) => from === period.from);
  if (covers(range, period) || !usage) return [kwh, []];
  if (dec(usage.kwh ?? 0).isZero()) return [kwh.times(countDays(range)).div(countDays(period)), []];
  const part = measurePart(usage, range, request.changes ?? []);
  return [kwh.times(part.kwh ?? 0).div(usage.kwh ?? 0), part.steps];
}

function levyLines(
  kind: EnergyLevyKind,
  levies: Levy[],
  period: QuotePeriod,
  periods: QuotePeriod[],
  request: LevyRequest,
): LevyLine[] {
  return stretches(
    levies.filter((levy) => levy.kind === kind),
    period,
  ).map(({ from, to, levy }) => {
    const [kwh, steps] = energyOf(period, { from, to }, request);
    const mwh = kwh.div(1000);
    const line = { kind, from, to, quantity: shown(mwh) };
    const banded = levy && levy.bands.length > 1 ? yearlyMwh(periods, request, yearOf(from)) : undefined;
    const [yearly, scaled = []] = banded ?? [];
    const band = levy?.bands.find(({ upToMwh }) => upToMwh === undefined || yearly?.lte(upToMwh));
    if (!levy || !band)
      return {
        ...line,
        unitPrice: null,
        amount: null,
        source: null,
        steps: [],
        notes: [msg('pricing.levy.notIncluded')],
      };
    const amount = cents(mwh.times(band.value));
    return {
      ...line,
      unitPrice: band.value,
      amount,
      source: levy.source,
      steps: [
        ...steps,
        ...(yearly ? [msg('pricing.levy.band', { mwh: about(yearly) })] : []),
        productStep(mwh, 'MWh', band.value, amount),
      ],
      notes: [
        msg(levy.secondary ? 'pricing.levy.secondary' : 'pricing.levy.source', { source: levy.source }),
        ...scaled,
      ],
    };
  });
}

function missingNotes(lines: LevyLine[]): Message[] {
  const spans: (DayRange & { kind: EnergyLevyKind })[] = [];
  for (const { kind, from, to } of lines.filter(({ amount }) => amount === null)) {
    const last = spans.findLast((span) => span.kind === kind);
    if (last && addDays(last.to, 1) === from) last.to = to;
    else spans.push({ kind, from, to });
  }
  return spans.map(({ kind, from, to }) =>
    msg('pricing.levy.missing', { levy: msg(`tariff.levy.${kind}`), from: asDay(from), to: asDay(to) }),
  );
}

function vatOn(net: Decimal, levies: Levy[], periods: QuotePeriod[]): [Extras['vat'], Message[]] {
  const onFile = levies.filter(({ kind }) => kind === 'vat');
  const applied = periods.flatMap((period) => stretches(onFile, period)).map(({ levy }) => levy);
  const [levy] = applied;
  const percent = levy?.bands[0]?.value;
  if (!levy || percent === undefined || applied.includes(undefined)) return [null, [msg('pricing.levy.noVat')]];
  if (applied.some((other) => !dec(percent).eq(other?.bands[0]?.value ?? 0)))
    return [null, [msg('pricing.levy.vatChanges')]];
  const notes = levy.secondary ? [msg('pricing.levy.vatSecondary', { source: levy.source })] : [];
  return [{ percent, amount: cents(percentOf(net, percent)), source: levy.source }, notes];
}

/** A quote with the levies and VAT on file for its days. Where `levies` overlap, the earlier in the list wins. */
export function addLevies(result: Quote, request: LevyRequest, levies: Levy[]): WholeBill {
  const { periods } = result;
  const kinds = ENERGY_LEVY_KINDS.filter((kind) => kind !== 'excise' || request.levies?.excise);
  const metered = periods.filter(({ kwh }) => kwh !== null);
  const lines = metered.flatMap((period) => kinds.flatMap((kind) => levyLines(kind, levies, period, metered, request)));
  const total = sum(lines.map(({ amount }) => amount ?? 0));
  const net = total.plus(result.total);
  const [vat, vatNotes] = vatOn(net, levies, periods);
  const unmetered = metered.length < periods.length ? [msg('pricing.levy.unmetered')] : [];
  return {
    ...result,
    levies: { total: cents(total), lines },
    netTotal: cents(net),
    vat,
    grossTotal: vat && cents(net.plus(vat.amount)),
    levyNotes: uniqueMessages([...missingNotes(lines), ...unmetered, ...vatNotes]),
  };
}
