/** One day of quarter-hours at a steady power, for each EIC in a column of its own. */
export function meterDay(kwByEic: Record<string, number>, unit = ' (kW)'): string {
  const header = ['Čas od', ...Object.keys(kwByEic).map((eic) => `Odber ${eic}${unit}`)];
  const rows = Array.from({ length: 96 }, (_, quarter) => [
    new Date(Date.UTC(2025, 1, 3, 0, 15 * quarter)).toISOString().slice(0, 16),
    ...Object.values(kwByEic),
  ]);
  return [header, ...rows].map((cells) => cells.join(';')).join('\n');
}
