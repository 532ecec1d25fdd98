import { msg, type Message, type MessageKey } from '@/lib/i18n/message';
import type { Quote } from '@/lib/pricing/result';
import type { LineKind } from '@/lib/tariff/vocabulary';

/** A charge that may be owed on top of a total, and why it is not in it. */
export interface Gap {
  kind: LineKind;
  reason: Message;
}

/** The notes by which pricing says that a measurement was lacking. */
const UNMEASURED: Partial<Record<MessageKey, LineKind[]>> = {
  'pricing.skipped.overruns': ['rk-overrun', 'mrk-overrun'],
  'pricing.skipped.powerFactor': ['power-factor'],
  'pricing.skipped.powerFactorPeak': ['power-factor'],
  'pricing.skipped.timeBands': ['power-factor'],
  'pricing.skipped.reactiveSupply': ['reactive-supply'],
};

/** What a quote could not evaluate, for want of a price or of a measurement. */
export function gapsOf({ notEvaluated, notes }: Pick<Quote, 'notEvaluated' | 'notes'>): Gap[] {
  return [
    ...notEvaluated.map((kind) => ({
      kind,
      reason: msg('pricing.note.notEvaluated', { kinds: [msg(`tariff.kind.${kind}`)] }),
    })),
    ...notes.flatMap((reason) => (UNMEASURED[reason.messageKey] ?? []).map((kind) => ({ kind, reason }))),
  ];
}
