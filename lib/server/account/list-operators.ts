import type { Locale } from '@/lib/i18n/locale';
import { offerOf, type Offer } from '../compare/offer';
import { listPublished } from '../decisions/published';

export interface OperatorChoice {
  id: string;
  name: string;
  /** Oldest first. */
  offers: Offer[];
}

/** The operators that have published a decision, those with one in force first. */
export async function listOperators(locale: Locale): Promise<OperatorChoice[]> {
  const operators = new Map<string, OperatorChoice>();
  for (const published of await listPublished()) {
    const offer = offerOf(published, locale);
    const { operatorId: id, operator: name } = offer;
    const known = operators.get(id);
    if (known) known.offers.push(offer);
    else operators.set(id, { id, name, offers: [offer] });
  }
  for (const { offers } of operators.values()) offers.sort((a, b) => a.validFrom.localeCompare(b.validFrom));
  return [...operators.values()];
}
