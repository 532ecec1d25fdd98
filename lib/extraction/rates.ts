import { msg, type Localized } from '@/lib/i18n/message';
import { localized } from '@/lib/i18n/say';
import type { Charge } from '@/lib/tariff/charge';
import { VOLTAGES, type Voltage } from '@/lib/tariff/vocabulary';
import { toBreakerTable } from './breaker-rows';
import { isEnergy } from './cells';
import { readConditions, purposeOf } from './conditions';
import type { ListedLevel, ListedRate } from './listed-rates';
import { assumed, Marked, missing, type Fields, type Markable } from './marked';
import { COUNT, DECIMAL, EURO } from './numbers';
import type { Price, PriceSheet } from './price-sheet';
import { RateBook, type BookedRate } from './rate-book';
import { readReasons } from './reasons';
import { pattern, type Span } from './span';
import { reading } from './wording';

const REASONS = 'Odôvodnenie';

/** The rate's own prices, then those of its voltage level, then what the reasons say. */
function completeSheet(rate: ListedRate, levels: ListedLevel[], fromReasons?: PriceSheet): PriceSheet {
  const { sheet } = rate;
  const level = levels.filter(({ voltage }) => voltage === rate.voltage.value).map(({ sheet: { prices } }) => prices);
  const { losses, ...shared }: PriceSheet['prices'] = Object.assign({}, ...level.toReversed());
  const { energy, vt, nt, ...told } = fromReasons?.prices ?? {};
  const bands = sheet.prices.energy ? {} : { vt, nt, ...(!sheet.prices.vt && { energy }) };
  const filled = { ...told, ...bands, ...(losses && { losses: undefined }), ...shared, ...sheet.prices };
  const breakerRows = sheet.breakerRows.length > 0 ? sheet.breakerRows : (fromReasons?.breakerRows ?? []);
  return { ...sheet, prices: filled, breakerRows };
}

const energyUnit = (line: number, ...prices: (Price | undefined)[]): Markable<'kWh' | 'MWh'> =>
  prices.map((price) => price?.unit).find(isEnergy) ?? missing(line);

/** A price from the reasons cites them, and says so on every bill. */
function cite(
  { code, span }: ListedRate,
  ...prices: (Price | undefined)[]
): Fields<Pick<Charge, 'clause' | 'reading'>> {
  return prices.some((price) => price?.price.flag === 'reasons')
    ? { clause: `${REASONS} (${code})`, reading: reading('fromReasons') }
    : { clause: span.clause };
}

function capacityKind(rate: ListedRate, all: ListedRate[]): BookedRate['capacity'] {
  const { prices, breakerRows } = rate.sheet;
  const onNn = rate.voltage.value === 'NN';
  if (breakerRows.length > 0) return 'breaker-table';
  if (prices.perAmp) return 'per-ampere';
  if (prices['12m'] ?? prices['3m'] ?? prices['1m']) return 'rk-terms';
  if (prices.perKw) return onNn ? 'per-ampere' : 'rk-flat';
  // Only a temporary connection goes without; for any other rate the price was there to be found.
  if (purposeOf(rate) === 'temporary') return undefined;
  if (!onNn) return rate.span.source.text.includes(`${rate.code.toLowerCase()} (sezon`) ? 'rk-flat' : 'rk-terms';
  return all.some(({ sheet }) => sheet.breakerRows.length > 0) ? 'breaker-table' : 'per-ampere';
}

function capacityCharge(
  kind: BookedRate['capacity'],
  rate: ListedRate,
  all: ListedRate[],
  text: Span,
): Fields<Charge>[] {
  const { prices, breakerRows } = rate.sheet;
  const { line } = rate.span;
  const price = (role: keyof PriceSheet['prices']): Marked<string> => prices[role]?.price ?? missing(line);
  const pricedPerKw =
    rate.title.has(/dohodnutej rk/) || all.some((other) => other.voltage.value === 'NN' && other.sheet.prices.perKw);
  switch (kind) {
    case undefined:
      return [];
    case 'breaker-table':
      return [
        {
          mechanism: kind,
          clause: rate.span.clause,
          ...toBreakerTable(breakerRows, line),
          ...(pricedPerKw ? { agreedKw: 'per-kw', perKw: price('perKw') } : { agreedKw: 'as-amps' }),
        },
      ];
    case 'per-ampere': {
      const three = text.find(/platia pre trojfazovy istic|jedna tretina amper/);
      const each = text.find(/1 ?-? ?fazoveho istica|jednofazoveho istica|trojnasobkom amper/);
      const basis = three ?? each;
      const priceFor = basis
        ? new Marked(three ? ('three-phases' as const) : ('each-phase' as const), basis.line)
        : missing(line);
      const perKw = rate.span.has(/\[€\/kw\//) ? price('perKw') : prices.perKw?.price;
      return [{ mechanism: kind, ...cite(rate, prices.perAmp), price: price('perAmp'), priceFor, perKw }];
    }
    case 'rk-terms': {
      const clause = prices['12m'] ?? prices['3m'] ?? prices['1m'];
      return [
        {
          mechanism: kind,
          clause: clause?.at.clause ?? rate.span.clause,
          perKw: { '12m': price('12m'), '3m': price('3m'), '1m': price('1m') },
        },
      ];
    }
    case 'rk-flat': {
      const least = text.find(pattern`hodnotou rk odberneho miesta so sezonnym.{0,40}? (\d+) ?%`);
      return [{ mechanism: kind, ...cite(rate, prices.perKw), perKw: price('perKw'), minRkPercent: least?.decimal() }];
    }
  }
}

function ntHoursOf({ span }: ListedRate): Marked<number> {
  const hours = span.find(pattern`(?:n\w?zkej tarify|\bnt\b):? (?:je )?(?:spravidla )?(${COUNT}) hod`);
  return hours?.count() ?? assumed(8);
}

function energyCharge(rate: ListedRate, twoBands: boolean): Fields<Charge> {
  const { energy, vt, nt } = rate.sheet.prices;
  const { line } = rate.span;
  const single = energy ?? vt;
  if (!twoBands)
    return {
      mechanism: 'energy',
      ...cite(rate, single),
      price: single?.price ?? missing(line),
      unit: energyUnit(line, single),
    };
  return {
    mechanism: 'two-band-energy',
    ...cite(rate, vt, nt),
    vt: vt?.price ?? missing(line),
    nt: nt?.price ?? missing(line),
    unit: energyUnit(line, vt, nt),
    ntHoursPerDay: ntHoursOf(rate),
  };
}

function unmeteredCharge({ span, sheet }: ListedRate): Fields<Charge> {
  const { perPoint, perStep } = sheet.prices;
  const stepped = perStep ?? span.has(/za kazdych/);
  return {
    mechanism: 'unmetered',
    clause: span.clause,
    perPoint: perPoint?.price ?? missing(span.line),
    perStep: stepped
      ? { watts: sheet.stepWatts ?? missing(span.line), price: perStep?.price ?? missing(span.line) }
      : undefined,
  };
}

function nameOf(rate: ListedRate, kind: BookedRate['capacity'], metered: boolean, twoBands: boolean): Localized {
  const size = rate.title.find(/\b(?:s|so) (ni|stred|vy)\w+ spotreb/)?.group() ?? 'none';
  const form = !metered
    ? 'unmetered'
    : (purposeOf(rate)?.replace('-', '') ??
      (kind === 'rk-flat' ? 'seasonal' : twoBands ? 'two' : rate.title.has(/jednopasm/) ? 'one' : 'plain'));
  const hours = String(ntHoursOf(rate).value);
  return localized(msg('extraction.rateName', { form, size, hours, voltage: rate.voltage.value ?? '' }));
}

function bookRate(rate: ListedRate, all: ListedRate[], operative: Span): BookedRate {
  const { code, span, title, sheet } = rate;
  const { perPoint, perStep, losses, nt } = sheet.prices;
  const metered = !perStep && !title.has(/nemeran/);
  const twoBands = Boolean(nt) || title.has(/dvojpasm|dvojtarif/);
  const capacity = metered ? capacityKind(rate, all) : undefined;
  const charges: Fields<Charge>[] = [];
  if (!metered) charges.push(unmeteredCharge(rate));
  else {
    if (perPoint) charges.push({ mechanism: 'point-fee', ...cite(rate, perPoint), price: perPoint.price });
    charges.push(...capacityCharge(capacity, rate, all, operative), energyCharge(rate, twoBands));
    if (losses)
      charges.push({
        mechanism: 'losses',
        ...cite(rate, losses),
        price: losses.price,
        unit: energyUnit(span.line, losses),
      });
  }
  const fields = {
    code: new Marked(code, span.line),
    name: nameOf(rate, capacity, metered, twoBands),
    voltage: rate.voltage,
    conditions: readConditions(rate, metered, all, operative),
  };
  return { code, voltage: rate.voltage.value ?? 'NN', capacity, metered, fields, charges };
}

function lossesOf(voltage: Voltage, levels: ListedLevel[], operative: Span): Fields<Charge> {
  const listed = levels.find((level) => level.voltage === voltage && level.sheet.prices.losses)?.sheet.prices.losses;
  if (listed)
    return {
      mechanism: 'losses',
      clause: listed.at.clause,
      price: listed.price,
      unit: energyUnit(listed.at.line, listed),
    };
  const told = operative
    .findAll(pattern`tarifa za straty[^.€]{0,120}? (?:je|vo vyske|:) ?(${DECIMAL}) ?${EURO} ?/ ?([km])wh`)
    .find((hit) => !hit.has(/\b(?:v?vn|nn)\b/) || hit.has(new RegExp(`\\b${voltage.toLowerCase()}\\b`)));
  return told
    ? { mechanism: 'losses', clause: told.clause, price: told.decimal(), unit: told.group(2) === 'k' ? 'kWh' : 'MWh' }
    : { mechanism: 'losses', clause: missing(), price: missing(), unit: missing() };
}

/** A level with prices of its own and no rate is a rate, named after the level. */
function levelRates(levels: ListedLevel[], rates: ListedRate[]): ListedRate[] {
  return VOLTAGES.flatMap((voltage) => {
    const level = levels.find((other) => other.voltage === voltage && other.sheet.prices.energy);
    if (!level || rates.some((rate) => rate.voltage.value === voltage)) return [];
    const { span } = level;
    return [{ code: voltage, voltage: new Marked(voltage), span, title: span, sheet: { prices: {}, breakerRows: [] } }];
  });
}

export function bookRates(
  listed: ListedRate[],
  levels: ListedLevel[],
  operative: Span,
  reasons: Span,
  year: string,
): RateBook {
  const rates = [...levelRates(levels, listed), ...listed].map((rate) => ({
    ...rate,
    sheet: completeSheet(rate, levels, readReasons(reasons, rate.code, year)),
  }));
  const book = new RateBook(rates.map((rate) => bookRate(rate, rates, operative)));
  for (const voltage of VOLTAGES) {
    const lacking = book.rates.filter(
      (rate, index) => rate.voltage === voltage && rate.metered && !rates[index]?.sheet.prices.losses,
    );
    if (lacking.length > 0) book.add(lacking, lossesOf(voltage, levels, operative));
  }
  return book;
}
