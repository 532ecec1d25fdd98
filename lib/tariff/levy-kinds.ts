export const ENERGY_LEVY_KINDS = ['tss', 'tps', 'nuclear-fund', 'excise'] as const;
export type EnergyLevyKind = (typeof ENERGY_LEVY_KINDS)[number];
export const LEVY_KINDS = [...ENERGY_LEVY_KINDS, 'vat'] as const;
export type LevyKind = (typeof LEVY_KINDS)[number];
