import type { z } from 'zod';
import type { Problem } from '@/lib/core/refusal';
import { msg } from '@/lib/i18n/message';
import type { ChargeIn } from './charge-groups';
import type { threshold } from './charge-fields';
import { entry, priceText, type Entry, type Price, type Words } from './entry';
import type { Cited } from './fields';
import { RK_TYPES, type LineKind, type RkType } from './vocabulary';

/** An entry under the name of the bill line that the charge makes. */
export function lineEntry(words: Words, charge: Cited, kind: LineKind, rest: Partial<Entry>): Entry {
  return entry(charge, { title: words.tariff(`kind.${kind}`), ...rest });
}

export function overrunText(words: Words, { price, multiple }: { price: string; multiple?: string }): string {
  return (multiple ? `${words.f.number(multiple)} × ` : '') + priceText(words, price, 'kW');
}

export function termPrices(words: Words, prices: Partial<Record<RkType, string>>, suffix = ''): Price[] {
  return RK_TYPES.map((type) => ({
    label: words.t('charge.term', { type: words.tariff(`rkType.${type}`) }) + suffix,
    price: priceText(words, prices[type], 'kwMonth'),
  }));
}

export function agreedKwPrice(words: Words, price: string | undefined): Price[] {
  return price ? [{ label: words.t('charge.agreedKw'), price: priceText(words, price, 'kwMonth') }] : [];
}

export function leastRkText({ t, f }: Words, { minRkPercent }: { minRkPercent?: string }): string | undefined {
  return minRkPercent && t('rule.minRk', { percent: f.number(minRkPercent) });
}

export function thresholdText({ t, f }: Words, above: z.output<typeof threshold>): string | undefined {
  return above && t('charge.above', { of: above.of.toUpperCase(), kw: f.number(above.kw), clause: above.clause });
}

export function producerText({ t, tariff, f }: Words, charge: ChargeIn<'producer'>): (string | false)[] {
  const exemptions = charge.exemptions.map((exemption) =>
    exemption === 'small-hydro'
      ? t('charge.smallHydro', { kw: f.number(charge.smallHydroUpToKw) })
      : tariff(`exemption.${exemption}`),
  );
  return [
    t('charge.producerShare', { percent: f.number(charge.sharePercent) }),
    charge.largerOnly.length > 0 &&
      t('charge.largerOnly', { connections: f.list(charge.largerOnly.map((name) => t(`connection.${name}`))) }),
    Boolean(charge.notCharged?.length) &&
      t('charge.notCharged', { connections: f.list(charge.notCharged?.map((name) => t(`connection.${name}`)) ?? []) }),
    exemptions.length > 0 && t('charge.exempt', { exemptions: f.list(exemptions) }),
  ];
}

/** A charge that departs from the usual reading may still carry the words of the usual one. */
export function staleReading({ reading }: Cited, path: string, departs: boolean): Problem[] {
  return reading && departs ? [{ field: `${path}.reading`, message: msg('decisions.editor.check.staleReading') }] : [];
}
