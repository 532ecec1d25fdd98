import { covers } from '@/lib/core/calendar';
import { asDay, asMonth, asNumber, msg, type Message, type MessageKey } from '@/lib/i18n/message';
import { isOwn } from '@/lib/i18n/own-name';
import type { Usage } from '@/lib/readings/usage';
import type { Decision, Rate } from '@/lib/tariff/decision';
import { findCharge } from '@/lib/tariff/lookup';
import { isUnpriced } from '@/lib/tariff/partial';
import { checkConditions } from './conditions';
import { meteringOf } from './contract';
import type { PricingRequest } from './request';
import type { Slice } from './slice';
import { specialConditionsOf } from './special-conditions';

export function isWhatIf(slice: Slice): boolean {
  const { validFrom, validTo } = slice.contract.decision;
  return !covers({ from: validFrom, to: validTo }, slice);
}

function validityNotes(slice: Slice): Message[] {
  const { number, validFrom, validTo, fromDelivery, secondHand }: Decision = slice.contract.decision;
  const figures = { decision: number, from: asDay(validFrom), to: asDay(validTo) };
  return [
    ...(isOwn(number) ? [msg('ownPrices.note')] : []),
    ...(isWhatIf(slice) ? [msg('pricing.note.whatIf', figures)] : []),
    ...(fromDelivery ? [msg('pricing.note.fromDelivery', figures)] : []),
    ...(secondHand ? [msg('pricing.note.secondHand', { decision: number, source: secondHand })] : []),
  ];
}

/** Names what the request declares but the rate has no rule for, so that nothing is dropped silently. */
function ignoredNotes({ contract, period }: Slice): Message[] {
  const { decision, point, charges, rate } = contract;
  const offered = specialConditionsOf(decision, point.voltage, charges);
  const declared = {
    trial: period.regime === 'trial',
    emergency: period.regime === 'emergency',
    compensationOutage: period.compensationOutage,
    vulnerable: point.vulnerable,
    transformer: point.transformer,
    secondFeeder: point.secondFeeder,
    producer: point.producer,
  };
  const unpriced: Partial<Record<keyof typeof declared, boolean>> = {
    secondFeeder: isUnpriced(rate, 'second-feeder'),
    producer: isUnpriced(rate, 'producer'),
  };
  const ignored = (Object.keys(declared) as (keyof typeof declared)[])
    .filter((name) => declared[name] && !offered[name] && !unpriced[name])
    .map((name) => msg(`pricing.special.${name}`));
  const feeder = point.secondFeeder;
  const moot = {
    unmetered: point.unmetered && !findCharge(charges, 'unmetered'),
    feederStatus: feeder?.status && findCharge(charges, 'second-feeder-tiered'),
    bothFeeders: period.bothFeedersDays && !feeder,
  };
  for (const name of Object.keys(moot) as (keyof typeof moot)[])
    if (moot[name]) ignored.push(msg(`pricing.special.${name}`));
  for (const ground of period.waivers ?? [])
    if (!offered.waivers.includes(ground)) ignored.push(msg(`tariff.waiver.${ground}`));
  const key = decision.partial ? 'pricing.note.ruleNotGiven' : 'pricing.note.ignored';
  return ignored.map((what) => msg(key, { what, rate: rate.code, decision: decision.number }));
}

export function qualityNotes(usage: Usage[]): Message[] {
  return (['missing', 'estimated', 'hourly'] as const).flatMap((flaw) => {
    const flawed = usage.filter(({ quality }) => quality?.[flaw]);
    const count = flawed.reduce((total, { quality }) => total + (quality?.[flaw] ?? 0), 0);
    const [first, last] = [flawed[0], flawed.at(-1)];
    if (!first || !last) return [];
    const [from, to] = [asMonth(first.from), asMonth(last.to)];
    const when = first.from.slice(0, 7) === last.to.slice(0, 7) ? from : msg('pricing.note.span', { from, to });
    return [msg(`pricing.note.${flaw}`, { count: asNumber(count), when })];
  });
}

/** The year's settlement speaks for a yearly test: it knows the months before the request, and those under other rates. */
const SAID_BY_SETTLEMENT: MessageKey[] = [
  'pricing.condition.seasonUnknown',
  'pricing.condition.utilisationUnknown',
  'pricing.condition.utilisation',
];

function conditionNotes(slices: Slice[]): Message[] {
  const byRate = new Map<Rate, Slice[]>();
  for (const slice of slices) byRate.set(slice.contract.rate, [...(byRate.get(slice.contract.rate) ?? []), slice]);
  return [...byRate].flatMap(([rate, under]) => {
    // A period that another rate shares is known only by its days.
    const shared = new Set(slices.filter(({ contract }) => contract.rate !== rate).map(({ period }) => period));
    const usage = [...new Set(under.map(({ period, from, to }) => (shared.has(period) ? { from, to } : period)))];
    const contract = under[0]?.contract;
    const findings = contract ? checkConditions(contract.decision, rate, contract.point, usage) : [];
    return findings
      .filter(({ message }) => !SAID_BY_SETTLEMENT.includes(message.messageKey))
      .map(({ message }) => msg('pricing.note.condition', { rate: rate.code, finding: message }));
  });
}

/** What a reader should know about the request's own point, beside what the charges said themselves. */
export function quoteNotes(request: PricingRequest, slices: Slice[]): Message[] {
  const assumed =
    request.point.metering || request.point.voltage !== 'NN'
      ? []
      : [msg('pricing.assumed.metering', { metering: meteringOf(request) })];
  return [
    ...slices.flatMap(validityNotes),
    ...conditionNotes(slices),
    ...slices.flatMap(ignoredNotes),
    ...assumed,
    ...slices.flatMap(({ contract, group }) =>
      group || contract.point.tractionGroup ? [] : (contract.reservation?.notes ?? []),
    ),
    ...qualityNotes(request.usage),
  ];
}
