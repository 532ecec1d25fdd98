'use client';

import dynamic from 'next/dynamic';
import { Skeleton } from '@/components/ui/progress';

/** The recommended set-up for a request. It fetches by itself and needs the messages `advicePage` and `tariff`. */
export const AdvicePanel = dynamic(() => import('./advice-view'), {
  ssr: false,
  loading: () => <Skeleton className="h-96" />,
});
