/** Sheets as accountants keep them, with invented values. Each right result is worked out from the sheet by itself. */
export type Cell = string | number | Date | null;
export interface Ledger {
  name: string;
  text?: string;
  sheets?: { name: string; rows: Cell[][]; merges?: string[] }[];
  /** The questions that it may get, with their true answers, and what the user corrects afterwards. */
  answers?: Record<string, string>;
  options?: { stamp: 'end' };
  /** By month, or by "from..to" for a longer period. `null` means that the field is absent. */
  right: Record<string, Record<string, string | null>>;
}

const day = (text: string): Date => new Date(`${text}T00:00:00Z`);
const kwh = (year: number, first: number, ...values: number[]): Ledger['right'] =>
  Object.fromEntries(
    values.map((value, i) => [`${year}-${String(first + i).padStart(2, '0')}`, { kwh: String(value) }]),
  );

export const LEDGERS: Ledger[] = [
  {
    name: 'evidencia-energii.csv',
    text: `Vzorová pekáreň s.r.o.;;;;;;
Evidencia energií za rok 2025;;;;;;
;;;;;;
Mesiac;El. energia;;Zemný plyn;;Voda;
;kWh;EUR;m3;EUR;m3;EUR
Január;6 412;1 346,52;1 830;1 464,00;42;117,60
Február;5 988;1 257,48;1 702;1 361,60;39;109,20
Marec;6 120;1 285,20;1 455;1 164,00;44;123,20
Apríl;5 731;1 203,51;980;784,00;41;114,80
SPOLU;24 251;5 092,71;5 967;4 773,60;166;464,80`,
    right: kwh(2025, 1, 6412, 5988, 6120, 5731),
  },
  {
    name: 'kniha-faktur.csv',
    text: `Por. č.;Číslo faktúry;Dátum vystavenia;Splatnosť;Fakturované obdobie;Množstvo v kWh;Základ dane;DPH 23 %;Celkom s DPH
1;7250011842;06.02.2025;20.02.2025;01.01.2025 - 31.01.2025;3184;604,96;139,14;744,10
2;7250023317;07.03.2025;21.03.2025;01.02.2025 - 28.02.2025;2907;552,33;127,04;679,37
3;7250035560;07.04.2025;22.04.2025;01.03.2025 - 31.03.2025;3011;572,09;131,58;703,67
4;7250047102;08.05.2025;22.05.2025;01.04.2025 - 30.04.2025;2650;503,50;115,81;619,31`,
    right: kwh(2025, 1, 3184, 2907, 3011, 2650),
  },
  {
    name: 'odecty-vt-nt.xlsx',
    sheets: [
      {
        name: 'Odečty',
        merges: ['A1:F1', 'A3:A4', 'B3:C3', 'D3:F3'],
        rows: [
          ['Odečty elektroměru – dílna'],
          [],
          ['Datum odečtu', 'Stav elektroměru', null, 'Spotřeba v kWh'],
          [null, 'VT', 'NT', 'VT', 'NT', 'celkem'],
          [day('2024-12-31'), 18420, 40211],
          [day('2025-01-31'), 18935, 42090, 515, 1879, 2394],
          [day('2025-02-28'), 19401, 43712, 466, 1622, 2088],
          [day('2025-03-31'), 19899, 44950, 498, 1238, 1736],
          ['Celkem', null, null, 1479, 4739, 6218],
        ],
      },
    ],
    right: {
      '2025-01': { kwh: '2394', ntKwh: '1879' },
      '2025-02': { kwh: '2088', ntKwh: '1622' },
      '2025-03': { kwh: '1736', ntKwh: '1238' },
    },
  },
  {
    name: 'budget-vs-actual.csv',
    text: `Utilities FY2025 - Sample Plant,,,,,
Month,Budget kWh,Actual kWh,Variance,Variance %,Cost (EUR)
Jan-25,"52,000","54,310","2,310",4.4%,"9,775.80"
Feb-25,"50,000","48,902","-1,098",-2.2%,"8,802.36"
Mar-25,"51,000","51,777",777,1.5%,"9,319.86"
Apr-25,"47,000","45,120","-1,880",-4.0%,"8,121.60"
YTD,"200,000","200,109",109,0.1%,"36,019.62"`,
    right: kwh(2025, 1, 54310, 48902, 51777, 45120),
  },
  {
    name: 'mesiace-v-stlpcoch.xlsx',
    sheets: [
      {
        name: '2025',
        rows: [
          ['Prehľad nákladov na elektrinu 2025'],
          ['Položka', 'MJ', 'jan', 'feb', 'mar', 'apr', 'máj', 'Spolu'],
          ['Spotreba VT', 'kWh', 2210, 2045, 2133, 1870, 1794, 10052],
          ['Spotreba NT', 'kWh', 840, 799, 812, 655, 601, 3707],
          ['Spotreba spolu', 'kWh', 3050, 2844, 2945, 2525, 2395, 13759],
          ['Fakturované', '€', 640.5, 597.24, 618.45, 530.25, 502.95, 2889.39],
        ],
      },
    ],
    right: {
      '2025-01': { kwh: '3050', ntKwh: '840' },
      '2025-02': { kwh: '2844', ntKwh: '799' },
      '2025-03': { kwh: '2945', ntKwh: '812' },
      '2025-04': { kwh: '2525', ntKwh: '655' },
      '2025-05': { kwh: '2395', ntKwh: '601' },
    },
  },
  {
    name: 'porovnanie-rokov.csv',
    text: `Spotreba elektrickej energie v kWh;;;
Mesiac;2024;2025;Rozdiel
január;1520;1610;90
február;1433;1398;-35
marec;1391;1452;61
apríl;1204;1187;-17
Spolu;5548;5647;99`,
    right: { ...kwh(2024, 1, 1520, 1433, 1391, 1204), ...kwh(2025, 1, 1610, 1398, 1452, 1187) },
  },
  {
    name: 'konstanta-a-rozdiel.csv',
    text: `Dátum;Predchádzajúci stav;Aktuálny stav;Rozdiel;Konštanta;Spotreba;Cena/kWh;Suma
31.1.2025;4410,2;4533,7;123,5;60;7410;0,172;1274,52
28.2.2025;4533,7;4648,9;115,2;60;6912;0,172;1188,86
31.3.2025;4648,9;4769,0;120,1;60;7206;0,172;1239,43
30.4.2025;4769,0;4871,4;102,4;60;6144;0,172;1056,77`,
    right: kwh(2025, 1, 7410, 6912, 7206, 6144),
  },
  {
    name: 'vn-odber.xlsx',
    sheets: [
      {
        name: 'VN',
        merges: ['A2:A3', 'B2:B3', 'C2:D2', 'E2:F2', 'G2:G3'],
        rows: [
          ['Trafostanica TS 1, rok 2025'],
          ['Mesiac', 'Odber [MWh]', 'Výkon [kW]', null, 'Jalovina [MVArh]', null, 'cos φ'],
          [null, null, 'dohodnutý', 'nameraný', 'odber', 'dodávka'],
          [1, 84.312, 320, 301, 21.4, 0.12, 0.97],
          [2, 79.05, 320, 327, 20.1, 0.09, 0.97],
          [3, 82.6, 340, 298, 22.75, 0.2, 0.96],
        ],
      },
    ],
    right: {
      '2025-01': { kwh: '84312', peakKw: '301', inductiveKvarh: '21400', capacitiveKvarh: '120' },
      '2025-02': { kwh: '79050', peakKw: '327', inductiveKvarh: '20100', capacitiveKvarh: '90' },
      '2025-03': { kwh: '82600', peakKw: '298', inductiveKvarh: '22750', capacitiveKvarh: '200' },
    },
  },
  {
    name: 'rok-a-mesic.csv',
    text: `Rok;Měsíc;Počet dní;Spotřeba (kWh);Průměr na den (kWh);Záloha Kč
2024;listopad;30;930;31;5200
;prosinec;31;1116;36;5200
2025;leden;31;1209;39;5600
;únor;28;1036;37;5600
;březen;31;899;29;5600`,
    right: { ...kwh(2024, 11, 930, 1116), ...kwh(2025, 1, 1209, 1036, 899) },
  },
  {
    name: 'vymena-v-poznamke.csv',
    text: `Obdobie;Výr. číslo;Stav na začiatku;Stav na konci;Odber kWh;Pozn.
1.1. - 31.1.2025;5512001;77120;78344;1224;
1.2. - 12.2.2025;5512001;78344;78830;486;výmena elektromera
13.2. - 28.2.2025;8800417;0;655;655;nový elektromer
1.3. - 31.3.2025;8800417;655;1801;1146;`,
    right: kwh(2025, 1, 1224, 1141, 1146),
  },
  {
    name: 'meter-log.csv',
    text: `Read date,Read by,Meter reading,Units used,Days,Avg/day
01/01/2025,JK,120455,,,
01/02/2025,JK,123121,2666,31,86.0
01/03/2025,MB,125501,2380,28,85.0
01/04/2025,JK,127981,2480,31,80.0
01/05/2025,JK,130111,2130,30,71.0`,
    right: kwh(2025, 1, 2666, 2380, 2480, 2130),
  },
  {
    name: 'energie-harky.xlsx',
    answers: { skip: 'true' },
    sheets: [
      {
        name: 'Voda',
        rows: [
          ['Mesiac', 'Spotreba', 'Suma'],
          ['1/2025', 31, 88.4],
          ['2/2025', 28, 79.8],
          ['3/2025', 35, 99.7],
        ],
      },
      {
        name: 'EE',
        rows: [
          ['Mesiac', 'Spotreba kWh', 'Suma'],
          ['1/2025', 1987, 417.27],
          ['2/2025', 1760, 369.6],
          ['3/2025', 1822, 382.62],
        ],
      },
      {
        name: 'Teplo ÚK',
        rows: [
          ['Mesiac', 'Spotreba kWh', 'Suma'],
          ['1/2025', 9120, 1094.4],
          ['2/2025', 8410, 1009.2],
          ['3/2025', 6002, 720.24],
        ],
      },
      {
        name: 'Kontakty',
        rows: [
          ['Dodávateľ', 'Zmluva'],
          ['Vzorová energetika', 4410023],
        ],
      },
    ],
    right: kwh(2025, 1, 1987, 1760, 1822),
  },
  {
    name: 'roky-pod-sebou.csv',
    text: `ROK 2024;;
mesiac;kWh;€
október;2210;464,10
november;2480;520,80
december;2655;557,55
spolu;7345;1542,45
;;
ROK 2025;;
mesiac;kWh;€
január;2702;540,40
február;2391;478,20
spolu;5093;1018,60`,
    right: { ...kwh(2024, 10, 2210, 2480, 2655), ...kwh(2025, 1, 2702, 2391) },
  },
  {
    name: 'fve-bilance.xlsx',
    sheets: [
      {
        name: 'Bilance',
        merges: ['A1:A2', 'B1:C1', 'D1:E1'],
        rows: [
          ['Období', 'FVE (kWh)', null, 'Distribuční síť (kWh)'],
          [null, 'výroba', 'vlastní spotřeba', 'odběr ze sítě', 'přetoky do sítě'],
          ['2025-04', 2810, 1900, 3120, 910],
          ['2025-05', 3444, 2210, 2705, 1234],
          ['2025-06', 3702, 2300, 2511, 1402],
        ],
      },
    ],
    right: {
      '2025-04': { kwh: '3120', supplyKwh: '910' },
      '2025-05': { kwh: '2705', supplyKwh: '1234' },
      '2025-06': { kwh: '2511', supplyKwh: '1402' },
    },
  },
  {
    name: 'polozky-faktur.csv',
    text: `Obdobie;Položka;Množstvo;MJ;Jedn. cena;Suma bez DPH
01/2025;Elektrina VT;1,842;MWh;148,00;272,62
01/2025;Elektrina NT;0,611;MWh;121,00;73,93
01/2025;Mesačný poplatok;1;mes.;1,50;1,50
02/2025;Elektrina VT;1,705;MWh;148,00;252,34
02/2025;Elektrina NT;0,58;MWh;121,00;70,18
02/2025;Mesačný poplatok;1;mes.;1,50;1,50`,
    right: { '2025-01': { kwh: '2453', ntKwh: '611' }, '2025-02': { kwh: '2285', ntKwh: '580' } },
  },
  {
    name: 'narastajuci-sucet.csv',
    text: `Mesiac;Za mesiac (kWh);Od začiatku roka (kWh);Minulý rok (kWh);Index
I.2025;880;880;910;0,97
II.2025;795;1675;842;0,94
III.2025;820;2495;801;1,02
IV.2025;702;3197;733;0,96`,
    right: kwh(2025, 1, 880, 795, 820, 702),
  },
  {
    name: 'stvrtroky.csv',
    text: `Štvrťrok;Odber el. energie (kWh);Náklady (€)
Q1 2025;9 410;1 976,10
Q2 2025;7 822;1 642,62
Q3 2025;7 305;1 534,05
Q4 2025;9 988;2 097,48
Rok 2025;34 525;7 250,25`,
    right: {
      '2025-01-01..2025-03-31': { kwh: '9410' },
      '2025-04-01..2025-06-30': { kwh: '7822' },
      '2025-07-01..2025-09-30': { kwh: '7305' },
      '2025-10-01..2025-12-31': { kwh: '9988' },
    },
  },
  {
    name: 'rocne-vyuctovanie.csv',
    text: `Rok;Spotreba VT kWh;Spotreba NT kWh;Preplatok / nedoplatok
2023;3120;8455;-112,40
2024;3008;7990;54,10
2025;3244;8312;-20,75`,
    right: {
      '2023-01-01..2023-12-31': { kwh: '11575', ntKwh: '8455' },
      '2024-01-01..2024-12-31': { kwh: '10998', ntKwh: '7990' },
      '2025-01-01..2025-12-31': { kwh: '11556', ntKwh: '8312' },
    },
  },
  {
    name: 'najnovsie-hore.csv',
    answers: { values: 'cumulative' },
    text: `Odpočet ku dňu;T1;T2;Zapísal
30. 4. 2025;25 871;11 402;vrátnik
31. 3. 2025;24 990;11 050;vrátnik
28. 2. 2025;24 011;10 633;údržba
31. 1. 2025;23 104;10 240;vrátnik`,
    right: {
      '2025-02': { kwh: '1300', ntKwh: '393' },
      '2025-03': { kwh: '1396', ntKwh: '417' },
      '2025-04': { kwh: '1233', ntKwh: '352' },
    },
  },
  {
    name: 'dennik-kotolne.xlsx',
    // Nothing in it says that the meter was read in the evening; the reader takes the morning, and notes that.
    options: { stamp: 'end' },
    sheets: [
      {
        name: 'Denník',
        rows: [
          ['Dátum', 'Deň', 'Vonk. teplota °C', 'Plynomer m3', 'Elektromer kWh', 'Vodomer m3'],
          [day('2025-01-29'), 'st', -3, 88120, 45010, 912],
          [day('2025-01-30'), 'št', -5, 88204, 45052, 913],
          [day('2025-01-31'), 'pi', -1, 88281, 45091, 915],
          [day('2025-02-01'), 'so', 0, 88340, 45111, 915],
          [day('2025-02-02'), 'ne', 2, 88395, 45129, 915],
          [day('2025-02-03'), 'po', 1, 88470, 45173, 917],
        ],
      },
    ],
    right: { '2025-01': { kwh: '81' }, '2025-02': { kwh: '82' } },
  },
  {
    name: 'site-report.xlsx',
    sheets: [
      {
        name: 'Electricity',
        merges: ['B2:G2', 'B4:C4', 'D4:E4', 'F4:F5', 'G4:G5'],
        rows: [
          [],
          [null, 'Monthly electricity report'],
          [],
          [null, 'Billing period', null, 'Energy (kWh)', null, 'Max demand (kW)', 'CO2 (kg)'],
          [null, 'From', 'To', 'Peak', 'Off-peak'],
          [null, day('2025-01-01'), day('2025-01-31'), 14200, 6100, 88.5, 2436],
          [null, day('2025-02-01'), day('2025-02-28'), 13050, 5720, 91, 2252],
          [null, day('2025-03-01'), day('2025-03-31'), 13980, 5905, 84.2, 2386],
          [null, 'Total', null, 41230, 17725, null, 7074],
        ],
      },
    ],
    right: {
      '2025-01': { kwh: '20300', ntKwh: '6100', peakKw: '88.5' },
      '2025-02': { kwh: '18770', ntKwh: '5720', peakKw: '91' },
      '2025-03': { kwh: '19885', ntKwh: '5905', peakKw: '84.2' },
    },
  },
  {
    name: 'straty-trafa.csv',
    text: `Obdobie;Nameraná spotreba kWh;Straty v transformátore kWh;Istič A;RK kW;Pmax kW
202501;31200;1248;250;140;122
202502;29875;1195;250;140;131
202503;30450;1218;250;140;118`,
    right: {
      '2025-01': { kwh: '31200', peakKw: '122' },
      '2025-02': { kwh: '29875', peakKw: '131' },
      '2025-03': { kwh: '30450', peakKw: '118' },
    },
  },
  {
    name: 'nasobitel-v-hlavicke.csv',
    text: `Hlavní elektroměr, násobitel x30;;
Datum;Stav;Spotřeba kWh
1.1.2025;2210;
1.2.2025;2342;3960
1.3.2025;2461;3570
1.4.2025;2586;3750`,
    right: kwh(2025, 1, 3960, 3570, 3750),
  },
  {
    name: 'polroky-vedla-seba.xlsx',
    answers: { skip: 'true' },
    sheets: [
      {
        name: 'Hárok1',
        merges: ['A1:C1', 'E1:G1'],
        rows: [
          ['Elektrina 2025', null, null, null, 'Plyn 2025'],
          ['Mesiac', 'kWh', '€', null, 'Mesiac', 'kWh', '€'],
          ['január', 1410, 296.1, null, 'január', 7220, 505.4],
          ['február', 1288, 270.48, null, 'február', 6540, 457.8],
          ['marec', 1302, 273.42, null, 'marec', 4980, 348.6],
        ],
      },
    ],
    right: kwh(2025, 1, 1410, 1288, 1302),
  },
  {
    name: 'rozpisany-rok.csv',
    text: `Spotreba elektriny 2026;;;
Mesiac;VT;NT;Spolu kWh
august;710;220;930
september;805;260;1065
október;912;301;1213
november;;;0
december;;;0
Priemer;809;260,33;641,6
Vypracovala: učtáreň, 5.11.2026;;;`,
    right: {
      '2026-08': { kwh: '930', ntKwh: '220' },
      '2026-09': { kwh: '1065', ntKwh: '260' },
      '2026-10': { kwh: '1213', ntKwh: '301' },
    },
  },
  {
    name: 'hlavna-kniha.csv',
    text: `Účet;Stredisko;Doklad;Dátum účtovania;Za mesiac;Text;Množstvo (kWh);MD;Dal
502100;10;DF25014;10.02.2025;01/25;Elektrina január;4 118,00;823,60;0,00
502100;10;DF25061;11.03.2025;02/25;Elektrina február;3 790,00;758,00;0,00
502100;10;DF25103;09.04.2025;03/25;Elektrina marec;3 902,00;780,40;0,00`,
    right: kwh(2025, 1, 4118, 3790, 3902),
  },
  {
    name: 'roky-v-riadkoch.csv',
    text: `kWh;I;II;III;IV;V;VI;VII;VIII;IX;X;XI;XII;Celkem
2024;510;480;455;390;350;330;345;338;372;440;495;530;5035
2025;525;470;462;;;;;;;;;;1457`,
    right: {
      ...kwh(2024, 1, 510, 480, 455, 390, 350, 330, 345, 338, 372, 440, 495, 530),
      ...kwh(2025, 1, 525, 470, 462),
    },
  },
  {
    name: 'stavy-po-tarifach.csv',
    text: `Dátum odpočtu;Register;Stav [kWh];Typ odpočtu
31.12.2024;1.8.1;10440;fyzický
31.12.2024;1.8.2;22018;fyzický
31.01.2025;1.8.1;10811;samoodpočet
31.01.2025;1.8.2;23230;samoodpočet
28.02.2025;1.8.1;11150;samoodpočet
28.02.2025;1.8.2;24301;samoodpočet`,
    right: { '2025-01': { kwh: '1583', ntKwh: '1212' }, '2025-02': { kwh: '1410', ntKwh: '1071' } },
  },
  {
    name: 'harok-na-rok.xlsx',
    sheets: [
      {
        name: '2024',
        rows: [
          ['Mesiac', 'Stav k poslednému dňu', 'Spotreba (kWh)'],
          ['november', 50120, 1305],
          ['december', 51544, 1424],
        ],
      },
      {
        name: '2025',
        rows: [
          ['Mesiac', 'Stav k poslednému dňu', 'Spotreba (kWh)'],
          ['prenos z min. roka', 51544],
          ['január', 53020, 1476],
          ['február', 54333, 1313],
        ],
      },
    ],
    right: { ...kwh(2024, 11, 1305, 1424), ...kwh(2025, 1, 1476, 1313) },
  },
  {
    name: 'jednotky-v-bunkach.csv',
    text: `Měsíc\tOdebráno\tZaplaceno\tCena za jednotku
leden 25\t1,92 MWh\t11 520 Kč\t6 000 Kč/MWh
únor 25\t1,74 MWh\t10 440 Kč\t6 000 Kč/MWh
březen 25\t1,655 MWh\t9 930 Kč\t6 000 Kč/MWh
1. čtvrtletí celkem\t5,315 MWh\t31 890 Kč\t`,
    right: kwh(2025, 1, 1920, 1740, 1655),
  },
];
