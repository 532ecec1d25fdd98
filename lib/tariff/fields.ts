import { z } from 'zod';
import { nonNegativeDecimal, textInput } from '@/lib/core/input';

/** Without an English text, the Slovak one serves in both languages. */
export const localizedSchema = z
  .strictObject({ sk: textInput(600), en: textInput(600).or(z.literal('')).optional() })
  .transform(({ sk, en }) => ({ sk, en: en || sk }));

export const rateCodeSchema = z.string().regex(/^[A-Za-z0-9][A-Za-z0-9 +./-]{0,19}$/);

/** In euros, with the decimals that the decision prints. */
export const priceSchema = nonNegativeDecimal;

/** What every rule carries: where it stands, and how we read it where the text leaves room. */
export const cited = {
  clause: textInput(60),
  reading: localizedSchema.optional(),
};

export interface Cited {
  clause: string;
  reading?: z.output<typeof localizedSchema>;
}

export const monthCount = z.int().min(1).max(120);
export const yearDaysSchema = z.literal([365, 366]);

/** Of a list of choices. A stored document may repeat one, so it is more than there are. */
export const MOST_CHOICES = 40;
