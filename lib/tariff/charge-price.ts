import { msg, type Catalog, type Message, type MessageValue } from '@/lib/i18n/message';
import { RK_TYPES, type RkType } from './vocabulary';

/** What a price is for. `A` and `kW` are a month's; `overKw` is for a kW of overrun. */
export type Per = 'month' | 'A' | 'kW' | 'overKw' | 'kWh' | 'MWh' | 'kVArh' | 'MVArh';

export interface ChargePrice {
  /** The same in every decision that has this price. */
  key: string;
  label: Message;
  /** Within the charge. */
  path: string;
  value: string | undefined;
  per: Per | undefined;
}

type Name = keyof Catalog['decisions']['editor']['price'];

export function listed(
  name: Name,
  path: string,
  value?: string,
  per?: Per,
  values?: Record<string, MessageValue>,
): ChargePrice {
  return { key: name, label: msg(`decisions.editor.price.${name}`, values), path, value, per };
}

export function listedByTerm(name: Name, path: string, prices: Partial<Record<RkType, string>> = {}): ChargePrice[] {
  return RK_TYPES.map((type) => ({
    ...listed(name, `${path}.${type}`, prices[type], 'kW', { type: msg(`tariff.rkType.${type}`) }),
    key: `${name}:${type}`,
  }));
}

export const isDecimal = (text: string | undefined): text is string => /^\d{1,12}(?:\.\d{1,12})?$/.test(text ?? '');
