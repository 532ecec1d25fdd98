import { countDays, daysInMonth } from '@/lib/core/calendar';
import { Decimal, dec, percentOf, ZERO } from '@/lib/core/decimal';
import { refuse } from '@/lib/core/refusal';
import { asNumber, msg, type Message } from '@/lib/i18n/message';
import type { RegimeOf } from '@/lib/tariff/regimes';
import type { Contract } from './contract';
import { about, readingOf } from './item';
import type { Point } from './request';
import type { Measure, Slice } from './slice';

type Transformer = NonNullable<Point['transformer']>;
type Rule = RegimeOf<'transformer'>;

function meteredBehind({ point, decision }: Contract): [Transformer, Rule] | undefined {
  const rule = decision.regimes.transformer;
  return point.transformer && rule?.maxLossPercent[point.voltage] ? [point.transformer, rule] : undefined;
}

/** Energy as billed: with the transformer's active losses where the meter sits on its secondary side. */
export function raised(contract: Contract, kwh: Decimal): Decimal {
  const [transformer] = meteredBehind(contract) ?? [];
  return transformer ? kwh.plus(percentOf(kwh, transformer.lossPercent)) : kwh;
}

export function withTransformerLosses(contract: Contract, measure: Measure): Measure {
  const [transformer, rule] = meteredBehind(contract) ?? [];
  if (!transformer || !rule || !measure.kwh) return measure;
  const { clause } = rule;
  const most = rule.maxLossPercent[contract.point.voltage] ?? '0';
  if (dec(transformer.lossPercent).gt(most))
    refuse(msg('pricing.refusal.lossPercent', { most: asNumber(most), clause }), 'point.transformer.lossPercent');
  const kwh = raised(contract, measure.kwh);
  const figures = { measured: about(measure.kwh), percent: asNumber(transformer.lossPercent), kwh: about(kwh), clause };
  return {
    ...measure,
    kwh,
    nt: (hours) => {
      const nt = measure.nt(hours);
      return nt && raised(contract, nt);
    },
    steps: [...measure.steps, msg('pricing.transformer.raised', figures)],
    notes: [...measure.notes, ...readingOf(rule)],
  };
}

function describe({ kva, core, primaryKv }: Transformer): Required<Pick<Transformer, 'kva' | 'core' | 'primaryKv'>> {
  if (kva && core && primaryKv) return { kva, core, primaryKv };
  const field = !kva ? 'kva' : !core ? 'core' : 'primaryKv';
  return refuse(msg('pricing.refusal.describeTransformer'), `point.transformer.${field}`);
}

function isCompensated(transformer: Transformer, { capacitors }: Rule, steps: Message[]): boolean {
  if (!transformer.capacitorAmps) return transformer.compensated ?? false;
  const { kva, core, primaryKv } = describe(transformer);
  const { clause } = capacitors;
  const row = capacitors.rows.find((row) => row.core === core && dec(kva).gte(row.fromKva) && dec(kva).lte(row.toKva));
  if (!row || dec(primaryKv).gt(capacitors.upToPrimaryKv))
    refuse(msg('pricing.refusal.noCapacitorRow', { clause }), 'point.transformer.capacitorAmps');
  const lowest = Decimal.min(...transformer.capacitorAmps);
  const passes = lowest.gte(row.minAmps);
  const figures = { lowest: asNumber(lowest), least: asNumber(row.minAmps), clause };
  steps.push(msg(passes ? 'pricing.transformer.passes' : 'pricing.transformer.fails', figures));
  return passes;
}

/** The kVArh that an uncompensated transformer adds to a month. Its working goes into `steps` and `notes`. */
export function noLoadKvarh({ contract, period }: Slice, steps: Message[], notes: Message[]): Decimal {
  const [transformer, rule] = meteredBehind(contract) ?? [];
  if (!transformer || !rule || isCompensated(transformer, rule, steps)) return ZERO;
  const { kva, core, primaryKv } = describe(transformer);
  const { clause, columns, exemptUpToKva } = rule.noLoad;
  const ofCore = columns.filter((column) => column.core === core);
  const column = ofCore.find((column) => column.primaryKv.some((kv) => dec(kv).eq(primaryKv)));
  if (!column) {
    const voltages = ofCore.flatMap((column) => column.primaryKv).join(', ');
    refuse(msg('pricing.refusal.primaryKv', { voltages, clause }), 'point.transformer.primaryKv');
  }
  const sizes = columns.flatMap(({ rows }) => rows.map((row) => dec(row.kva))).filter((size) => size.lte(kva));
  const size = Decimal.max(exemptUpToKva, ...sizes);
  if (size.lt(kva))
    notes.push(msg('pricing.transformer.nextLower', { kva: asNumber(kva), size: asNumber(size), clause }));
  const monthly = column.rows.find((row) => size.eq(row.kva))?.kvarh;
  if (!monthly) {
    steps.push(msg('pricing.transformer.noFigure', { clause }));
    return ZERO;
  }
  const [days, of] = [countDays(period), daysInMonth(period.from)];
  steps.push(msg('pricing.transformer.noLoad', { kvarh: asNumber(monthly), kva: asNumber(size), clause }));
  if (days < of) notes.push(msg('pricing.transformer.partMonth', { days: asNumber(days), of: asNumber(of) }));
  return dec(monthly).times(days).div(of);
}
