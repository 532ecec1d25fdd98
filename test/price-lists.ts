/** Invented price lists of one page, in the layouts that operators print. No figure in them is a real price. */
const table = (rows: string[][]) => rows.map((row) => row.join('\t')).join('\n');

export interface SampleList {
  text: string;
  /** Every price, as `rate key value/unit`, then the levies. */
  prices: string[];
}

const ONE_RATE = ['C2-X3 perAmpEachPhase 0.2310/A', 'C2-X3 energy 0.027150/kWh', 'C2-X3 losses 0.011020/kWh'];
const ONE_RATE_MWH = ['C2-X3 perAmpEachPhase 0.2310/A', 'C2-X3 energy 27.150/MWh', 'C2-X3 losses 11.020/MWh'];

export const PRICE_LISTS: Record<string, SampleList> = {
  'labelled lines with leaders': {
    text: `Vzorový areál, s.r.o., Skúšobná 1, 900 01 Vzorovo, IČO: 12 345 679
CENNÍK DISTRIBÚCIE ELEKTRINY
platný od 1. 1. 2026 do 31. 12. 2026 podľa rozhodnutia ÚRSO č. 9901/2026/E

Sadzba C2-X3 (odberné miesta na NN mimo domácností)
Tarifa za výkon (za 1 A a fázu) .......... 0,2310 €/A/mesiac
Tarifa za distribúciu elektriny bez strát vrátane prenosu .......... 0,027150 €/kWh
Tarifa za straty pri distribúcii elektriny .......... 0,011020 €/kWh

Ostatné platby
Prekročenie rezervovanej kapacity .......... 34,5000 €/kW
Prekročenie maximálnej rezervovanej kapacity .......... 103,5000 €/kW
Nevyžiadaná dodávka jalovej elektriny .......... 0,0171 €/kVArh
Tarifa za systémové služby .......... 11,1000 €/MWh
Tarifa za prevádzkovanie systému .......... 14,2000 €/MWh
Odvod do Národného jadrového fondu .......... 3,30 €/MWh

Ceny sú uvedené bez DPH. K cenám sa účtuje DPH 23 %.`,
    prices: [
      ...ONE_RATE,
      ...['C2-X3 rkOverrun 34.5000/overKw', 'C2-X3 mrkOverrun 103.5000/overKw', 'C2-X3 reactive 0.0171/kVArh'],
      ...['tss 11.1000', 'tps 14.2000', 'nuclear-fund 3.30', 'vat 23'],
    ],
  },

  'a unit column, with and without VAT': {
    text: `Cenník za distribúciu elektriny na rok 2026
Miestna distribučná sústava Vzorový park a.s., sadzba C2-X3

${table([
  ['Položka', 'MJ', 'Cena bez DPH', 'Cena s DPH'],
  ['Pevná zložka tarify za distribúciu', '€/A/mes.', '0,2310', '0,2841'],
  ['Variabilná zložka tarify za distribúciu', '€/MWh', '27,150', '33,395'],
  ['Tarifa za distribučné straty', '€/MWh', '11,020', '13,555'],
  ['Platba za systémové služby', '€/kWh', '0,011100', '0,013653'],
  ['Silová elektrina', '€/MWh', '131,00', '161,13'],
])}`,
    prices: [...ONE_RATE_MWH, 'tss 11.100'],
  },

  'ZSD, with merged cells': {
    text: `Cenník distribúcie elektriny, región Západoslovenská distribučná (vymyslené ceny)
Platnosť: 01.01.2026 – 31.12.2026

Odberné miesta pripojené na VN
${table([
  ['Sadzba', 'Tarifa', 'Zložka tarify za prácu', 'Zložka tarify za výkon', '', ''],
  ['', '', '[€/kWh]', '12-mesačná RK [€/kW/mesiac]', '3-mesačná RK [€/kW/mesiac]', 'mesačná RK [€/kW/mesiac]'],
  ['X2', 'za distribúciu bez strát', '0,010400', '4,7100', '5,5400', '6,3700'],
  ['', 'za straty', '0,004600', 'X', 'X', 'X'],
])}

Odberné miesta pripojené na NN
${table([
  [
    'Sadzba',
    'Tarifa za distribúciu [€/kWh]',
    'Tarifa za straty [€/kWh]',
    'Tarifa za výkon [€/A/mesiac]',
    'Tarifa za výkon [€/kW/mesiac]',
  ],
  ['C2-X3', '0,027150', '0,011020', '0,2310', '1,0040'],
  ['C11', '0,047300', '0,011020', 'X', 'X'],
])}
Pri trojfázovom ističi sa tarifa vynásobí trojnásobkom jeho ampérickej hodnoty.

Sadzba C9 (nemeraný odber)
Paušálna platba za odberné miesto 1,3900 €/mesiac`,
    prices: [
      ...['X2 term:12m 4.7100/kW', 'X2 term:3m 5.5400/kW', 'X2 term:1m 6.3700/kW'],
      ...['X2 energy 0.010400/kWh', 'X2 losses 0.004600/kWh'],
      ...ONE_RATE.toSpliced(1, 0, 'C2-X3 perKw 1.0040/kW'),
      ...['C11 energy 0.047300/kWh', 'C11 losses 0.011020/kWh', 'C9 point 1.3900/month'],
    ],
  },

  'SSD, a row for each rate': {
    text: `Cenník distribúcie elektriny pre podnikateľov, región Stredoslovenská distribučná (vymyslené ceny)
účinný od 1. januára 2026 do 31. decembra 2026

${table([
  ['Sadzba', 'Popis', 'Platba za príkon', '', 'Platba za distribúciu', ''],
  ['', '', '€/A/mesiac', '€/kW/mesiac', 'VT/JT €/MWh', 'NT €/MWh'],
  ['C1', 'jednopásmová', '0,0700', '0,3204', '61,20', ''],
  ['C2', 'jednopásmová', '0,1200', '0,5492', '54,30', ''],
  ['C4', 'dvojpásmová, NT 8 hodín', '0,1700', '0,7780', '64,80', '5,70'],
  ['C8', 'tepelné čerpadlo, NT 22 hodín', '0,4300', '1,9680', '70,10', '12,60'],
  ['C10', 'verejné osvetlenie', '0,0650', '0,2975', '38,40', ''],
])}

Tarifa za straty pri distribúcii elektriny na NN: 12,4500 €/MWh

Tarifa za prevádzkovanie systému:
pásmo 1 (do 1 GWh vrátane) 14,2000 €/MWh
pásmo 2 (nad 1 GWh do 100 GWh vrátane) 10,6000 €/MWh
pásmo 3 (nad 100 GWh) 1,0600 €/MWh

Domácnosti
D1 za distribúciu 41,00 €/MWh`,
    prices: [
      ...[
        ['C1', '0.0700', '0.3204', 'energy 61.20'],
        ['C2', '0.1200', '0.5492', 'energy 54.30'],
        ['C4', '0.1700', '0.7780', 'vt 64.80', 'nt 5.70'],
        ['C8', '0.4300', '1.9680', 'vt 70.10', 'nt 12.60'],
        ['C10', '0.0650', '0.2975', 'energy 38.40'],
      ].flatMap(([code, amp, kw, ...energy]) => [
        `${code} perAmpEachPhase ${amp}/A`,
        `${code} perKw ${kw}/kW`,
        ...[...energy, 'losses 12.4500'].map((price) => `${code} ${price}/MWh`),
      ]),
      'tps 14.2000 to 1000, 10.6000 to 100000, 1.0600',
    ],
  },

  'VSD, with a group of codes': {
    text: `Cenník distribúcie elektriny na rok 2026, región Východoslovenská distribučná (vymyslené ceny)

${table([
  [
    'Názov',
    'Sadzba',
    'Platba za odberné miesto',
    'Tarifa za prístup',
    'Tarifa za distribúciu',
    'Tarifa za distribučné straty',
  ],
  ['', '', '€/mesiac', '€/A/mesiac', '€/kWh', '€/kWh'],
  ['X3', 'C2', 'x', '0,7100', '0,0342', '0,012300'],
  ['', 'C11', '36,0000', '1,9200', '0,0221', '0,012300'],
])}
Tarify platia pre trojfázový istič.`,
    prices: [
      ...['X3-C2 perAmp 0.7100/A', 'X3-C2 energy 0.0342/kWh', 'X3-C2 losses 0.012300/kWh'],
      ...['X3-C11 point 36.0000/month', 'X3-C11 perAmp 1.9200/A', 'X3-C11 energy 0.0221/kWh'],
      'X3-C11 losses 0.012300/kWh',
    ],
  },

  'a column for each rate': {
    text: `Vzorová teplárenská, a.s. (SSD) – ceny za distribúciu elektriny v roku 2026

${table([
  ['Tarifa', 'Jednotka', 'C2', 'C5'],
  ['Za istič (za každú fázu)', 'EUR/A', '0.1200', '0.2500'],
  ['Distribúcia VT', 'EUR/MWh', '54.30', '56.90'],
  ['Distribúcia NT', 'EUR/MWh', '-', '5.70'],
  ['Straty', 'EUR/MWh', '12.45', '12.45'],
])}`,
    prices: [
      ...['C2 perAmpEachPhase 0.1200/A', 'C2 energy 54.30/MWh', 'C2 losses 12.45/MWh'],
      ...['C5 perAmpEachPhase 0.2500/A', 'C5 vt 56.90/MWh', 'C5 nt 5.70/MWh', 'C5 losses 12.45/MWh'],
    ],
  },

  'a letter in sentences': {
    text: `Vážený nájomca,

od 1.1.2026 do 31.12.2026 vám budeme distribúciu elektriny účtovať takto.
Sadzba C2-X3:
Platba za istič je 0,2310 € za ampér a fázu mesačne.
Účtujeme 27,150 €/MWh za distribúciu a 11,020 €/MWh za straty.
Ceny sú bez DPH.`,
    prices: ONE_RATE_MWH,
  },

  'VN alone, per MW, beside last year': {
    text: `Cenník na rok 2026 pre odberné miesta na vysokom napätí (VN), región SSD

${table([
  ['Tarifa', 'Rok 2025', 'Rok 2026'],
  ['Ročná rezervovaná kapacita (€/MW/mesiac)', '5 600,00', '5 812,40'],
  ['Štvrťročná rezervovaná kapacita (€/MW/mesiac)', '6 700,00', '6 974,90'],
  ['Mesačná rezervovaná kapacita (€/MW/mesiac)', '7 800,00', '8 137,40'],
  ['Distribúcia vrátane prenosu (€/MWh)', '8,10', '8,45'],
  ['Straty (€/MWh)', '4,90', '4,15'],
])}`,
    prices: [
      ...['X2 term:12m 5.81240/kW', 'X2 term:3m 6.97490/kW', 'X2 term:1m 8.13740/kW'],
      ...['X2 energy 8.45/MWh', 'X2 losses 4.15/MWh'],
    ],
  },
};
