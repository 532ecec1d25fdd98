import { packProfile, unpackProfile, type PackedProfile } from '@/lib/readings/pack';
import type { Profile } from '@/lib/readings/profile';
import { usageOf, type MeterData } from '@/lib/readings/reading';
import type { ReduceOptions } from '@/lib/readings/reduce';
import type { Inputs } from './inputs';

// Raise the number when `Inputs` changes shape.
const KEY = 'comparison-1';

const packed = new WeakMap<Profile, PackedProfile>();

function packOnce(profile: Profile): PackedProfile {
  const result = packed.get(profile) ?? packProfile(profile);
  packed.set(profile, result);
  return result;
}

/** Keeps the inputs for this tab. Quarter-hours that do not fit into its storage are kept as monthly usage. */
export function storeInputs(inputs: Inputs, options: ReduceOptions): void {
  const replacers = [
    (key: string, value: unknown) => (key === 'profile' && value ? packOnce(value as Profile) : value),
    (key: string, value: unknown) =>
      key === 'data' && value ? { totals: usageOf(value as MeterData, options) } : value,
  ];
  for (const replacer of replacers)
    try {
      return sessionStorage.setItem(KEY, JSON.stringify(inputs, replacer));
    } catch {
      // Full or switched off; the page works without it.
    }
}

export function storedInputs(): Inputs | undefined {
  try {
    const revive = (key: string, value: unknown): unknown =>
      key === 'profile' ? unpackProfile(value as PackedProfile) : value;
    return (JSON.parse(sessionStorage.getItem(KEY) ?? 'null', revive) as Inputs | null) ?? undefined;
  } catch {
    return undefined;
  }
}
