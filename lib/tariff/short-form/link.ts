import { yearOf, type Day } from '@/lib/core/calendar';
import { emptyForm, emptyRate, type ShortForm, type ShortRate } from './form';
import { shortFormSchema } from './schema';

export type Prefill = Partial<Omit<ShortForm, 'rates'>> & { rates?: Partial<ShortRate>[] };

export function prefilled({ rates = [{}], ...given }: Prefill, today: Day): ShortForm {
  return { ...emptyForm(yearOf(today)), ...given, rates: rates.map((rate) => ({ ...emptyRate(), ...rate })) };
}

/** The address that opens the comparison with the short form, filled in so far. A fragment is never sent or logged. */
export function ownPricesHref(form: Prefill = {}): string {
  return `/compare#${new URLSearchParams({ prices: JSON.stringify(form) })}`;
}

/** The form in such an address. It only suggests, so a damaged one suggests nothing. */
export function formInLink(text: string, today: Day): ShortForm {
  try {
    return shortFormSchema.parse(prefilled(JSON.parse(text) as Prefill, today));
  } catch {
    return prefilled({}, today);
  }
}
