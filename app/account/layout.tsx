import type { ReactNode } from 'react';
import { Area } from '@/components/auth/area';

export default function AccountLayout({ children }: { children: ReactNode }): ReactNode {
  return <Area of="customer">{children}</Area>;
}
