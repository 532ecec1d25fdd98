const KEPT_MS = 60_000;

/** Hands the browser a file to download. */
export function saveFile(name: string, content: Blob | Uint8Array | string): void {
  const url = URL.createObjectURL(new Blob([content instanceof Uint8Array ? new Uint8Array(content) : content]));
  Object.assign(document.createElement('a'), { href: url, download: name }).click();
  setTimeout(() => URL.revokeObjectURL(url), KEPT_MS);
}
