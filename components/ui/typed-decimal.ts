import type { Locale } from '@/lib/i18n/locale';

/** What someone typed, as a plain decimal string. Text that is no number stays, for the server to name. */
export function readDecimal(typed: string, locale: Locale): string {
  const text = typed.replace(/\s/g, '').replace('−', '-');
  const commaGroups = /^-?[1-9]\d{0,2}(,\d{3})+(\.\d*)?$/.test(text) && (locale === 'en' || text.includes('.'));
  const dotGroups = /^-?[1-9]\d{0,2}(\.\d{3})+,\d*$/.test(text);
  const plain = commaGroups
    ? text.replaceAll(',', '')
    : (dotGroups ? text.replaceAll('.', '') : text).replace(',', '.');
  if (!/^-?(\d+\.?\d*|\.\d+)$/.test(plain)) return typed.trim();
  return plain.replace(/\.$/, '').replace(/^(-?)\./, '$10.');
}

/** A decimal string as the reader writes it, with every digit kept. */
export function showDecimal(value: string, locale: Locale): string {
  const [, whole, fraction] = /^(-?\d+)(?:\.(\d+))?$/.exec(value) ?? [];
  if (whole === undefined) return value;
  const grouped = whole.replace('-', '').length > 4 ? whole.replace(/\B(?=(\d{3})+$)/g, ' ') : whole;
  return fraction === undefined ? grouped : `${grouped}${locale === 'sk' ? ',' : '.'}${fraction}`;
}
