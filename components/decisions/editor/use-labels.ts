import { useMessages } from 'next-intl';
import { useMemo } from 'react';
import { valueAt } from '@/lib/tariff/draft';
import type { Shape } from '@/lib/tariff/shape';
import { createLabels, type Labels } from './labels';

export function useLabels(shape: Shape): Labels {
  const messages = useMessages();
  return useMemo(() => createLabels((key) => valueAt(messages, key) as string | undefined, shape), [messages, shape]);
}
