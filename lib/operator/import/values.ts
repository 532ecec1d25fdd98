import { dec } from '@/lib/core/decimal';
import { msg, type Message } from '@/lib/i18n/message';
import type { Table } from '@/lib/readings/file/table';
import { NumberReader } from '@/lib/readings/table/numbers';
import { StampReader } from '@/lib/readings/table/stamp';

// A cell as text, a day or a number, spelled our way; or why it is none.

export function textOf(table: Table, row: number, place: number): string {
  const text = table.cell(row, place);
  return (table.separator ? text.replaceAll('""', '"') : text)
    .replace(/^="(.*)"$/, '$1')
    .replace(/^'(?=[=+\-@\d])/, '')
    .replace(/\s+/g, ' ')
    .normalize('NFC');
}

/** Reads the days of a sheet. Whether 1/2/2026 is in February only its other dates can tell. */
export function dayReader(
  table: Table,
  rows: number[],
  places: number[],
): (row: number, place: number) => string | Message {
  const stamp = new StampReader(table, true);
  const orders = new Set<'dayFirst' | 'monthFirst'>();
  for (const row of rows)
    for (const place of places)
      if (stamp.read(row, place) && stamp.form === 'open' && Math.max(stamp.first, stamp.second) > 12)
        orders.add(stamp.first > 12 ? 'dayFirst' : 'monthFirst');
  return (row, place) => {
    const value = table.cell(row, place);
    if (!stamp.read(row, place) || stamp.form === 'none' || stamp.form === 'month' || stamp.seconds > 0)
      return msg('operator.import.notDay', { value });
    const { form, first, second, third } = stamp;
    if (form === 'open' && first !== second && orders.size !== 1) return msg('operator.import.doubtfulDay', { value });
    const year = third < 100 ? third + (third < 90 ? 2000 : 1900) : third;
    const monthFirst = form === 'open' && orders.has('monthFirst');
    const parts = form === 'ymd' ? [first, second, third] : monthFirst ? [year, first, second] : [year, second, first];
    return parts.map((part) => String(part).padStart(2, '0')).join('-');
  };
}

export function numberOf(table: Table, row: number, place: number, unit: string): string | Message {
  const reader = new NumberReader(table);
  const value = table.cell(row, place);
  reader.suffix = unit;
  const number = reader.read(row, place);
  if (Number.isNaN(number)) return msg('input.notNumber', { value });
  return reader.doubt && table.separator ? msg('operator.import.doubtfulNumber', { value }) : String(number);
}

/** Also as `x40`, or as the ratio of current transformers, `200/5 A`. */
export function multiplierOf(table: Table, row: number, place: number): string | Message {
  const text = table.cell(row, place).replace(/\s/g, '');
  const [, primary, secondary] = /^(?:MTP)?(\d+)A?\/([15])A?$/i.exec(text) ?? [];
  if (primary && secondary) return dec(primary).div(secondary).toFixed();
  return /^[x×*](\d+)$/i.exec(text)?.[1] ?? /^(\d+)[x×]$/i.exec(text)?.[1] ?? numberOf(table, row, place, '');
}

/** Also as it is marked, `B63/3` or `3x63 A char. B`, or by its phases, `3f 63 A`. Anything else stays as it is. */
export function breakerOf(text: string): string {
  const bare = text.replace(/\s/g, '').toLowerCase();
  const { phases, amps } =
    [
      /^[bcd](?<amps>\d+)a?\/(?<phases>[13])p?$/,
      /^(?<amps>\d+)a?[bcd]\/(?<phases>[13])p?$/,
      /^(?<amps>\d+)a[/,]?(?<phases>[13])[fp]$/,
      /^(?<phases>[13])[fp][/,]?[bcd]?(?<amps>\d+)a?$/,
      /^(?<phases>[13])[x×*][bcd](?<amps>\d+)a?$/,
      /^(?<phases>[13])[x×*](?<amps>\d+)a?[/,]?(char\.?)?[bcd]$/,
    ]
      .map((form) => form.exec(bare)?.groups)
      .find(Boolean) ?? {};
  return phases && amps ? `${phases}x${amps}` : text;
}
