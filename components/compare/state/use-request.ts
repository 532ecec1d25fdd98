import { useEffect, useMemo } from 'react';
import { addDays, isDay } from '@/lib/core/calendar';
import type { PricingRequest } from '@/lib/pricing/request';
import { usageOf, type MeterData } from '@/lib/readings/reading';
import type { ReduceOptions } from '@/lib/readings/reduce';
import { SAMPLE_YEAR, sampleProfile } from '@/lib/readings/samples';
import type { Usage } from '@/lib/readings/usage';
import type { Level, Offer } from '@/lib/server/compare/offer';
import { levelOf, type Inputs } from './inputs';
import { storeInputs } from './storage';
import { stillNeeded, toRequest, tractionOf, typedUsage, type Need } from './to-request';
import { useOffers } from './use-offers';

export interface Derived {
  offer: Offer | undefined;
  level: Level | undefined;
  /** Absent for typed totals. */
  data: MeterData | undefined;
  usage: Usage[];
  /** The inputs as a request; it can be sent once nothing is `needed`. */
  request: PricingRequest | undefined;
  needed: Need[];
}

/** Inputs → usage → request, all in the browser. With `keep`, the inputs are stored for a reload. */
export function useRequest(inputs: Inputs, published: Offer[], keep: boolean): Derived {
  const offers = useOffers(published, inputs.own);
  const { source, sample, file, ntHours, changes, followDecisions, traction: group } = inputs;
  const offer = offers.find(({ number }) => number === inputs.decision);
  const level = levelOf(offer, inputs);
  const sampled = useMemo(() => sample && { profile: sampleProfile(sample, SAMPLE_YEAR) }, [sample]);
  const data = { file: file?.data, sample: sampled, typed: undefined }[source];
  const options = useMemo(
    (): ReduceOptions => ({
      ntHours: { ...offer?.ntHours, ...ntHours },
      timeBands: offer?.timeBands,
      cuts: [
        ...changes.map(({ from }) => from).filter(isDay),
        ...offers
          .filter(({ operatorId }) => followDecisions && operatorId === offer?.operatorId)
          .flatMap(({ validFrom, validTo }) => [validFrom, addDays(validTo, 1)]),
      ],
    }),
    [offers, offer, ntHours, changes, followDecisions],
  );
  const measured = useMemo(() => (data ? usageOf(data, options) : []), [data, options]);
  const traction = useMemo(() => tractionOf(group, data, options), [group, data, options]);

  useEffect(() => {
    if (keep) storeInputs({ ...inputs, traction: group && { ...group, peaks: traction?.peaks } }, options);
  }, [keep, inputs, group, traction, options]);

  return useMemo(() => {
    const usage = inputs.source === 'typed' ? typedUsage(inputs, level) : measured;
    const request = level && toRequest(inputs, level, usage, traction);
    return { offer, level, data, usage, request, needed: stillNeeded(inputs, usage, request, level) };
  }, [inputs, offer, level, data, measured, traction]);
}
