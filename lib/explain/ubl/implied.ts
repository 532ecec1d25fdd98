import { yearOf, yearRange, type Day } from '@/lib/core/calendar';
import { round, sum, type Decimal } from '@/lib/core/decimal';
import { breakerSchema, parseBreaker } from '@/lib/tariff/breaker';
import type { Decision } from '@/lib/tariff/decision';
import { chargesOf, findCharge } from '@/lib/tariff/lookup';
import type { Prefill } from '@/lib/tariff/short-form/link';
import type { Voltage } from '@/lib/tariff/vocabulary';
import { figuresOf, type Counted } from '../check/figures';
import type { InvoiceKind } from '../check/invoice';
import type { ReadInvoice } from './read';

// What an invoice's own quantities and prices can fill in.

type Line = Counted & { kind: InvoiceKind | null; amount: string; name?: string | null };

function quantityOf(lines: Line[], kinds: InvoiceKind[], unit: string): Decimal | undefined {
  const quantities = lines
    .filter(({ kind }) => kind && kinds.includes(kind))
    .map((line) => figuresOf([line]))
    .map((figures) => (figures.unit === unit ? figures.quantity : undefined));
  const total = quantities.length > 0 && quantities.every((each) => each !== undefined) ? sum(quantities) : undefined;
  return total?.gte(0) ? total : undefined;
}

/** The consumption that was billed. */
export function billedUsage(lines: Line[]): Partial<Record<'kwh' | 'ntKwh' | 'capacitiveKvarh', string>> {
  const kwh = quantityOf(lines, ['energy', 'energy-vt', 'energy-nt'], 'kWh') ?? quantityOf(lines, ['losses'], 'kWh');
  return {
    kwh: kwh?.toFixed(),
    ntKwh: quantityOf(lines, ['energy-nt'], 'kWh')?.toFixed(),
    capacitiveKvarh: quantityOf(lines, ['reactive-supply'], 'kVArh')?.toFixed(),
  };
}

/** The price of a kind's last line in `unit`, which is the newest where prices changed within the period. */
function priceOf(lines: Line[], kind: InvoiceKind, unit: string): Decimal | undefined {
  const priced = lines.filter((line) => line.kind === kind && line.unitPrice);
  return priced
    .map((line) => figuresOf([line]))
    .findLast((figures) => figures.unit === unit)
    ?.price?.abs();
}

/** The seller's own decision for the days billed; for a supplier's invoice, the only one with its price of losses. */
export function decisionBilled({ from, seller, invoice }: ReadInvoice, published: Decision[]): Decision | undefined {
  const inForce = published.filter(({ validFrom, validTo }) => from && validFrom <= from && from <= validTo);
  const price = priceOf(invoice, 'losses', 'kWh');
  const hasPrice = (decision: Decision): boolean =>
    decision.rates.some((rate) => {
      const losses = findCharge(chargesOf(decision, rate), 'losses');
      return losses && price && figuresOf([{ unitPrice: losses.price, unit: losses.unit }]).price?.eq(price);
    });
  const [only, second] = inForce.filter(hasPrice);
  return inForce.find(({ operator }) => operator.ico === seller.ico) ?? (second ? undefined : only);
}

interface Known {
  to: Day;
  operator?: string | null;
  vat?: string | null;
  /** Absent: as the lines' names suggest. */
  voltage?: Voltage;
}

/** The usual length of NT, which no invoice states. The form shows it for the user to confirm. */
const NT_HOURS = '8';

/** The short form of own prices, as far as an invoice's unit prices fill it; nothing without a price for the energy. */
export function billedPrices(lines: Line[], { to, operator, vat, voltage: given }: Known): Prefill | undefined {
  const price = (kind: InvoiceKind, unit: string, times = 1): string =>
    priceOf(lines, kind, unit)?.times(times).toFixed() ?? '';
  const isInMwh = lines.find(({ kind }) => kind?.startsWith('energy'))?.unit === 'MWh';
  const perEnergy = (kind: InvoiceKind): string => price(kind, 'kWh', isInMwh ? 1000 : 1);
  const [energy, nt] = [perEnergy('energy') || perEnergy('energy-vt'), perEnergy('energy-nt')];
  if (!energy) return undefined;

  const names = lines
    .filter(({ kind }) => kind === 'capacity')
    .map(({ name }) => name ?? '')
    .join(' ');
  const [perAmp, perKw] = [price('capacity', 'A'), price('capacity', 'kW')];
  const voltage = given ?? (/\bVVN\b/.test(names) ? 'VVN' : perKw && !perAmp && !/\bNN\b/.test(names) ? 'VN' : 'NN');
  const term = /\b(3[- ]?mes|trojmes|štvrťroč)/i.test(names)
    ? 'rk3m'
    : /(^|\s)(1[- ]?mes|mesačná (RK|rezerv))/i.test(names.replace(/12[- ]?mesačná/gi, ''))
      ? 'rk1m'
      : 'rk12m';
  const { from: validFrom, to: validTo } = yearRange(yearOf(to));
  return {
    ...{ operator: operator?.slice(0, 100) ?? '', validFrom, validTo, vat: vat ?? '' },
    ...{ unit: isInMwh ? 'MWh' : 'kWh', powerUnit: 'kW', reactiveUnit: 'kVArh', levyUnit: 'MWh' },
    rates: [
      {
        ...{ voltage, energy, nt, ntHours: nt && NT_HOURS, losses: perEnergy('losses') },
        ...(voltage === 'NN' ? { perAmp, perKw } : { [term]: perKw }),
        pointFee: price('point', 'month'),
      },
    ],
    rkOverrun: price('rk-overrun', 'kW'),
    mrkOverrun: price('mrk-overrun', 'kW'),
    reactiveSupply: price('reactive-supply', 'kVArh'),
    tss: price('tss', 'kWh', 1000),
    tps: price('tps', 'kWh', 1000),
    nuclearFund: price('nuclear-fund', 'kWh', 1000),
  };
}

/** The units in which the short form takes each kind's price. */
const TAKEN_IN: Partial<Record<InvoiceKind, string[]>> = {
  ...{ capacity: ['A', 'kW'], point: ['month'], 'rk-overrun': ['kW'], 'mrk-overrun': ['kW'] },
  ...{ energy: ['kWh'], 'energy-vt': ['kWh'], 'energy-nt': ['kWh'], losses: ['kWh'], 'reactive-supply': ['kVArh'] },
  ...{ tss: ['kWh'], tps: ['kWh'], 'nuclear-fund': ['kWh'] },
};

/** The kinds that the invoice bills and the form asks for, but whose lines give no price in the form's unit. */
export function pricesLeftOut(lines: Line[]): InvoiceKind[] {
  const billed = new Set(lines.flatMap(({ kind, amount }) => (kind && Number(amount) ? kind : [])));
  return [...billed].filter((kind) => TAKEN_IN[kind]?.every((unit) => !priceOf(lines, kind, unit)));
}

/**
 * What a breaker's monthly price comes to for an ampere of each phase. It may be the price of a band, which says
 * nothing of other breakers, so it is only ever suggested.
 */
export function impliedAmpere(lines: Line[]): { breaker: string; price: string } | undefined {
  const line = lines.findLast(({ kind, unit, unitPrice }) => kind === 'capacity' && unit === 'month' && unitPrice);
  const breaker = breakerSchema.safeParse(/\b[13] ?[x×] ?\d+([.,]\d+)?/i.exec(line?.name ?? '')?.[0]).data;
  const monthly = line && priceOf([line], 'capacity', 'month');
  if (!breaker || !monthly) return undefined;
  const { phases, amps } = parseBreaker(breaker);
  return { breaker, price: round(monthly.div(amps.times(phases)), 4).toFixed(4) };
}
