import { SaxesParser } from 'saxes';
import { tableOfRows } from './table';
import type { Sheet } from './workbook';

/** UN/ECE Recommendation 20. */
const UNIT_CODES: Record<string, string> = { KWT: 'kW', KWH: 'kWh', MAW: 'MW', MWH: 'MWh', KVR: 'kVAr', K3: 'kVArh' };
const PERIOD_START = '158';
const PERIOD_END = '159';

interface Line {
  code: string;
  unit: string;
  values: [period: string, value: string][];
}

/** `202605010015CEST` as `2026-05-01T00:15 CEST`. */
const stampOf = (datum: string): string =>
  datum.replace(/^(\d{4})(\d\d)(\d\d)(\d\d)(\d\d)(?:\d\d)?\??/, '$1-$2-$3T$4:$5 ').replace(/ (?=[+-])/, '');

/** A row per period and a column per series. A period that a series repeats gets a row more, so that it is reported. */
function sheetOf(place: string, lines: Line[]): Sheet {
  const headers = [...new Set(lines.map(({ code, unit }) => `${code} [${unit}]`))];
  const rows: string[][] = [];
  const byPeriod = new Map<string, string[]>();
  for (const { code, unit, values } of lines) {
    const column = 2 + headers.indexOf(`${code} [${unit}]`);
    for (const [period, value] of values) {
      let row = byPeriod.get(period);
      if (!row || row[column]) {
        row = [...period.split('|'), ...headers.map(() => '')];
        rows.push(row);
        byPeriod.set(period, row);
      }
      row[column] = value;
    }
  }
  return { name: place, table: tableOfRows([['EIC', place], ['start', 'end', ...headers], ...rows]) };
}

/** An MSCONS message in OKTE's XML, as a sheet per metering point. */
export function readMscons(xml: string): Sheet[] {
  const places = new Map<string, Line[]>();
  const parser = new SaxesParser();
  let fields: Record<string, string> = {};
  let [place, text] = ['', ''];
  let line: Line | undefined;
  parser.on('opentag', () => void (text = ''));
  parser.on('text', (part) => void (text += part));
  parser.on('closetag', ({ name }) => {
    const tag = name.slice(name.indexOf(':') + 1);
    const value = text.trim();
    if (tag === 'PLACE_ID') place = value;
    else if (tag === 'ITEM_NUMBER') {
      line = { code: value, unit: '', values: [] };
      const lines = places.get(place) ?? [];
      places.set(place, lines);
      lines.push(line);
      fields = {};
    } else if (tag === 'MEASURMENT_UNIT_QUALIFIER' && line?.values.length === 0)
      line.unit ||= UNIT_CODES[value] ?? value;
    else if (tag === 'DATUM') fields[fields.DATUMQUALIFIER ?? ''] = stampOf(value);
    else if (tag === 'DATUMQUALIFIER' || tag === 'QUANTITY') fields[tag] = value;
    else if (tag === 'QTY') {
      line?.values.push([`${fields[PERIOD_START] ?? ''}|${fields[PERIOD_END] ?? ''}`, fields.QUANTITY ?? '']);
      fields = {};
    } else if (tag === 'LIN') line = undefined;
  });
  parser.write(xml).close();
  const sheets = [...places].map(([name, lines]) => sheetOf(name, lines));
  return sheets.length > 1 ? sheets : sheets.map(({ table }) => ({ table }));
}
