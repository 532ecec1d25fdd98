import { dec } from '@/lib/core/decimal';
import type { Problem } from '@/lib/core/refusal';
import { asNumber, msg } from '@/lib/i18n/message';
import type { Charge } from './charge';
import type { Decision, PowerFactorTable } from './decision';
import { definitionOf } from './definitions';
import { chargesOf, findCharge, findRate } from './lookup';
import { isUnpriced } from './partial';

function* inPowerFactorTable({ rows }: PowerFactorTable): Generator<Problem> {
  for (const [index, { cos, surcharge }] of rows.entries()) {
    const previous = rows[index - 1];
    const field = `powerFactorTable.rows.${index}`;
    if (previous && dec(surcharge).lte(previous.surcharge))
      yield { field: `${field}.surcharge`, message: msg('decisions.editor.check.notRising') };
    if (previous && dec(previous.cos).minus(cos).gt('0.01'))
      yield {
        field: `${field}.cos`,
        message: msg('decisions.editor.check.lostRow', { from: asNumber(previous.cos), to: asNumber(cos) }),
      };
  }
}

/** Gaps and rows out of order in a valid decision's tables. */
export function checkTables(decision: Decision, predecessor?: Decision): Problem[] {
  const problems: Problem[] = decision.powerFactorTable ? [...inPowerFactorTable(decision.powerFactorTable)] : [];
  const inCharge = (charge: Charge, path: string, code = ''): void => {
    const old = predecessor && findRate(predecessor, code);
    problems.push(...(definitionOf(charge).warnings?.(charge, path, old ? chargesOf(predecessor, old) : []) ?? []));
  };
  for (const [index, rate] of decision.rates.entries()) {
    for (const [at, charge] of rate.charges.entries()) inCharge(charge, `rates.${index}.charges.${at}`, rate.code);
    if (!findCharge(chargesOf(decision, rate), 'losses', 'unmetered') && !isUnpriced(rate, 'losses'))
      problems.push({ field: `rates.${index}.charges`, message: msg('decisions.editor.check.noLosses') });
  }
  for (const [index, { charge, rates }] of decision.sharedCharges.entries())
    inCharge(charge, `sharedCharges.${index}.charge`, rates[0]);
  return problems;
}
