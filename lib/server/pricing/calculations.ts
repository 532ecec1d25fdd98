// What `calculate` can run. Nothing that this file imports may use the database.
import { checkInvoice } from '@/lib/explain/check-invoice';
import { explainDifference } from '@/lib/explain/difference';
import type { Locale } from '@/lib/i18n/locale';
import type { PricingRequest } from '@/lib/pricing/request';
import { adviseOnPoint } from '../account/advise-on-point';
import { comparePrices } from '../compare/compare-prices';
import { summarise, type Summary } from '../compare/summarise';
import { adviceJson, adviceOn, comparisonJson, quoteJson, wholeBill } from './present';
import type { Prices } from './prices';

const summariseComparison = (prices: Prices<PricingRequest>, locale: Locale): Summary =>
  summarise(comparePrices(prices), locale);

export const CALCULATIONS = {
  wholeBill,
  quoteJson,
  comparePrices,
  comparisonJson,
  summariseComparison,
  adviceOn,
  adviceJson,
  adviseOnPoint,
  checkInvoice,
  explainDifference,
};
