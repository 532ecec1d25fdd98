import type { ReactNode } from 'react';
import { Area } from '@/components/auth/area';

export default function SupportLayout({ children }: { children: ReactNode }): ReactNode {
  return <Area of="support">{children}</Area>;
}
