/** For every response. Pages also get a content security policy with a nonce, from proxy.ts. */
export function securityHeaders(publicUrl: string): Map<string, string> {
  const headers = new Map([
    ['x-content-type-options', 'nosniff'],
    ['x-frame-options', 'DENY'],
    // Invitation and reset links carry their token in the path.
    ['referrer-policy', 'same-origin'],
    ['cross-origin-opener-policy', 'same-origin'],
    ['permissions-policy', 'camera=(), geolocation=(), microphone=(), payment=()'],
  ]);
  if (publicUrl.startsWith('https:')) headers.set('strict-transport-security', 'max-age=31536000');
  return headers;
}
