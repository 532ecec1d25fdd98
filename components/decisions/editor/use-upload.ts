import { useState } from 'react';
import { postFiles } from '@/components/readings/post-files';
import { useAction, type Action } from '@/components/ui/use-action';

/** Posts one file to a route. `sent` is the share of it that has gone out. */
export function useUpload<Data>(
  url: string,
  options: Parameters<typeof useAction<File, Data>>[1],
): Action<File, Data> & { sent: number } {
  const [sent, setSent] = useState(0);
  const action = useAction((file: File) => {
    const form = new FormData();
    form.set('file', file);
    setSent(0);
    return postFiles<Data>(url, form, setSent);
  }, options);
  return { ...action, sent };
}
