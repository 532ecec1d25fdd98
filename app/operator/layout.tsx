import type { ReactNode } from 'react';
import { Area } from '@/components/auth/area';

export default function OperatorLayout({ children }: { children: ReactNode }): ReactNode {
  return <Area of="staff">{children}</Area>;
}
