import type { Regimes } from '@/lib/tariff/regimes';
import { OVERRUN_KINDS, REACTIVE_KINDS, type LineKind, type WaiverGround } from '@/lib/tariff/vocabulary';
import { Marked, missing, type Fields } from './marked';
import { COUNT, DECIMAL, NUMBER } from './numbers';
import type { RateBook } from './rate-book';
import { pattern, type Span } from './span';
import { readTransformer } from './transformer';
import { reading } from './wording';

const LEAST = String.raw`minimalne vsak (?:vo vyske )?(${NUMBER}) ?%`;
const upper = (code: string): string => code.toUpperCase();

function readTrial(text: Span, book: RateBook): Fields<Regimes>['trial'] {
  const raised = text.find(pattern`skusobnej prevadzky.{0,360}? koeficientu k ?= ?(${DECIMAL})`);
  if (raised) {
    const code = raised.after(1500).find(/sustavy sadzby ([cx]\d[\w-]*)/);
    return raised.span(raised.offsetOf(1), raised.to).rule({
      method: 'peak-coefficient',
      reading: reading('trialCoefficient'),
      coefficient: raised.decimal(),
      minRkPercent:
        raised
          .after(800)
          .find(pattern`${LEAST}`)
          ?.decimal() ?? missing(raised.line),
      priceOfRate: code?.take(1, (folded) => book.byCode(folded)?.code) ?? missing(raised.line),
    });
  }
  const peak = text.find(pattern`pocas skusobnej prevadzky je.{0,520}? ${LEAST}`);
  return peak?.rule({ method: 'peak-ratchet', minRkPercent: peak.decimal() });
}

const PENALTIES: LineKind[] = [...OVERRUN_KINDS, ...REACTIVE_KINDS];
const WAIVERS: [RegExp, WaiverGround, LineKind[]][] = [
  [
    /mimoriadnych udalostiach a pri skusobnej prevadzke.{0,90}? nebude vyhodnocovat/,
    'emergency-or-trial',
    REACTIVE_KINDS,
  ],
  [/rekonstrukcie kompenzacie.{0,260}? nebude vyhodnocovat/, 'compensation-rebuild', REACTIVE_KINDS],
  [/poruchy na kompenzaci.{0,80}? odpustenie/, 'compensation-fault', ['reactive-supply']],
  [
    /skusobnej prevadzky pre nastavenie kompenzacneho zariadenia sa.{0,160}? neuctuje/,
    'compensation-trial',
    REACTIVE_KINDS,
  ],
];

function readUnknownBreaker(text: Span): Fields<Regimes>['unknownBreaker'] {
  const fuse = text.find(/predradeneho istiaceho prvku(?:.{0,50}? ([13]) ?x ?(\d+))?/);
  if (!fuse) return text.find(/hodnota za\w+enia meracej supravy/)?.rule({ basis: 'meter-rating' });
  const atLeast = fuse.group(2) ? new Marked(`${fuse.group(1)}x${fuse.group(2)}`, fuse.line) : undefined;
  return fuse.rule({ basis: 'upstream-fuse', atLeast });
}

export function readRegimes(text: Span, book: RateBook): Fields<Regimes> {
  const waivers = WAIVERS.flatMap(([words, ground, waives]) => text.find(words)?.rule({ ground, waives }) ?? []);
  const traction = text.find(/elektrickej trakcie/);
  const tractionFloor = text.find(pattern`nedosiahne (${NUMBER}) ?% suctu mrk`);
  const backBilled = text.find(/neopravnene pridelenej sadzby.{0,80}? dofakturovat/);
  return {
    trial: readTrial(text, book),
    emergency: text.find(/prekroceniu rk alebo mrk vplyvom mimoriadnej/)?.rule({ reading: reading('emergency') }),
    waivers: waivers.length > 0 ? waivers : undefined,
    compensationOutage: text
      .find(/odpocita maximalna hodnota vykonu v kvar kompenzacneho/)
      ?.rule({ reading: reading('compensationOutage') }),
    vulnerable: text
      .find(/zranitelneho odberatela.{0,50}? nn sa tarify.{0,80}? nebudu fakturovat/)
      ?.rule({ voltage: 'NN', waives: PENALTIES }),
    // Only a rate on the transformer's higher voltage can be metered on its secondary side.
    transformer: book.rates.some(({ voltage }) => voltage !== 'NN') ? readTransformer(text) : undefined,
    traction: traction?.rule({
      reading: reading('traction'),
      minRkPercent: tractionFloor?.decimal() ?? missing(traction.line),
    }),
    unknownBreaker: readUnknownBreaker(text),
    wrongRate: (backBilled ?? text.find(/nespravn(?:u sadzbu|ej sadzby)/))?.rule({ backBilled: Boolean(backBilled) }),
  };
}

export function readSeasonalSettlement(text: Span, book: RateBook): void {
  const test = text.find(pattern`v (${COUNT}) mesiacoch s najvyssou spotrebou.{0,50}? najmenej (${NUMBER}) ?%`);
  if (!test) return;
  const rest = test.after(900);
  book.add(
    book.rates.filter(({ capacity }) => capacity === 'rk-flat'),
    test.rule({
      mechanism: 'seasonal-settlement',
      reading: reading('seasonal'),
      topMonths: test.count(1) ?? missing(test.line),
      minSharePercent: test.decimal(2),
      fallbackRate: rest.find(/mesacnej rk v sadzbe ([cx]\d[\w-]*)/)?.take(1, upper) ?? missing(test.line),
      minRkPercent: rest.find(pattern`${LEAST}`)?.decimal() ?? missing(test.line),
    }),
  );
}
