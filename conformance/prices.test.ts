import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, it } from 'vitest';
import cases from '@/lib/pricing/cases.json';
import { wholeDecisions } from '@/test/shipped';

const shared = (...path) => readFileSync(join(import.meta.dirname, '../../shared', ...path), 'utf8');

/** The decision's text with decimal points, no thousands spaces and no bold marks. Then the scan's misprints in band limits. */
const textOf = (number) =>
  shared('decisions', `${number.replaceAll('/', '-')}.txt`)
    .replace(/(\d),(\d)/g, '$1.$2')
    .replace(/(?<![\d.])(\d{1,3}) (\d{3})(?![\d.])/g, '$1$2')
    .replaceAll('**', '')
    .replace(/xx/gi, 'x')
    .replaceAll('Zza', 'za')
    .replace('3X603', '3X63');

/** A pattern in which each interpolated figure must stand as a whole number. */
const where = (parts, ...figures) =>
  new RegExp(
    String.raw(
      parts,
      ...figures.map((figure) =>
        /^[\d.]+$/.test(figure) ? `(?<![\\d])${String(figure).replace('.', '\\.')}(?!\\.?\\d)` : figure,
      ),
    ),
    'mi',
  );

/** Takes a figure out of a copy of the decision, so that whatever is left over has not been checked. */
function take(owner, key) {
  const value = owner[key];
  owner[key] = undefined;
  return value;
}
const takeTerms = (prices) => ['12m', '3m', '1m'].map((term) => take(prices, term).replace('.', '\\.')).join('\\t');

/** From a rate's heading to the next one. */
function sectionOf(text, code) {
  const [, section] = text.split(new RegExp(`^[# ]*(?:\\d+\\. )?${code} - `, 'm'));
  return section.split(/^[# ]*(?:\d+\. )?C\d+ - |^\W*(?:2\.3|VIII|III)\. /m)[0];
}

function* breakerTable(charge) {
  const single = take(charge, 'singlePhaseUpToAmps');
  const limits = charge.bands.map((band) => take(band, 'upToAmps'));
  for (const [index, band] of charge.bands.entries()) {
    const [from, to] =
      index === 0 ? [`3x${limits[0]}`, `1x${single}`] : [`3x${limits[index - 1]}`, `3x${limits[index]}`];
    yield where`${from} ?A.* ${to} ?A.*${take(band, 'price')} €(?!/)`;
  }
  yield where`3x${limits.at(-1)} ?A ?za.*${take(charge, 'perAmpThreePhase')} ?€/A`;
  yield where`1x${single} ?A ?za.*${take(charge, 'perAmpSinglePhase')} ?€/A`;
  if (charge.perKw) yield where`${take(charge, 'perKw')} €/kW`;
}

/** Rates in sections of their own: 0107, 0276 and 0177. */
function* inSection(charge, code, text) {
  const section = sectionOf(text, code);
  if (charge.mechanism === 'breaker-table') {
    for (const pattern of breakerTable(charge)) yield [section, pattern];
  } else if (charge.mechanism === 'unmetered') {
    yield [
      section,
      where`${take(charge.perStep, 'price')} € mesačne za každých aj začatých ${take(charge.perStep, 'watts')} W`,
    ];
    yield [section, where`${take(charge, 'perPoint')} € mesačne za každé nemerané`];
  } else if (charge.clause.startsWith('Odôvodnenie')) {
    const table = text.split(`\n${code}\t2017\t2018`)[1].split('\n\n')[0];
    for (const band of ['vt', 'nt']) yield [table, where`- ${band}\t[\d.]+\t${take(charge, band)}`];
  } else if (charge.mechanism === 'energy') yield [section, where`${take(charge, 'price')} €(/MWh|\.)`];
  else yield [section, where`${take(charge, 'vt')} €(/MWh\t|\s[^€]*)${take(charge, 'nt')} €(/MWh|\.)`];
}

/** Rates in rows of a common table: 0198 and 0375. */
function inRow(charge, code) {
  const row = { 'C2-X3': 'Sadzba C2-X3', C11: 'C11 sadzba' }[code] ?? `${code.replace('X3-', '')}\\t`;
  const price = () => take(charge, 'price');
  const ofVsd = code.startsWith('X3-');
  switch (charge.mechanism) {
    case 'point-fee':
      return [where`${row}[^\t]*\t${price()}`];
    case 'per-ampere':
      return ofVsd
        ? [where`${row}([^\t]*\t){2}${price()}`]
        : [where`${price()} \[€/A`, where`${take(charge, 'perKw')} \[€/kW`];
    case 'rk-terms':
      return [where`^${row}.*\t${takeTerms(charge.perKw)}$`];
    case 'rk-flat':
      return [
        where`^${row}.*${take(charge, 'perKw')}`,
        where`sezónnym odberom elektriny je ${take(charge, 'minRkPercent')} %`,
      ];
    case 'energy':
      return [
        ofVsd ? where`${row}.*\t${price()}\t[\d.]+$` : where`${row}(?:(?!bez strát)[^])*bez strát[^\t]*\t${price()}`,
      ];
    case 'losses':
      return [ofVsd ? where`${row}.*\t${price()}$` : where`${row}(?:(?!za straty)[^])*za straty[^\t]*\t${price()}`];
    case 'unmetered':
      return charge.perStep
        ? [
            where`${take(charge.perStep, 'price')} €/${take(charge.perStep, 'watts')}W/mesiac alebo ${take(charge, 'perPoint')}€`,
          ]
        : [where`Mesačný poplatok\t${take(charge, 'perPoint')}`];
    case 'power-factor-share':
      return [where`${take(charge, 'energySharePercent')} % podielu.*sadzbe ${code}[,.]`];
  }
}

/** Charges that the text states once. */
function stated(charge, voltage) {
  const of = (key, owner = charge) => take(owner, key);
  const multiple = (owner, key = 'multiple') => ({ 5: '(päť|5-)násob', 15: '(pätnásť |15-)násob' })[take(owner, key)];
  const above = () => (charge.above ? [where`(vyššou ako|nepresahujúcou) ${of('kw', charge.above)} kW`] : []);
  const producer = () => [
    where`vo výške ${of('sharePercent')} %`,
    where`výkonom do ${of('smallHydroUpToKw') / 1000} MW`,
  ];
  switch (charge.mechanism) {
    case 'losses':
      return [where`^NN?\s.*${of('price')}$`];
    case 'overrun-per-kw':
      return ['rk', 'mrk']
        .filter((limit) => charge[limit])
        .map((limit) =>
          charge[limit].multiple
            ? where`prekročeniu ${limit} [^.]*(s\.r\.o\. )?[^.]*${multiple(charge[limit])}ok tarify ${of('price', charge[limit])}`
            : where`Prekročenie ${limit} za každý.*\t${of('price', charge[limit])}`,
        );
    case 'uncontracted-export':
      return [where`${multiple(charge)}ok tarify ${of('price')}`];
    case 'overrun-per-ampere':
      return [
        where`prekročenia hodnoty MRK na.* ${multiple(charge, 'mrkMultiple')}`,
        where`prekročenia rezervovanej kapacity nad.* ${multiple(charge, 'rkMultiple')}`,
      ];
    case 'overrun-flat':
      return [where`${multiple(charge)}ok mesačnej platby za príkon`];
    case 'power-factor-bands':
      return [
        where`^NN\t${of('k1')}`,
        where`ceny ${of('lossPrice')} €/MWh`,
        where`menší ako ${of('minBandPercent')}%`,
        ...above(),
      ];
    case 'power-factor-components':
      return [
        where`účinníka je ${of('energyPrice')} €/MWh`,
        where`za prenos \(${of('transmissionPrice')} €/MWh`,
        ...above(),
      ];
    case 'reactive-supply':
      return [
        where`(${charge.unit} dodávky jalovej|dodávke kapacit).*${of('price')} €(/${charge.unit}|\.)`,
        ...above(),
      ];
    case 'second-feeder-tiered': {
      const limit = of('limitKw');
      return [
        where`na ${voltage}\t.*do ${limit} kW.*\t${takeTerms(charge.perKw)}\n.*nad ${limit} kW\t+${takeTerms(charge.perKwAbove)}`,
      ];
    }
    case 'second-feeder-share':
      return [
        where`vedenie určí vo výške ${of('percent')} %`,
        where`porušenia zákazu.*${of('bothFeedersPercent')}% z tarify`,
      ];
    case 'producer-per-kw':
      return [
        voltage === 'NN'
          ? where`vo výške ${of('price')} €/kW/mesiac`
          : where`${of('price')} €/kW/mesiac pri pripojení na ${voltage}`,
        where`Prekročenie MRK za každý.*\t${of('overrunPrice')}`,
        where`ako ${of('percent', charge.powerFactorFloor)} % z hodnoty RK.* ${of('hours', charge.powerFactorFloor)} hodinami`,
        ...producer(),
      ];
    case 'producer-per-ampere':
      return [
        where`${multiple(charge, 'overrunMultiple')}ku tarify za rezervovanú kapacitu ${of('price')} EUR/A`,
        ...producer(),
      ];
    case 'seasonal-settlement':
      return [
        where`najmenej ${of('minSharePercent')} % množstva`,
        where`minimálne však ${of('minRkPercent')} % hodnoty MRK`,
      ];
  }
}

function* tables({ powerFactorTable, regimes: { transformer } }) {
  for (const row of powerFactorTable?.rows ?? []) {
    const [limit, cos, surcharge] = ['upToTg', 'cos', 'surcharge'].map((key) => take(row, key));
    const cosPattern = `${Number(cos)}0?`;
    yield limit
      ? where`- ?${limit}\t${cosPattern}\t${surcharge === '0' ? '-' : surcharge}`
      : where`(ako |< |než\t)${cosPattern}\t${surcharge}`;
  }
  if (!transformer) return;
  for (const [index, { rows }] of transformer.noLoad.columns.entries())
    for (const row of rows) yield where`^${take(row, 'kva')}${`(\\t[\\d-]+){${index}}`}\t${take(row, 'kvarh')}`;
  for (const row of transformer.capacitors.rows)
    yield where`^${[...new Set([take(row, 'fromKva'), take(row, 'toKva')])].join(' - ')}\t\d+ \(\d+\)\t${take(row, 'minAmps')} -`;
}

const leftOver = (value, path = '') =>
  typeof value === 'object'
    ? Object.entries(value).flatMap(([key, item]) => leftOver(item, `${path}.${key}`))
    : typeof value === 'string' && /^[\d.]+$/.test(value) && !path.endsWith('.clause') && !path.includes('primaryKv')
      ? [path]
      : [];

describe.each(wholeDecisions)('$number', (shipped) => {
  const text = textOf(shipped.number);

  it('has every stored price in its row of the text', () => {
    const decision = structuredClone(shipped);
    const anywhere = (patterns) => patterns.map((pattern) => [text, pattern]);
    const voltageOf = (code) => decision.rates.find((rate) => rate.code === code).voltage;
    const checks = [
      ...decision.rates.flatMap(({ code, voltage, charges }) =>
        charges.flatMap((charge) =>
          decision.family === 'SSD'
            ? [...inSection(charge, code, text)]
            : anywhere(inRow(charge, code) ?? stated(charge, voltage)),
        ),
      ),
      ...decision.sharedCharges.flatMap(({ rates, charge }) => anywhere(stated(charge, voltageOf(rates[0])))),
      ...anywhere([...tables(decision)]),
    ];
    expect(checks.filter(([passage, pattern]) => !pattern.test(passage)).map(([, pattern]) => pattern.source)).toEqual(
      [],
    );
    const { noLoad, capacitors } = decision.regimes.transformer ?? {};
    const priced = [
      decision.rates.map(({ charges }) => charges),
      decision.sharedCharges,
      decision.powerFactorTable,
      noLoad?.columns,
      capacitors?.rows,
    ];
    expect(leftOver(priced)).toEqual([]);
  });

  it('leaves out no rate, breaker band or power-factor row of the text', () => {
    const [operative] = text.split(/^\W*Od[oô]vodnenie/m);
    const charges = shipped.rates.flatMap((rate) => rate.charges);
    const count = (pattern) => operative.match(pattern)?.length ?? 0;
    expect(count(/^\S+ (nad|do) [13]x.*€/gim)).toBe(
      charges.flatMap(({ bands }) => (bands ? [...bands, 3, 1] : [])).length,
    );
    expect(count(/^[# ]*(\d+\. )?C\d+ - |^X[12]\S*\t|\) Sadzba C|\tC\d+\t/gm)).toBe(shipped.rates.length);
    expect(count(/\d\.\d{3} ?- ?\d\.\d{3}\t/g)).toBe(shipped.powerFactorTable?.rows.slice(1).length ?? 0);
  });
});

it('the worked quotes in the project are the shared ones', () => {
  expect(cases).toEqual(JSON.parse(shared('cases.json')));
});
