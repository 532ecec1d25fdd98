import { z } from 'zod';
import { dec } from '@/lib/core/decimal';
import { complain, dayInput, nonNegativeDecimal, positiveDecimal, textInput } from '@/lib/core/input';
import { asDay, msg } from '@/lib/i18n/message';
import { LEVY_KINDS } from './levy-kinds';

export * from './levy-kinds';

/** One dated value of a levy or tax. */
export const levySchema = z
  .strictObject({
    kind: z.enum(LEVY_KINDS),
    from: dayInput,
    /** `LATEST_DAY` for a value with no end. */
    to: dayInput,
    /**
     * €/MWh, or percent for VAT. The band that holds the point's yearly consumption applies to all its energy.
     * Limits rise and the last band has none, so a plain value is a single band. A band without a value is unknown.
     */
    bands: z
      .array(z.strictObject({ upToMwh: positiveDecimal.optional(), value: nonNegativeDecimal.optional() }))
      .min(1)
      .max(10),
    source: textInput(300),
    /** The source reports the value second-hand, and results say so. */
    secondary: z.boolean(),
  })
  .superRefine(({ kind, from, to, bands }, context) => {
    if (to < from) complain(context, msg('input.endBeforeStart', { from: asDay(from), to: asDay(to) }), ['to']);
    if (kind === 'vat' && bands.length > 1) complain(context, msg('input.tooMany', { limit: 1 }), ['bands']);
    if (bands.every(({ value }) => value === undefined))
      complain(context, msg('input.required'), ['bands', 0, 'value']);
    for (const [index, { upToMwh, value }] of bands.entries()) {
      const previous = bands[index - 1]?.upToMwh;
      if ((upToMwh === undefined) !== (index === bands.length - 1))
        complain(context, msg('tariff.onlyLastOpen'), ['bands', index, 'upToMwh']);
      else if (upToMwh && previous && dec(upToMwh).lte(previous))
        complain(context, msg('tariff.notRising'), ['bands', index, 'upToMwh']);
      if (kind === 'vat' && dec(value ?? 0).gt(100))
        complain(context, msg('input.tooBig', { limit: '100' }), ['bands', index, 'value']);
    }
  });

export type Levy = z.output<typeof levySchema>;
