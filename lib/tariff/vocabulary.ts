export const VOLTAGES = ['NN', 'VN', 'VVN'] as const;
export type Voltage = (typeof VOLTAGES)[number];

/** A and B record quarter-hours and are read monthly; C is a register read yearly. */
export const METERINGS = ['A', 'B', 'C'] as const;
export type Metering = (typeof METERINGS)[number];

export const RK_TYPES = ['12m', '3m', '1m'] as const;
export type RkType = (typeof RK_TYPES)[number];

export const USES = [
  'public-lighting',
  'direct-heating',
  'heat-pump',
  'temporary',
  'charging-station',
  'storage',
] as const;
export type Use = (typeof USES)[number];

/** In the order of a bill. */
export const LINE_KINDS = [
  'point',
  'capacity',
  'second-feeder',
  'producer',
  'unmetered',
  'energy',
  'energy-vt',
  'energy-nt',
  'losses',
  'rk-overrun',
  'mrk-overrun',
  'power-factor',
  'reactive-supply',
  'seasonal-settlement',
  'utilisation-settlement',
] as const;
export type LineKind = (typeof LINE_KINDS)[number];

export const OVERRUN_KINDS: LineKind[] = ['rk-overrun', 'mrk-overrun'];
export const REACTIVE_KINDS: LineKind[] = ['power-factor', 'reactive-supply'];

/** Grounds on which an operator may agree not to bill a charge for a month. */
export const WAIVER_GROUNDS = [
  'emergency-or-trial',
  'compensation-rebuild',
  'compensation-fault',
  'compensation-trial',
] as const;
export type WaiverGround = (typeof WAIVER_GROUNDS)[number];

/**
 * How a generating plant is connected: by a point of its own, through an offtake point, or inside a local network
 * that is someone else's or the producer's own.
 */
export const PRODUCER_CONNECTIONS = ['dedicated', 'shared', 'local-network', 'own-local-network'] as const;
export type ProducerConnection = (typeof PRODUCER_CONNECTIONS)[number];

export const PRODUCER_EXEMPTIONS = ['ancillary-services', 'regulation-power', 'small-hydro'] as const;
export type ProducerExemption = (typeof PRODUCER_EXEMPTIONS)[number];

export const TRANSFORMER_CORES = ['old', 'new'] as const;

/** The regional operators whose decisions the local ones copy. */
export const FAMILIES = ['ZSD', 'SSD', 'VSD'] as const;
export type Family = (typeof FAMILIES)[number];

export const BILLINGS = ['month', 'quarter', 'year'] as const;
export type BillingFrequency = (typeof BILLINGS)[number];
