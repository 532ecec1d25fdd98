import { addDays, countDays, covers, joinAdjacent, splitAt, yearOf, type DayRange } from '@/lib/core/calendar';
import { cents, dec, percentOf, sum, type Decimal } from '@/lib/core/decimal';
import { asDay, asNumber, msg, uniqueMessages, type Message } from '@/lib/i18n/message';
import type { Usage } from '@/lib/readings/usage';
import { ENERGY_LEVY_KINDS, type EnergyLevyKind, type Levy } from '@/lib/tariff/levy';
import { isForComparisonOnly } from '@/lib/tariff/shipped-levies';
import { about, productStep, shown } from './item';
import { yearlyMwh, type Consumption } from './levy-band';
import { measurePart } from './measure';
import type { Change, PricingRequest } from './request';
import type { Extras, LevyLine, Quote, QuotePeriod, WholeBill } from './result';

type LevyRequest = Pick<PricingRequest, 'usage' | 'changes' | 'levies' | 'traction'>;

/** A point that pays levies: the request's own, or one of its traction group. */
interface Payer extends Consumption {
  name?: string;
  usage: Usage[];
  changes: Change[];
}

function payersOf(periods: QuotePeriod[], { usage, changes = [], levies, traction }: LevyRequest): Payer[] {
  const energy = (kwhOf: (period: QuotePeriod) => string | null | undefined): Payer['periods'] =>
    periods.flatMap((period) => {
      const kwh = kwhOf(period);
      return kwh === undefined ? [] : [{ from: period.from, to: period.to, kwh }];
    });
  const others = (traction?.points ?? []).map(({ name, usage, yearlyKwh }, index) => ({
    ...{ name, usage, changes: [], statedKwh: yearlyKwh },
    periods: energy(({ kwhByPoint }) => kwhByPoint?.[index + 1] ?? undefined),
  }));
  const own = energy(({ kwh, kwhByPoint }) => kwhByPoint?.[0] ?? kwh);
  return [{ usage, changes, statedKwh: levies?.yearlyKwh, periods: own }, ...others];
}

/** The days of a period for which a levy is billed, each stretch on a line of its own. */
type Owed = (kind: EnergyLevyKind, period: DayRange) => DayRange[];

/** `range` cut wherever the value on file changes. */
function stretches(levies: Levy[], range: DayRange): (DayRange & { levy?: Levy })[] {
  const cuts = levies.flatMap(({ from, to }) => (to >= range.from && to < range.to ? [from, addDays(to, 1)] : from));
  const pieces = splitAt(range, cuts);
  return pieces.map((piece) => ({ ...piece, levy: levies.find((levy) => covers(levy, piece)) }));
}

function energyOf(payer: Payer, period: DayRange, range: DayRange): [Decimal, Message[]] {
  const kwh = dec(payer.periods.find(({ from }) => from === period.from)?.kwh ?? 0);
  if (covers(range, period)) return [kwh, []];
  const usage = payer.usage.find((own) => covers(own, period));
  if (!usage || dec(usage.kwh ?? 0).isZero()) return [kwh.times(countDays(range)).div(countDays(period)), []];
  const part = measurePart(usage, range, payer.changes);
  return [kwh.times(part.kwh ?? 0).div(usage.kwh ?? 0), part.steps];
}

/** What one point pays for a MWh on some days. */
interface Levied {
  payer: Payer;
  value?: string;
  sources: string[];
  steps: Message[];
  notes: Message[];
}

function leviedOn(payer: Payer, levy: Levy | undefined, year: number): Levied {
  const unknown = (note: Message): Levied => ({ payer, sources: [], steps: [], notes: [note] });
  if (!levy) return unknown(msg('pricing.levy.notIncluded'));
  const yearly = levy.bands.length > 1 ? yearlyMwh(payer, year) : undefined;
  const value = levy.bands.find(({ upToMwh }) => upToMwh === undefined || yearly?.mwh.lte(upToMwh))?.value;
  const mwh = about(yearly?.mwh ?? dec(0));
  if (value === undefined) return unknown(msg('pricing.levy.bandUnknown', { mwh }));
  const band = payer.name ? msg('pricing.levy.bandOf', { name: payer.name, mwh }) : msg('pricing.levy.band', { mwh });
  const source = msg(levy.secondary ? 'pricing.levy.secondary' : 'pricing.levy.source', { source: levy.source });
  return {
    payer,
    value,
    sources: [levy.source],
    steps: yearly ? [band] : [],
    notes: [source, ...(yearly?.note ? [yearly.note] : [])],
  };
}

const priceKey = ({ value }: Levied): string => (value === undefined ? '' : dec(value).toFixed());

function levyLine(kind: EnergyLevyKind, period: DayRange, { from, to }: DayRange, levied: Levied[]): LevyLine {
  const energies = [...new Set(levied.map(({ payer }) => payer))].map((payer) => energyOf(payer, period, { from, to }));
  const mwh = sum(energies.map(([kwh]) => kwh)).div(1000);
  const line = { kind, from, to, quantity: shown(mwh), notes: uniqueMessages(levied.flatMap(({ notes }) => notes)) };
  const value = levied[0]?.value;
  if (value === undefined) return { ...line, unitPrice: null, amount: null, source: null, steps: [] };
  const amount = cents(mwh.times(value));
  const working = [...energies.flatMap(([, steps]) => steps), ...levied.flatMap(({ steps }) => steps)];
  return {
    ...line,
    unitPrice: value,
    amount,
    source: [...new Set(levied.flatMap(({ sources }) => sources))].join('; '),
    steps: [...uniqueMessages(working), productStep(mwh, 'MWh', value, amount)],
  };
}

/** A line for each price: the days are cut only where a price changes, and a group's points only where theirs differ. */
function levyLines(
  kind: EnergyLevyKind,
  levies: Levy[],
  period: DayRange,
  days: DayRange,
  payers: Payer[],
): LevyLine[] {
  const present = payers.filter(({ periods }) => periods.some(({ from }) => from === period.from));
  const runs: (DayRange & { key: string; levied: Levied[] })[] = [];
  const onFile = levies.filter((levy) => levy.kind === kind);
  for (const { from, to, levy } of stretches(onFile, days)) {
    const levied = present.map((payer) => leviedOn(payer, levy, yearOf(from)));
    const [key, last] = [levied.map(priceKey).join(), runs.at(-1)];
    if (last?.key === key) Object.assign(last, { to, levied: [...last.levied, ...levied] });
    else runs.push({ from, to, key, levied });
  }
  return runs.flatMap((run) =>
    [...new Set(run.levied.map(priceKey))].map((key) =>
      levyLine(
        kind,
        period,
        run,
        run.levied.filter((levied) => priceKey(levied) === key),
      ),
    ),
  );
}

function missingNotes(lines: LevyLine[]): Message[] {
  const missing = lines.filter(({ amount }) => amount === null);
  const isOfBand = ({ notes }: LevyLine): boolean => notes[0]?.messageKey === 'pricing.levy.bandUnknown';
  return [...new Set(missing.map(({ kind }) => kind))].flatMap((kind) =>
    [false, true].flatMap((ofBand) =>
      joinAdjacent(missing.filter((line) => line.kind === kind && isOfBand(line) === ofBand)).map(({ from, to }) => {
        const values = { levy: msg(`tariff.levy.${kind}`), from: asDay(from), to: asDay(to) };
        return msg(ofBand ? 'pricing.levy.missingBand' : 'pricing.levy.missing', values);
      }),
    ),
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
  const notes = [
    ...(levy.secondary ? [msg('pricing.levy.vatSecondary', { source: levy.source })] : []),
    ...(isForComparisonOnly(levy) ? [msg('pricing.levy.vatWithSupply', { percent: asNumber(percent) })] : []),
  ];
  return [{ percent, amount: cents(percentOf(net, percent)), source: levy.source }, notes];
}

function linesOf(metered: QuotePeriod[], request: LevyRequest, levies: Levy[], owed: Owed): LevyLine[] {
  const kinds = ENERGY_LEVY_KINDS.filter((kind) => kind !== 'excise' || request.levies?.excise);
  const payers = payersOf(metered, request);
  return metered.flatMap((period) =>
    kinds.flatMap((kind) => owed(kind, period).flatMap((days) => levyLines(kind, levies, period, days, payers))),
  );
}

/** `addLevies` for the quotes of one request under many rates, which mostly bill the same energy and share their lines. */
export function levyAdder(
  request: LevyRequest,
  levies: Levy[],
  owed: Owed = (_, period) => [period],
): (result: Quote) => WholeBill {
  const byEnergy = new Map<string, LevyLine[]>();
  return (result) => {
    const { periods } = result;
    const metered = periods.filter(({ kwh }) => kwh !== null);
    const energy = metered.map(({ from, to, kwh, kwhByPoint }) => [from, to, kwh, kwhByPoint]).join(' ');
    const lines = byEnergy.get(energy) ?? linesOf(metered, request, levies, owed);
    byEnergy.set(energy, lines);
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
  };
}

/** A quote with the levies and VAT on file for its days. Where `levies` overlap, the earlier in the list wins. */
export function addLevies(result: Quote, request: LevyRequest, levies: Levy[], owed?: Owed): WholeBill {
  return levyAdder(request, levies, owed)(result);
}
