const MOST_KEPT = 4000;
const LONGEST_KEY = 300;

/** Keeps short results by key, and forgets them all when there are many. A run's bills mostly repeat each other's words. */
export function recentTexts(): (key: string, make: () => string) => string {
  const kept = new Map<string, string>();
  return (key, make) => {
    const known = kept.get(key);
    if (known !== undefined) return known;
    const text = make();
    if (kept.size >= MOST_KEPT) kept.clear();
    if (key.length <= LONGEST_KEY) kept.set(key, text);
    return text;
  };
}
