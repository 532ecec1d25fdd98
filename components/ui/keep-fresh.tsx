'use client';

import { useRouter } from 'next/navigation';
import { useEffect, useTransition } from 'react';

/** While it is on the page, the page is rendered again a pause after each time that it arrives. */
export function KeepFresh({ pauseMs = 1000 }: { pauseMs?: number }): null {
  const router = useRouter();
  const [pending, startTransition] = useTransition();
  useEffect(() => {
    if (pending) return;
    const timer = setInterval(() => startTransition(() => router.refresh()), pauseMs);
    return () => clearInterval(timer);
  }, [pending, router, pauseMs]);
  return null;
}
