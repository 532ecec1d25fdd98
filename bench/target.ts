/** Prints a measured figure beside its target. A miss makes the benchmark fail once it has finished. */
export function target(label: string, measured: number, limit: { atMost: number } | { atLeast: number }): void {
  const met = 'atMost' in limit ? measured <= limit.atMost : measured >= limit.atLeast;
  const wanted = 'atMost' in limit ? `at most ${limit.atMost}` : `at least ${limit.atLeast}`;
  console.log(`${met ? 'ok    ' : 'MISSED'} ${label}: ${Number(measured.toFixed(2))} (target: ${wanted})`);
  if (!met) process.exitCode = 1;
}
