import { dec } from '@/lib/core/decimal';
import { VOLTAGES, type ProducerConnection, type ProducerExemption, type Voltage } from '@/lib/tariff/vocabulary';
import { assumed, missing, type Marked } from './marked';
import { DECIMAL, EURO, MULTIPLE, NUMBER, toDecimal } from './numbers';
import { decimalsNear, mrkOverrunPrice } from './overruns';
import type { RateBook } from './rate-book';
import { pattern, type Span } from './span';
import { reading } from './wording';

const EXEMPTIONS: [RegExp, ProducerExemption][] = [
  [/vylucne na poskytovanie podpornych/, 'ancillary-services'],
  [/dodavku regulacnej elektriny/, 'regulation-power'],
  [/z vodnej energie/, 'small-hydro'],
];

const LARGER_ONLY: [RegExp, ProducerConnection][] = [
  [/cez existujuce odberne miesto.{0,900}?ktora (?:hodnota )?rk je vyssia/, 'shared'],
  [/rk odberu (?:elektriny )?mds.{0,30}?podla toho, ktora/, 'own-local-network'],
];

const present = <T>(text: Span, signs: [RegExp, T][]): T[] =>
  signs.filter(([words]) => text.has(words)).map(([, value]) => value);

function pricePerKw(text: Span, voltage: Voltage): Marked<string> | undefined {
  const level = voltage.toLowerCase();
  const price = String.raw`(${DECIMAL}) ?${EURO} ?/ ?kw ?/ ?mes\w*`;
  const hit =
    text.find(pattern`${price} pri pripojeni na ${level}\b`) ??
    text.find(pattern`vyrobca elektriny pripojeny.{0,60}? urovni ${level}\b.{0,450}? vo vyske ${price}`);
  return hit?.decimal();
}

export function readProducers(text: Span, book: RateBook): void {
  const share = text.find(pattern`(?:vyrobc\w+|vyrobu) elektriny.{0,420}? vo vyske (${NUMBER}) ?% (?:z )?hodnoty`);
  if (!share) return;
  const at = share.span(share.offsetOf(1), share.to);
  const hydro = text.find(pattern`z vodnej energie s celkovym instalovanym vykonom do (${NUMBER}) ([km])w`);
  const terms = {
    sharePercent: share.decimal(),
    largerOnly: present(text, LARGER_ONLY),
    exemptions: present(text, EXEMPTIONS),
    smallHydroUpToKw:
      hydro?.take(1, (size) =>
        dec(toDecimal(size))
          .times(hydro.group(2) === 'm' ? 1000 : 1)
          .toFixed(),
      ) ?? assumed('5000'),
  };

  const perAmp = text.find(pattern`vyrobca elektriny.{0,200}? vo vyske (${DECIMAL}) ?${EURO} ?/ ?a\b`);
  if (perAmp) {
    const overrun = text.find(pattern`na odovzdavacom mieste dojde.{0,60}? k prekroceniu mrk.{0,400}? ${MULTIPLE}`);
    book.add(
      book.withCapacity('NN'),
      perAmp.rule({
        mechanism: 'producer-per-ampere',
        ...terms,
        price: perAmp.decimal(),
        overrunClause: overrun?.clause ?? missing(at.line),
        overrunMultiple: overrun?.multiple() ?? missing(at.line),
        ampDecimals: (overrun && decimalsNear(overrun)) ?? assumed(1),
      }),
    );
    return;
  }

  const floor = text.find(pattern`mnozstvo elektriny nizsie ako (${NUMBER}) ?% z hodnoty rk.{0,60}? (\d+) hodinami`);
  for (const voltage of VOLTAGES)
    book.add(
      book.withCapacity(voltage),
      at.rule({
        mechanism: 'producer-per-kw',
        reading: reading('producerShared'),
        ...terms,
        price: pricePerKw(text, voltage) ?? missing(at.line),
        overrunPrice: mrkOverrunPrice(text),
        overrunClause: text.find(/pri vyrobe elektriny prekroci hodnotu mrk/)?.clause ?? missing(at.line),
        powerFactorFloor: floor && { percent: floor.decimal(1), hours: floor.decimal(2), clause: floor.clause },
      }),
    );
}
