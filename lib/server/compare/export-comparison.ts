import type { View } from '@/lib/compare/view-schema';
import { toXlsx, type Cell, type Sheet } from '@/lib/export/spreadsheet';
import type { Locale } from '@/lib/i18n/locale';
import { asDay, msg, type Message, type MessageKey } from '@/lib/i18n/message';
import { say } from '@/lib/i18n/say';
import type { PricingRequest } from '@/lib/pricing/request';
import { LINE_KINDS, type LineKind } from '@/lib/tariff/vocabulary';
import type { Compared, KeyedOption, PricedPin } from './compare-prices';
import { compareRequest } from './compare-request';
import { tableSheet } from './export-table';
import { pricePins } from './price-pins';
import { pricesName } from './set-up-words';
import { optionLabel, pinLabel, summarise, summarisePin } from './summarise';

const euros = (amount: string | null | undefined): Cell => (amount ? { euros: amount } : null);
const figure = (value: string | null | undefined): Cell => (value ? { number: value } : null);

function comparisonSheets(compared: Compared, pins: PricedPin[], locale: Locale): Sheet[] {
  const { decision, request, options, asEntered } = compared;
  const { point } = request;
  const word = (key: MessageKey, values?: Message['values']): string => say(locale, msg(key, values));
  const prose = (messages: Message[]): string => messages.map((message) => say(locale, message)).join(' ');
  const bills = [
    ...options.flatMap((option) => (option.total === null ? [] : { label: optionLabel(option, locale), bill: option })),
    ...(asEntered ? [{ label: word('compare.rates.asEntered'), bill: asEntered }] : []),
  ];
  const withPins = [...bills, ...pins.map(({ pin, bill }) => ({ label: pinLabel(pin, locale), bill }))];
  const kinds = LINE_KINDS.filter((kind) => bills.some(({ bill }) => bill.byKind[kind]));
  const days = [word('compare.totals.from'), word('compare.totals.to')];
  const notIncluded = word('common.quote.notIncluded');

  const unevaluated = (option: KeyedOption, kind: LineKind): Cell =>
    option.total !== null && option.notEvaluated.includes(kind) ? word('tariff.notEvaluated') : null;

  const facts: Cell[][] = [
    [word('compare.point.operator'), decision.operator.name],
    [word('compare.point.decision'), say(locale, pricesName(decision.number))],
    [word('compare.read.period'), word('compare.sheet.days', { from: asDay(compared.from), to: asDay(compared.to) })],
    [word('compare.point.voltage'), point.voltage],
    [word('compare.point.breaker'), point.breaker],
    [`${word('compare.point.mrk')}, kW`, figure(point.mrkKw)],
    [`${word('compare.point.rk')}, ${point.rk?.amps ? 'A' : 'kW'}`, figure(point.rk?.kw ?? point.rk?.amps)],
    [word('compare.point.rate'), request.rate],
    [word('compare.sheet.currentTotal'), euros(compared.current?.total)],
  ].filter(([, value]) => value);

  const ranking: Cell[][] = [
    [
      ...[
        word('compare.rates.rate'),
        word('compare.sheet.name'),
        word('compare.sheet.standing'),
        word('common.quote.charges'),
        word('compare.sheet.saving'),
      ],
      ...kinds.map((kind) => word(`tariff.kind.${kind}`)),
      word('compare.sheet.reasons'),
    ],
    ...options.map((option) => [
      ...[
        optionLabel(option, locale),
        option.name[locale],
        word(`compare.rates.${option.eligibility}`),
        euros(option.total),
        euros(option.saving),
      ],
      ...kinds.map((kind) => euros(option.total === null ? null : option.byKind[kind]) ?? unevaluated(option, kind)),
      prose(option.reasons),
    ]),
  ];

  return [
    {
      name: word('compare.sheet.rates'),
      rows: [
        ...facts,
        [],
        ...ranking,
        [],
        [word('compare.rates.scope')],
        ...compared.notes.map((note) => [say(locale, note)]),
      ],
    },
    {
      name: word('compare.sheet.periods'),
      rows: [
        [...days, 'kWh', ...withPins.map(({ label }) => label)],
        ...(bills[0]?.bill.periods ?? []).map(({ from, to, kwh }) => [
          from,
          to,
          figure(kwh),
          ...withPins.map(({ bill }) =>
            euros(bill.periods.find((period) => period.from === from && period.to === to)?.total),
          ),
        ]),
        [word('common.total'), null, null, ...withPins.map(({ bill }) => euros(bill.total))],
      ],
    },
    {
      name: word('compare.sheet.lines'),
      rows: [
        [
          word('compare.rates.rate'),
          ...days,
          ...(['item', 'quantity', 'unit', 'price', 'amount', 'source', 'steps'] as const).map((key) =>
            word(`compare.sheet.${key}`),
          ),
        ],
        ...withPins.flatMap(({ label, bill }) =>
          bill.periods.flatMap(({ lines }) =>
            lines.map((line) => [
              ...[
                label,
                line.from,
                line.to,
                [word(`tariff.kind.${line.kind}`), line.point, line.band].filter(Boolean).join(' · '),
              ],
              ...[figure(line.quantity), word(`tariff.unit.${line.unit}`), figure(line.unitPrice), euros(line.amount)],
              ...[word('compare.table.setUp.source', { ...line.source }), prose([...line.steps, ...line.notes])],
            ]),
          ),
        ),
      ],
    },
    {
      name: word('compare.detail.levies'),
      rows: [
        [
          word('compare.rates.rate'),
          word('compare.sheet.item'),
          ...days,
          word('compare.sheet.amount'),
          word('compare.sheet.source'),
        ],
        ...withPins.flatMap(({ label, bill: { levies, vat } }) => [
          ...levies.lines.map(({ kind, from, to, amount, source }) => [
            label,
            word(`tariff.levy.${kind}`),
            from,
            to,
            euros(amount) ?? notIncluded,
            source,
          ]),
          [label, word('tariff.levy.vat'), compared.from, compared.to, euros(vat?.amount) ?? notIncluded, vat?.source],
        ]),
      ],
    },
  ];
}

/** A workbook of the ranking, each period's totals, every line with its explanation, the levies, and the table of `view`. */
export async function exportComparison(
  request: PricingRequest,
  locale: Locale,
  view: View = { pins: [] },
): Promise<{ name: string; bytes: Uint8Array<ArrayBuffer> }> {
  const compared = await compareRequest(request);
  const pins = await pricePins(request, view.pins);
  const priced = pins.filter((pin) => 'bill' in pin);
  const summaries = pins.map((pin) => summarisePin(pin, locale));
  return {
    name: `sadzobnik-${compared.decision.number.replace(/[/:]/g, '-')}-${compared.from}.xlsx`,
    bytes: toXlsx([
      ...comparisonSheets(compared, priced, locale),
      tableSheet(summarise(compared, locale), summaries, view, locale),
    ]),
  };
}
