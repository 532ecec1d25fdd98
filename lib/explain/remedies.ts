import { rkKwOf } from '@/lib/advice/history';
import { createPricer } from '@/lib/advice/pricer';
import { compensationOf } from '@/lib/advice/savings';
import { Decimal, dec, percentOf } from '@/lib/core/decimal';
import { asEuros, asNumber, asPrinted, msg, type Message } from '@/lib/i18n/message';
import type { Line, Quote } from '@/lib/pricing/result';
import { chargesOf, findCharge, findRate } from '@/lib/tariff/lookup';
import type { LineKind } from '@/lib/tariff/vocabulary';
import { isOfftakeOverrun, pointOn } from './evidence';
import { overrunRemedies, type Standing } from './overrun-remedy';
import type { Setting } from './side';

/** One thing that a customer can do about a charge. Amounts are without VAT. */
export interface Remedy {
  /** The lines that it would lower. */
  kinds: LineKind[];
  sentences: Message[];
}

/** A peak below this share of the capacity paid for is worth a word. */
const IDLE_PERCENT = 60;
const SHIFTED_KWH = 100;

function powerFactor({ decision, others = [], request }: Setting, { byKind }: Quote): Message[] {
  const compensation = compensationOf(createPricer(decision, others), request, { byKind });
  if (!compensation) return [];
  const { kvar, cos, saving } = compensation;
  return [msg('explain.remedy.compensate', { kvar: asNumber(kvar), cos: asPrinted(cos), amount: asEuros(saving) })];
}

function seasonal({ decision, request }: Setting): Message[] {
  const rate = findRate(decision, request.rate);
  const charge = rate && findCharge(chargesOf(decision, rate), 'seasonal-settlement');
  if (!charge) return [];
  const { topMonths: months, minSharePercent, fallbackRate, clause } = charge;
  return [msg('explain.remedy.seasonal', { months, percent: asNumber(minSharePercent), rate: fallbackRate, clause })];
}

function ntShift(lines: Line[]): Message[] {
  const [vt, nt] = (['energy-vt', 'energy-nt'] as const).map((kind) => lines.findLast((line) => line.kind === kind));
  if (!vt || !nt || dec(vt.quantity).isZero()) return [];
  const saving = dec(vt.unitPrice)
    .minus(nt.unitPrice)
    .times(SHIFTED_KWH)
    .div(vt.unit === 'MWh' ? 1000 : 1);
  return saving.gt(0) ? [msg('explain.remedy.shift', { kwh: asNumber(SHIFTED_KWH), amount: asEuros(saving) })] : [];
}

function idleCapacity({ request }: Setting, lines: Line[]): Message[] {
  const line = lines.findLast(({ kind }) => kind === 'capacity');
  const peaks = request.usage.flatMap(({ peakKw }) => peakKw ?? []);
  if (!line || peaks.length === 0 || request.traction) return [];
  const [peak, paid] = [Decimal.max(...peaks), rkKwOf(pointOn(request, line.from))];
  if (peak.gte(percentOf(paid, IDLE_PERCENT))) return [];
  return [msg('explain.remedy.idle', { peak: asNumber(peak.toDP(1)), paid: asNumber(paid.toDP(1)) })];
}

/** What would lower this bill's charges, from its own figures and the decision's rules; surcharges first. */
export function remediesFor(setting: Setting, bill: Quote, standing: Standing): Remedy[] {
  const lines = bill.periods.flatMap((period) => period.lines);
  const overruns = lines.filter((line) => isOfftakeOverrun(line) && !line.point);
  const has = (kind: LineKind): boolean => dec(bill.byKind[kind] ?? 0).gt(0);
  const isFedIn = lines.some(({ steps }) => steps[0]?.messageKey === 'pricing.overrun.uncontracted');
  const remedies: Remedy[] = [
    ...overrunRemedies(setting, overruns, standing).map((sentences) => ({
      kinds: overruns.map(({ kind }) => kind),
      sentences,
    })),
    { kinds: ['mrk-overrun'], sentences: isFedIn ? [msg('explain.remedy.fedIn')] : [] },
    { kinds: ['power-factor'], sentences: has('power-factor') ? powerFactor(setting, bill) : [] },
    { kinds: ['reactive-supply'], sentences: has('reactive-supply') ? [msg('advice.saving.reactiveSupply')] : [] },
    { kinds: ['seasonal-settlement'], sentences: has('seasonal-settlement') ? seasonal(setting) : [] },
    { kinds: ['capacity'], sentences: idleCapacity(setting, lines) },
    { kinds: ['energy-vt'], sentences: ntShift(lines) },
  ];
  return remedies.filter(({ sentences }) => sentences.length > 0);
}
