import { z } from 'zod';
import { isEic } from '@/lib/core/eic';
import { atMostKeys } from '@/lib/core/record-input';
import { columnLetter } from '@/lib/readings/file/table';
import { fold } from '@/lib/readings/table/words';
import { columnNamed, COLUMNS, wordsOf, type Column } from './columns';
import { breakerOf } from './values';

export const MOST_MAPPED = 300;
const LONGEST_KEY = 80;
/** Of a column's filled cells, the share that must look like a guess. */
const LIKE_SHARE = 0.8;

/** What the user has said that headers mean, by `key`. Null: do not read the column. */
export const mappingSchema = atMostKeys(
  MOST_MAPPED,
  z.record(z.string().max(LONGEST_KEY + 10), z.enum(COLUMNS).nullable()),
);
export type Mapping = z.output<typeof mappingSchema>;

export interface SheetColumn {
  key: string;
  place: number;
  letter: string;
  header: string;
  /** Its first value. */
  sample: string;
  column: Column | null;
  /** What settled it: the user, now or at an earlier import; its header; or nothing better than a guess. */
  by: 'user' | 'header' | 'guess';
}

interface Hint {
  header?: RegExp;
  cell?: (text: string) => boolean;
}

const like = (pattern: RegExp) => (text: string) => pattern.test(fold(text));
const isBreaker = like(/^[13] ?[x×*] ?\d+([.,]\d)? ?a?$/);
const isDate = like(/^(\d{1,2}[./] ?\d{1,2}[./] ?\d{2,4}|\d{4}-\d\d-\d\d.*|[2-6]\d{4})$/);

/** The surest first. Where a hint has both, both must hold. */
const HINTS: [Column, Hint][] = [
  ['eic', { cell: (text) => isEic(text.replace(/\s/g, '').toUpperCase()) }],
  ['email', { cell: like(/^\S+@\S+\.\S+/) }],
  ['breaker', { cell: (text) => isBreaker(breakerOf(text)) }],
  ['vatId', { cell: like(/^sk ?\d{10}$/) }],
  ['billing', { header: /faktur|bill/, cell: like(/^(mesac|mesic|stvrtroc|ctvrtlet|rocn|month|quarter|year)/) }],
  ['metering', { cell: like(/^(ims|priebeh.*|mesac.*|stvrtroc.*|rocn.*|monthly|quarterly|yearly)$/) }],
  ['metering', { header: /mer|odpoc|odec|typ/, cell: like(/^[abc]$/) }],
  ['rate', { header: /sad?zb|tarif|rate|produkt/ }],
  ['multiplier', { header: /nasob|konst|koef|prevod|multipl|factor|\bmtp\b/ }],
  [
    'meter',
    { header: /^(?!.*(stav|state|typ|reading)).*(elektromer|merac|meradl|\belm\b|meter|vyrobne|serial|\bv c\b)/ },
  ],
  ['endedOn', { header: /\b(do|to|until|end)\b|koniec|konec|ukonc|odchod/, cell: isDate }],
  ['from', { header: /\b(od|from|since|start)\b|zaciat|zacat|nastup|pripoj|zmluv/, cell: isDate }],
  ['ico', { header: /\bico?\b(?! dph)/ }],
  ['taxId', { header: /\bdic\b/ }],
  ['postcode', { cell: like(/^\d{3} \d\d$/) }],
  ['postcode', { header: /psc|zip|post/, cell: like(/^\d{4,5}$/) }],
  ['street', { header: /ulic|street/ }],
  ['city', { header: /\b(mesto|obec|town|city)\b/ }],
  ['customer', { cell: like(/(s\. ?r\. ?o|a\. ?s|k\. ?s|v\. ?o\. ?s|ltd|gmbh)\.?$/) }],
  [
    'customer',
    {
      header: /najom|najem|odberat|zakazn|firm|klient|partner|subjekt|tenant|customer|client/,
      cell: like(/^(?!.*\d{3}).*[a-z]{2}/),
    },
  ],
  ['customerAddress', { header: /sidlo|adres|address/ }],
  ['point', { header: /objekt|priestor|prevadzk|budov|hala|jednotk|miest|unit|premises|site/, cell: like(/[a-z]/) }],
  ['rate', { cell: like(/^(c\d{1,2}|d\d|x[1-4])([ -][a-z]\d?)?$/) }],
  ['customer', { header: /^(nazov|nazev|meno|name)$/ }],
];

function fits({ header, cell }: Hint, words: string, values: string[]): boolean {
  if (values.length === 0 || (header && !header.test(words))) return false;
  return !cell || values.filter(cell).length >= values.length * LIKE_SHARE;
}

/** What each column that has a header or a value is read as. `samples` are each one's first filled cells. */
export function mapColumns(headers: string[], samples: string[][], mapping: Mapping, guesses: boolean): SheetColumn[] {
  const said = new Map(Object.entries(mapping));
  const words = samples.map((_, place) => wordsOf(headers[place] ?? '').slice(0, LONGEST_KEY));
  const columns = samples.flatMap(([sample = ''], place): SheetColumn[] => {
    const [header = '', own = '', letter] = [headers[place], words[place], columnLetter(place)];
    if (!header && !sample) return [];
    const key = own && words.indexOf(own) === place ? own : `${own}#${letter}`;
    const [chosen, column] = [said.get(key), columnNamed(header) ?? null];
    return [
      {
        key,
        place,
        letter,
        header,
        sample,
        ...(chosen === undefined ? { column, by: 'header' } : { column: chosen, by: 'user' }),
      },
    ];
  });
  if (!guesses) return columns;
  for (const [column, hint] of HINTS) {
    if (columns.some((other) => other.column === column)) continue;
    const open = columns.find(
      (own) => own.by === 'header' && !own.column && fits(hint, words[own.place] ?? '', samples[own.place] ?? []),
    );
    if (open) Object.assign(open, { column, by: 'guess' });
  }
  return columns;
}

/** What to keep for the next import: all that the headers alone would not give. */
export function remember(kept: Mapping, columns: SheetColumn[]): Mapping {
  const settled = columns.filter(({ by, key }) => by !== 'header' && !key.startsWith('#'));
  const earlier = Object.entries(kept).filter(([key]) => !settled.some((own) => own.key === key));
  return Object.fromEntries(
    [...earlier, ...settled.map(({ key, column }) => [key, column] as const)].slice(-MOST_MAPPED),
  );
}
