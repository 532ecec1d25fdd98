import { isBuilt } from '../platform/build-id';
import { shared, threads, WORKERS_AT_ONCE, type Pool } from '../platform/workers/pool';
import type { CALCULATIONS } from './calculations';

type Calculations = typeof CALCULATIONS;

export function calculators(): Pool<Calculations> {
  return shared('calculations', () =>
    threads({ area: 'pricing', size: WORKERS_AT_ONCE, mostWaiting: 512, heapMegabytes: 1024 }),
  );
}

/** Runs a calculation away from the thread that serves pages. With no build it runs here, on copies all the same. */
export const calculate: Pool<Calculations>['run'] = async (name, ...args) => {
  if (isBuilt()) return calculators().run(name, ...args);
  const { CALCULATIONS } = await import('./calculations');
  return structuredClone(await Reflect.apply(CALCULATIONS[name], undefined, structuredClone(args)));
};
