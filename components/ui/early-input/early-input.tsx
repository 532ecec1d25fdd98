'use client';

import { useEffect, type ReactNode } from 'react';
import { replayInput } from './replay';

/**
 * Keeps what is typed, chosen or pressed before React has hydrated it, in every form of the page. `script` is the
 * source of `holdInput`. A form that fills itself later than its first effects sets `data-restoring` until it has.
 */
export function EarlyInput({ script, nonce }: { script: string; nonce: string | undefined }): ReactNode {
  useEffect(() => {
    // After the page's own first effects have been rendered, so that the user's entries go on top of theirs.
    const timer = setTimeout(() => window.heldInput && replayInput(window.heldInput));
    return () => clearTimeout(timer);
  }, []);
  // The browser hides a nonce from scripts, so it never matches.
  return <script nonce={nonce} suppressHydrationWarning dangerouslySetInnerHTML={{ __html: `(${script})()` }} />;
}
