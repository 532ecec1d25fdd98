import type { Table } from '../file/table';

export const COMMA = 44;
export const POINT = 46;

/** What the numbers read so far have shown about one mark. */
const Seen = { decimal: 1, doubtful: 2, grouping: 4 } as const;
const shifted = (seen: number, mark: number): number => (mark === COMMA ? seen : seen << 3);
/** A whole number from 100 to 999, as "987" would stand beside "1,023". */
const HUNDREDS = 64;

const POWERS = Array.from({ length: 16 }, (_, exponent) => 10 ** exponent);
const SPELLED = /^([-+−]?) ?(\d{1,3}(?:([ '.,])\d{3})(?:\3\d{3})*|\d*)(?:([.,])(\d*))?(e[-+]?\d{1,3})?$/i;

/** Reads numbers however they are spelled, and gathers what tells a decimal mark from a thousands mark. */
export class NumberReader {
  private seen = 0;
  /** The first number that reads either way, such as 1,234. */
  doubt: { row: number; column: number; mark: number } | undefined;
  /** A unit that follows each number of the column being read. */
  suffix = '';

  constructor(
    private readonly table: Table,
    /** The mark known to set off thousands; a doubtful one is otherwise read as decimal. */
    private readonly thousands = 0,
  ) {}

  has(what: keyof typeof Seen, mark: number): boolean {
    return (this.seen & shifted(Seen[what], mark)) !== 0;
  }

  get hasHundreds(): boolean {
    return (this.seen & HUNDREDS) !== 0;
  }

  /** NaN for a cell that is no number. */
  read(row: number, column: number): number {
    const { table } = this;
    const place = table.place(row, column);
    const from = table.bounds[place] as number;
    const to = table.bounds[place + 1] as number;
    if (from === to) return NaN;
    const { text } = table;
    let digits = 0;
    let markAt = -1;
    for (let at = from; at < to; at++) {
      const code = text.charCodeAt(at);
      if (code >= 48 && code <= 57) digits = digits * 10 + (code - 48);
      else if ((code === COMMA || code === POINT) && markAt < 0 && at > from && to - at < 16) markAt = at;
      else return this.readSpelled(row, column);
    }
    if (markAt < 0) {
      if (to - from === 3) this.seen |= HUNDREDS;
      return digits;
    }
    const mark = text.charCodeAt(markAt);
    const decimals = to - markAt - 1;
    if (decimals !== 3 || markAt - from > 3 || text.charCodeAt(from) === 48) this.seen |= shifted(Seen.decimal, mark);
    else if (this.isThousands(row, column, mark)) return digits;
    return digits / (POWERS[decimals] as number);
  }

  private isThousands(row: number, column: number, mark: number): boolean {
    this.seen |= shifted(Seen.doubtful, mark);
    if (!this.doubt || (this.doubt.mark !== mark && mark === COMMA)) this.doubt = { row, column, mark };
    return mark === this.thousands;
  }

  private readSpelled(row: number, column: number): number {
    let cell = this.table.cell(row, column);
    if (this.suffix && cell.endsWith(this.suffix)) cell = cell.slice(0, -this.suffix.length);
    const match = SPELLED.exec(
      cell
        .trim()
        .replace(/\s/g, ' ')
        .replace(/^['=]"?|"$/g, ''),
    );
    if (!match) return NaN;
    const [, sign, whole = '', group, mark, fraction = '', exponent = ''] = match;
    if (whole + fraction === '' || (mark && mark === group)) return NaN;
    const digits = whole.replace(/\D/g, '');
    let value = Number(`${digits}.${fraction}${exponent}`);
    if (mark) this.seen |= shifted(Seen.decimal, mark.charCodeAt(0));
    if (group === ',' || group === '.') {
      const code = group.charCodeAt(0);
      const single = !mark && digits.length <= 6;
      const certain = single && (exponent !== '' || whole.startsWith('0'));
      if (!single) this.seen |= shifted(Seen.grouping, code);
      else if (certain || !this.isThousands(row, column, code)) value = Number(whole.replace(',', '.') + exponent);
    } else if (!mark && digits.length === 3) this.seen |= HUNDREDS;
    return sign && sign !== '+' && value !== 0 ? -value : value;
  }
}
