import type { Table } from '../file/table';
import { SERIAL_EPOCH } from '../file/workbook';
import { isYear, monthNamed, spell, whenOf, type When } from './when';
import { fold } from './words';

/** How a date's three numbers are to be taken. A `month` is year, month, 1; its year is 0 if the cell has none. */
export type DateForm = 'none' | 'ymd' | 'month' | 'dotted' | 'open';

export const NO_OFFSET = 9999;

const ZONES: Record<string, number> = {
  z: 0,
  utc: 0,
  gmt: 0,
  cet: 60,
  sec: 60,
  cest: 120,
  selc: 120,
  lsec: 120,
  mez: 60,
  mesz: 120,
};
/** Say which side of a clock change a time is on, and are left out the rest of the year. */
const SEASONS = /^(dst|std|lc|zc|leto|zima)$/;
const isDigit = (code: number): boolean => code >= 48 && code <= 57;
const isDateMark = (code: number): boolean => code >= 45 && code <= 47;

/** The usual spelling of a stamp that has words in it, or only a month. */
function respell(cell: string): string | undefined {
  const text = fold(cell).replace(/^'/, '');
  const year = (digits = '0000'): string => (digits.length === 2 ? `20${digits}` : digits);
  const named = (digits: string | undefined, word = '', rest = ''): string | undefined =>
    monthNamed(word) ? `${year(digits)}-${monthNamed(word)}${rest}` : undefined;
  let match: RegExpExecArray | null;
  if ((match = /^(?:[a-z]+[., ]+)?(\d\d?)[-. /]*([a-z]{3,})[-., /]*(\d{4}|\d\d)\b(.*)$/.exec(text)))
    return named(match[3], match[2], `-${match[1]}${match[4]}`);
  if ((match = /^(?:[a-z]+[., ]+)?([a-z]{3,})\.? (\d\d?),? (\d{4})(.*)$/.exec(text)))
    return named(match[3], match[1], `-${match[2]}${match[4]}`);
  if ((match = /^([a-z]{3,})[-. /']*(\d{4}|\d\d)?$/.exec(text))) return named(match[2], match[1]);
  if ((match = /^(\d{4})[-. /]*([a-z]{3,})$/.exec(text))) return named(match[1], match[2]);
  if ((match = /^(\d\d?)(?:[-/ ]|\. | \/ )(\d{4})$/.exec(text))) return `${match[2]}-${match[1]}`;
  if ((match = /^(\d{4})(\d\d)(\d\d)[t ](\d\d):?(\d\d):?(\d\d)?(.*)$/.exec(text)))
    return `${match.slice(1, 4).join('-')}T${match[4]}:${match[5]}:${match[6] ?? '00'}${match[7]}`;
  // A weekday before the date, a dot in the time, the repeated hour as 2A and 2B, or only unusual spaces and dashes.
  return text
    .replace(/\b(0?[23])[ab](?=:\d\d)|(?<=\b0?[23]:\d\d) ?[ab*]$/g, '$1')
    .replace(/^(po|ut|st|ct|pi|pa|so|ne|mo|tu|we|th|fr|sa|su)[a-z]{0,7}[., ]+(?=\d)/, '')
    .replace(/(\d{4} \d\d?)\.(\d\d)$/, '$1:$2');
}

/** The usual spelling of a date or time that is written as one number. */
function respellNumber(cell: string): string | undefined {
  const digits = /^((?:19|20)\d\d)(\d\d)(?:(\d\d)(?:(\d\d)(\d\d)(\d\d)?)?)?$/.exec(cell);
  if (digits) return digits.slice(1, 4).filter(Boolean).join('-') + (digits[4] ? `T${digits[4]}:${digits[5]}` : '');
  const month = /^(\d\d?)\.((?:19|20)\d\d)$/.exec(cell);
  if (month) return `${month[2]}-${month[1]}`;
  // As a number, October loses its zero.
  if (/^20\d\d\.(0\d|1[012]?)$/.test(cell)) return cell.padEnd(7, '0').replace('.', '-');
  if (/^1\d{9}(\d{3})?$/.test(cell)) return new Date(Number(cell.slice(0, 10)) * 1000).toISOString();
  const serial = /^\d+([.,]\d+)?$/.test(cell) ? Number(cell.replace(',', '.')) : NaN;
  if (!(serial <= 1 || (serial >= 32_874 && serial < 73_051))) return undefined;
  // Text keeps few decimals of a serial time, too few for its seconds.
  const precise = cell.length >= 12;
  const seconds = precise ? Math.round(serial * 86_400) : Math.round(serial * 1440) * 60;
  const text = new Date((seconds - SERIAL_EPOCH * 86_400) * 1000).toISOString();
  if (serial <= 1) return seconds === 86_400 ? '24:00' : text.slice(11, 19);
  return text.slice(0, Number.isInteger(serial) ? 10 : 19);
}

/** Reads a date, a time or both from a cell into its own fields, so that a row allocates nothing. */
export class StampReader {
  form: DateForm = 'none';
  first = 0;
  second = 0;
  third = 0;
  /** Since midnight, up to 24:00; -1 without a time. */
  seconds = -1;
  /** Minutes ahead of UTC. */
  offset = NO_OFFSET;
  /** The second half of a range such as "00:00 - 00:15". */
  until = '';
  /** How many months a `month` covers: 3 for a quarter. */
  months = 1;
  private at = 0;

  constructor(
    private readonly table: Table,
    /** Plain numbers are taken for serial dates, compact dates and Unix times. */
    private readonly numeric = false,
  ) {}

  read(row: number, column: number): boolean {
    const { table } = this;
    const place = table.place(row, column);
    const from = table.bounds[place] as number;
    const to = table.bounds[place + 1] as number;
    if (from === to || to - from > 80) return false;
    if (this.scan(table.text, from, to)) return true;
    const cell = table.cell(row, column);
    if (this.readText((this.numeric ? respellNumber(cell) : undefined) ?? respell(cell) ?? '')) return true;
    return !isYear(cell) && !/^\d+\.\d+$/.test(cell) && this.readWhen(whenOf(cell));
  }

  readWhen(when: When | undefined): boolean {
    if (!when || !this.readText(spell({ ...when, months: 1 }))) return false;
    this.months = when.months;
    return true;
  }

  readText(text: string): boolean {
    return this.scan(text, 0, text.length);
  }

  /** Up to four digits; -1 if there is none. */
  private number(text: string, to: number): number {
    let { at } = this;
    let value = 0;
    const stop = at + 4 < to ? at + 4 : to;
    for (let code; at < stop && isDigit((code = text.charCodeAt(at))); at++) value = value * 10 + (code - 48);
    if (at === this.at) return -1;
    this.at = at;
    return value;
  }

  private take(text: string, to: number, code: number): boolean {
    if (this.at >= to || text.charCodeAt(this.at) !== code) return false;
    this.at++;
    return true;
  }

  private scan(text: string, from: number, to: number): boolean {
    this.at = from;
    this.form = 'none';
    this.seconds = -1;
    this.offset = NO_OFFSET;
    this.until = '';
    this.months = 1;
    let hour = this.number(text, to);
    if (hour < 0 || this.at === to) return false;
    if (isDateMark(text.charCodeAt(this.at))) {
      if (!this.scanDate(text, from, to, hour)) return false;
      // Hungarian dates end with a dot.
      if (this.at < to && this.at - from > 7) this.take(text, to, 46);
      if (this.at === to) return true;
      const afterDate = this.at;
      while (this.take(text, to, 32) || this.take(text, to, 84) || this.take(text, to, 116) || this.take(text, to, 44));
      hour = this.at > afterDate ? this.number(text, to) : -1;
      if (hour < 0) return this.scanRest(text.slice(afterDate, to));
    }
    if (!this.take(text, to, 58)) return false;
    const minute = this.number(text, to);
    const precise = this.take(text, to, 58);
    const second = precise ? this.number(text, to) : 0;
    if (this.take(text, to, 46)) while (this.number(text, to) >= 0);
    this.seconds = hour * 3600 + minute * 60 + second;
    // ČEZ closes a day's total with 24:23:59.
    if (this.seconds === 87_839) this.seconds = 86_400;
    if (minute < 0 || minute > 59 || second < 0 || second > 59 || this.seconds > 86_400) return false;
    if (this.at === to) return true;
    if (this.take(text, to, 43)) return this.scanOffset(text, to);
    if (this.at + 1 === to && this.take(text, to, 90)) this.offset = 0;
    return this.at === to || this.scanRest(text.slice(this.at, to), precise);
  }

  private scanDate(text: string, from: number, to: number, first: number): boolean {
    const yearFirst = this.at - from === 4;
    const mark = text.charCodeAt(this.at++);
    this.take(text, to, 32);
    this.first = first;
    this.second = this.number(text, to);
    if (this.second < 1 || this.second > 31) return false;
    if (this.at === to) {
      this.form = 'month';
      this.third = 1;
      return yearFirst && mark !== 46 && this.second <= 12;
    }
    if (!this.take(text, to, mark)) return false;
    this.take(text, to, 32);
    const thirdAt = this.at;
    this.third = this.number(text, to);
    this.form = yearFirst ? 'ymd' : mark === 46 ? 'dotted' : 'open';
    const length = this.at - thirdAt;
    return length === 2 || length === (yearFirst ? 1 : 4);
  }

  private scanOffset(text: string, to: number): boolean {
    const from = this.at;
    const hours = this.number(text, to);
    if (this.at - from === 4) this.offset = Math.floor(hours / 100) * 60 + (hours % 100);
    else this.offset = hours * 60 + (this.take(text, to, 58) ? this.number(text, to) : 0);
    return this.at === to && hours >= 0 && this.offset <= 840;
  }

  /** What may follow a date or time: AM or PM, a zone, or the end of a range. */
  private scanRest(rest: string, precise = false): boolean {
    const behind = this.form !== 'none' && /^-(0\d|1[0-2]):?(\d\d)$/.exec(rest);
    // "08:00-08:15" is a range, "T08:00:00-05:00" an offset.
    if (
      behind &&
      (precise || (Number(behind[1]) * 3600 + Number(behind[2]) * 60 - this.seconds + 86_400) % 86_400 > 3600)
    ) {
      this.offset = -(Number(behind[1]) * 60 + Number(behind[2]));
      return true;
    }
    const match =
      /^(?:([ap])\.?m\.?|hod\.?|h)? ?\(?([a-z]{1,4})?(?: ?\+(\d\d?):?(\d\d)?)?\)?(?: ?(?:-|az|do|to) ?(\d.*))?$/.exec(
        fold(rest),
      );
    if (!match) return false;
    const [, half, zone, hours, minutes, until = ''] = match;
    if (half && (this.seconds < 3600 || this.seconds >= 13 * 3600)) return false;
    if (half) this.seconds = (this.seconds % 43_200) + (half === 'p' ? 43_200 : 0);
    if (zone && !Object.hasOwn(ZONES, zone) && !SEASONS.test(zone) && !until) return false;
    if (hours) this.offset = Number(hours) * 60 + Number(minutes ?? 0);
    else if (zone) this.offset = ZONES[zone] ?? NO_OFFSET;
    this.until = until;
    return true;
  }
}
