import { dec } from '@/lib/core/decimal';
import type { Problem } from '@/lib/core/refusal';
import { asNumber, msg } from '@/lib/i18n/message';
import type { TimeBand } from '@/lib/readings/time-window';
import type { Charge, ChargeOf } from './charge';
import type { Decision, PowerFactorTable } from './decision';
import { chargesOf, findCharge, findRate } from './lookup';

function* inBreakerTable({ bands }: ChargeOf<'breaker-table'>, path: string, before: Charge[]): Generator<Problem> {
  for (const [index, { price }] of bands.entries())
    if (dec(price).lte(bands[index - 1]?.price ?? -1))
      yield { field: `${path}.bands.${index}.price`, message: msg('editor.check.notRising') };
  const lost = (findCharge(before, 'breaker-table')?.bands ?? []).filter(
    (old) => !bands.some(({ upToAmps }) => dec(upToAmps).eq(old.upToAmps)),
  );
  if (lost.length > 0)
    yield {
      field: `${path}.bands`,
      message: msg('editor.check.lostBand', { amps: lost.map(({ upToAmps }) => asNumber(upToAmps)) }),
    };
}

function* inPowerFactorTable({ rows }: PowerFactorTable): Generator<Problem> {
  for (const [index, { cos, surcharge }] of rows.entries()) {
    const previous = rows[index - 1];
    const field = `powerFactorTable.rows.${index}`;
    if (previous && dec(surcharge).lte(previous.surcharge))
      yield { field: `${field}.surcharge`, message: msg('editor.check.notRising') };
    if (previous && dec(previous.cos).minus(cos).gt('0.01'))
      yield {
        field: `${field}.cos`,
        message: msg('editor.check.lostRow', { from: asNumber(previous.cos), to: asNumber(cos) }),
      };
  }
}

const QUARTER_HOURS = Array.from(
  { length: 96 },
  (_, index) => `${String(index >> 2).padStart(2, '0')}:${String((index % 4) * 15).padStart(2, '0')}`,
);

/** A time of day that some weekday has in no band. */
function uncoveredTime(bands: TimeBand[]): string | undefined {
  const windows = bands.flatMap((band) => band.windows);
  const covered = (weekday: number, time: string): boolean =>
    windows.some(
      ({ from, to, weekdays }) =>
        (weekdays?.includes(weekday) ?? true) && (from < to ? from <= time && time < to : from <= time || time < to),
    );
  return QUARTER_HOURS.find((time) => [1, 2, 3, 4, 5, 6, 7].some((weekday) => !covered(weekday, time)));
}

/** Gaps and rows out of order in a valid decision's tables. */
export function checkTables(decision: Decision, predecessor?: Decision): Problem[] {
  const problems: Problem[] = decision.powerFactorTable ? [...inPowerFactorTable(decision.powerFactorTable)] : [];
  const inCharge = (charge: Charge, path: string, code = ''): void => {
    const old = predecessor && findRate(predecessor, code);
    const time = charge.mechanism === 'power-factor-bands' && uncoveredTime(charge.timeBands);
    if (time) problems.push({ field: `${path}.timeBands`, message: msg('editor.check.uncoveredTime', { time }) });
    if (charge.mechanism === 'breaker-table')
      problems.push(...inBreakerTable(charge, path, old ? chargesOf(predecessor, old) : []));
  };
  for (const [index, rate] of decision.rates.entries()) {
    for (const [at, charge] of rate.charges.entries()) inCharge(charge, `rates.${index}.charges.${at}`, rate.code);
    if (!findCharge(chargesOf(decision, rate), 'losses', 'unmetered'))
      problems.push({ field: `rates.${index}.charges`, message: msg('editor.check.noLosses') });
  }
  for (const [index, { charge, rates }] of decision.sharedCharges.entries())
    inCharge(charge, `sharedCharges.${index}.charge`, rates[0]);
  return problems;
}
