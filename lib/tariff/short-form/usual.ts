import type { Family, Use, Voltage } from '../vocabulary';

/** Who a rate is for: anyone, a use, or a kind of offtake. */
export type Purpose = '' | Use | 'seasonal' | 'unmetered';

/** What the form offers until the user says otherwise. None of it is a price. */
export interface Region {
  /** The rate that most businesses on NN have. */
  lowVoltageRate: string;
  ampsOf: 'each-phase' | 'three-phases';
  /** An ordinary temporary connection pays for capacity too. */
  temporaryPaysCapacity: boolean;
  /** Its power-factor surcharge needs one figure a rate, which the form can ask for. */
  powerFactorByShare: boolean;
}

const REGIONS: Record<Family, Region> = {
  ZSD: { lowVoltageRate: 'C2-X3', ampsOf: 'each-phase', temporaryPaysCapacity: false, powerFactorByShare: true },
  SSD: { lowVoltageRate: 'C2', ampsOf: 'each-phase', temporaryPaysCapacity: false, powerFactorByShare: false },
  VSD: { lowVoltageRate: 'X3-C2', ampsOf: 'three-phases', temporaryPaysCapacity: true, powerFactorByShare: false },
};

/** Where a price list does not say its region: the decree's codes, and an ampere as most lists price it. */
export const regionOf = (family: Family | ''): Region => REGIONS[family || 'SSD'];

export function usualCode(family: Family | '', voltage: Voltage): string {
  return { NN: regionOf(family).lowVoltageRate, VN: 'X2', VVN: 'X1' }[voltage];
}

/** The first day under decree 154/2024. */
export const DECREE_FROM = '2025-01-01';

interface Meaning {
  voltage?: Voltage;
  use?: Purpose;
  ntHours?: string;
  ntHoursBeforeDecree?: string;
}

/** What the codes of decree 154/2024, 22(7) and (9) stand for, and the two that ZSD adds on VN. */
const CODES: Record<string, Meaning> = {
  ...Object.fromEntries(['C1', 'C2', 'C3'].map((code) => [code, {}])),
  ...Object.fromEntries(['C4', 'C5', 'C6'].map((code) => [code, { ntHours: '8' }])),
  C7: { use: 'direct-heating', ntHours: '20' },
  C8: { use: 'heat-pump', ntHours: '22', ntHoursBeforeDecree: '20' },
  C9: { use: 'unmetered' },
  C10: { use: 'public-lighting' },
  C11: { use: 'temporary' },
  C12: { use: 'charging-station' },
  C13: { use: 'storage' },
  X1: { voltage: 'VVN' },
  X2: { voltage: 'VN' },
  'X2-N': { voltage: 'VN', use: 'charging-station' },
  'X2-S': { voltage: 'VN', use: 'seasonal' },
  'X2-D': { voltage: 'VN', use: 'temporary' },
};

/** What a rate's code says of it, if it is a usual one. The regions put X3, for NN, before or after it. */
export function meaningOf(code: string, validFrom: string): Required<Omit<Meaning, 'ntHoursBeforeDecree'>> | undefined {
  const bare = code.toUpperCase().replace(/\s*-?\s*X3\s*-?\s*/, '');
  if (!Object.hasOwn(CODES, bare.trim())) return undefined;
  const { voltage = 'NN', use = '', ntHours = '', ntHoursBeforeDecree = ntHours } = CODES[bare.trim()] ?? {};
  return { voltage, use, ntHours: validFrom < DECREE_FROM ? ntHoursBeforeDecree : ntHours };
}
