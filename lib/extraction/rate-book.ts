import type { Charge } from '@/lib/tariff/charge';
import type { Decision, Rate } from '@/lib/tariff/decision';
import type { Voltage } from '@/lib/tariff/vocabulary';
import type { Fields, Markable } from './marked';

/** A rate of the draft, with what the rules stated elsewhere need to know about it. */
export interface BookedRate {
  code: string;
  voltage: Voltage;
  /** How it pays for capacity, if it does. */
  capacity?: 'breaker-table' | 'per-ampere' | 'rk-terms' | 'rk-flat';
  metered: boolean;
  fields: Fields<Omit<Rate, 'charges'>>;
  charges: Markable<Charge>[];
}

/** The rates of a draft, to which the charges stated for several of them are then added. */
export class RateBook {
  readonly shared: Fields<Decision['sharedCharges']> = [];

  constructor(readonly rates: BookedRate[]) {}

  /** The rates that pay for capacity: only they can overrun it, or be surcharged on it. */
  withCapacity(voltage?: Voltage): BookedRate[] {
    return this.rates.filter((rate) => rate.capacity && (!voltage || rate.voltage === voltage));
  }

  byCode(folded: string): BookedRate | undefined {
    return this.rates.find(({ code }) => code.toLowerCase() === folded);
  }

  add(rates: BookedRate[], charge: Markable<Charge>): void {
    if (rates.length > 1) this.shared.push({ rates: rates.map(({ code }) => code), charge });
    else rates[0]?.charges.push(charge);
  }
}
