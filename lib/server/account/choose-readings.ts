import type { DayRange } from '@/lib/core/calendar';
import { readingSpan } from '../points/analyse-point';

export type Source = 'operator' | 'own';

export interface ChosenReadings {
  source: Source;
  pointId: string;
  span: DayRange | undefined;
  /** Both the operator and the customer have readings. */
  both: boolean;
}

/** The operator's readings where a link opens any, unless the customer asks for their own. The two never mix. */
export async function chooseReadings(id: string, networkId?: string, wanted?: string): Promise<ChosenReadings> {
  const own = await readingSpan(id);
  const operators = networkId ? await readingSpan(networkId) : undefined;
  const both = Boolean(own && operators);
  return networkId && operators && !(own && wanted === 'own')
    ? { source: 'operator', pointId: networkId, span: operators, both }
    : { source: 'own', pointId: id, span: own, both };
}
