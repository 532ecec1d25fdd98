// Apart from the schema of the options, so that the browser can offer these without loading zod.
export const UNITS = ['kW', 'kWh', 'MW', 'MWh', 'W', 'Wh'] as const;
export const CLOCKS = ['local', 'standard', 'utc'] as const;
/** What a total with one date covers. */
export const COVERS = ['before', 'after', 'month', 'previousMonth', 'day', 'quarter'] as const;
export const ROLES = ['offtake', 'vt', 'nt', 'peak', 'supply', 'inductive', 'capacitive'] as const;
