import { extentOf, monthOf, overlap, yearOf, type DayRange } from '@/lib/core/calendar';
import { isRefusal } from '@/lib/core/refusal';
import { msg, type Message } from '@/lib/i18n/message';
import type { NtHours } from '@/lib/core/time-window';
import { changeFrom, type Used } from '@/lib/points/doubts';
import { totalKwh } from '@/lib/readings/usage';
import type { Supply } from './billable';
import { pastOf, reasonsToHold, usedOf } from './hold';
import { billingPeriods, fallsTo, type BillingPeriod } from './periods';
import { pricePeriod, type Billing, type PricedPeriod } from './price-period';
import { NOTHING, subtractTotals, type Totals } from './totals';

/** A period's latest bill. */
export interface Billed extends DayRange {
  id: string;
  number: string;
  correction: number;
  cancelled: boolean;
  /** The period's amounts as its bills have left them. */
  totals: Totals;
  ntHours?: NtHours | null;
  vatPayer?: boolean | null;
  /** The number of the period's first bill, where that is another. */
  original?: string;
}

/** A bill to issue. Without `priced` it cancels a period that the point no longer has. */
export interface Issue extends DayRange {
  priced?: PricedPeriod;
  corrects?: Billed;
  /** What the bill charges: for a correction, the difference. */
  due: Totals;
}

export interface Blocked extends DayRange {
  reasons: Message[];
  /** The consumption that someone must confirm, where only that is lacking. */
  doubtfulKwh?: string;
}

export interface Plan {
  issues: Issue[];
  blocked: Blocked[];
  /** Periods that are billed, and billed right. */
  unchanged: Billed[];
  /** Of the periods that could be priced, and the change in percent from the period before them. */
  energy?: { kwh: string; change?: string };
}

export function periodsDue(supply: Supply, run: DayRange): BillingPeriod[] {
  return billingPeriods(supply, yearOf(run.from)).filter((period) => fallsTo(run, period));
}

export function totalsOf({ bill }: PricedPeriod): Totals {
  return bill.totals;
}

const hasOverrun = ({ bill }: PricedPeriod): boolean =>
  Boolean(bill.byKind['rk-overrun'] ?? bill.byKind['mrk-overrun']);

/** A comparison asks for the NT part in its form; staff have it only from the meter. */
const forStaff = (reason: Message): Message =>
  reason.messageKey === 'pricing.refusal.noNtPart' ? msg('billing.blocked.noNtRegister', reason.values) : reason;

/** Hours stated with no month must not correct the past, so a billed period keeps those of its bill. */
function asFirstBilled(billing: Billing, billed: Billed[], period: DayRange): Billing {
  const { ntHours } = billed.find((bill) => overlap(bill, period) && bill.ntHours) ?? {};
  // Nor may registering for VAT, or leaving it.
  const vatPayer = billed.find((bill) => overlap(bill, period))?.vatPayer ?? billing.tariffs.vatPayer;
  const tariffs = { ...billing.tariffs, vatPayer };
  return { ...billing, tariffs: ntHours ? { ...tariffs, ntHours: { ...tariffs.ntHours, ...ntHours } } : tariffs };
}

function isAsBilled(priced: PricedPeriod, bill: Billed): boolean {
  const due = subtractTotals(totalsOf(priced), bill.totals);
  return bill.to === priced.to && !bill.cancelled && due.net === NOTHING.net && due.vat === NOTHING.vat;
}

/**
 * Prices a year's standing bills again, and nothing else, each for the days that its period has now. One that can no
 * longer be priced is blocked.
 */
export function planCorrections(billing: Billing, billed: Billed[], year: DayRange): Plan {
  const plan: Plan = { issues: [], blocked: [], unchanged: [] };
  const periods = billingPeriods(billing.supply, yearOf(year.from));
  for (const corrects of billed.filter(({ cancelled }) => !cancelled)) {
    const { from, totals } = corrects;
    const period = periods.find((own) => own.from === from);
    const { to } = period ?? corrects;
    try {
      const priced = period && pricePeriod(asFirstBilled(billing, billed, period), period);
      if (priced && isAsBilled(priced, corrects)) plan.unchanged.push(corrects);
      else
        plan.issues.push({
          from,
          to,
          priced,
          corrects,
          due: subtractTotals(priced ? totalsOf(priced) : NOTHING, totals),
        });
    } catch (error) {
      if (!isRefusal(error)) throw error;
      plan.blocked.push({ from, to, reasons: error.problems.map(({ message }) => forStaff(message)) });
    }
  }
  return plan;
}

/** What a run must do for one point. `billed` is what the run's year has on file. */
export function planPoint(billing: Billing, billed: Billed[], run: DayRange): Plan {
  const plan: Plan = { issues: [], blocked: [], unchanged: [] };
  const block = ({ from, to }: DayRange, ...reasons: Message[]): void => void plan.blocked.push({ from, to, reasons });
  const all: PricedPeriod[] = [];
  const uses: Used[] = [];
  for (const period of periodsDue(billing.supply, run))
    try {
      const priced = pricePeriod(asFirstBilled(billing, billed, period), period);
      const used = usedOf(priced);
      const doubts = reasonsToHold(billing, priced, pastOf(billing, uses));
      if (used) uses.push(used);
      if (doubts.length > 0)
        plan.blocked.push({ from: priced.from, to: priced.to, reasons: doubts, doubtfulKwh: used?.kwh });
      // Two bills in one month must not each charge the month's overrun.
      else if (
        hasOverrun(priced) &&
        all.some((other) => monthOf(other.to) === monthOf(period.from) && hasOverrun(other))
      )
        block(period, msg('billing.blocked.secondOverrun'));
      else all.push(priced);
    } catch (error) {
      if (!isRefusal(error)) throw error;
      block(period, ...error.problems.map(({ message }) => forStaff(message)));
    }

  if (uses.length > 0) {
    const whole = { ...extentOf(uses), kwh: totalKwh(uses).toFixed() };
    plan.energy = { kwh: whole.kwh, change: changeFrom(whole, pastOf(billing, [])) };
  }

  // A bill is cancelled only when whatever replaces it in this run can be issued.
  const standing = billed.filter(({ cancelled }) => !cancelled);
  const starts = standing.length > 0 ? billingPeriods(billing.supply, yearOf(run.from)).map(({ from }) => from) : [];
  const obsolete = standing.filter(
    (bill) => plan.blocked.length === 0 && !starts.includes(bill.from) && fallsTo(run, bill),
  );
  for (const bill of obsolete)
    plan.issues.push({ from: bill.from, to: bill.to, corrects: bill, due: subtractTotals(NOTHING, bill.totals) });

  let others = standing.filter((bill) => !obsolete.includes(bill));
  for (const priced of all) {
    const { from, to } = priced;
    const corrects = billed.find((bill) => bill.from === from);
    const inTheWay = others.find((bill) => bill !== corrects && overlap(bill, priced));
    if (inTheWay) {
      block(priced, msg('billing.blocked.overlap', { number: inTheWay.number }));
      continue;
    }
    others = others.filter((bill) => bill !== corrects);
    const due = subtractTotals(totalsOf(priced), corrects?.totals ?? NOTHING);
    if (corrects && isAsBilled(priced, corrects)) plan.unchanged.push(corrects);
    else plan.issues.push({ from, to, priced, corrects, due });
  }
  return plan;
}
