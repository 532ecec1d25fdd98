import type { ReactNode } from 'react';
import { CheckPage } from '@/components/explain/check-page';
import { titled } from '@/components/shell/titled';

export const generateMetadata = titled('support.check.title');

export default function GuestCheckPage(): ReactNode {
  return <CheckPage guest />;
}
