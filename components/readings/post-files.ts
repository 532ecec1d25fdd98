import type { ActionResult, WordedProblem } from '@/lib/core/action-result';

/** The form that every route with readings takes. */
export function uploadForm(files: File[], options: unknown): FormData {
  const form = new FormData();
  for (const file of files) form.append('file', file);
  form.set('options', JSON.stringify(options));
  return form;
}

/**
 * Posts a form to one of our routes, in the page's language, and answers as a server action does. It rejects only
 * when no answer of ours came. `fetch` cannot report an upload's progress, hence XMLHttpRequest.
 */
export function postFiles<Data>(
  url: string,
  form: FormData,
  onProgress?: (share: number) => void,
  signal?: AbortSignal,
): Promise<ActionResult<Data>> {
  return new Promise((resolve, reject) => {
    const request = new XMLHttpRequest();
    request.open('POST', url);
    request.responseType = 'json';
    request.setRequestHeader('accept-language', document.documentElement.lang);
    request.upload.onprogress = ({ loaded, total }) => onProgress?.(loaded / (total || 1));
    request.onloadend = () => {
      const problems = (request.response as { problems?: WordedProblem[] } | null)?.problems;
      if (request.status === 200) resolve({ ok: true, data: request.response as Data });
      else if (problems) resolve({ ok: false, problems });
      else reject(new Error(`The upload ended with status ${request.status}`));
    };
    signal?.addEventListener('abort', () => request.abort());
    request.send(form);
  });
}
