import { useLocale } from 'next-intl';
import { useEffect, useEffectEvent, useState, type Dispatch, type SetStateAction } from 'react';
import { openComparisonLink } from '@/app/compare/actions';
import { useAction, type ActionState } from '@/components/ui/use-action';
import type { Day } from '@/lib/core/calendar';
import { SAMPLE_NAMES } from '@/lib/readings/samples';
import type { Offer } from '@/lib/server/compare/offer';
import { fromRequest } from './from-request';
import { emptyInputs, underOffer, withSample, type Inputs } from './inputs';
import { storedInputs } from './storage';
import { ownOffer } from './use-offers';

interface InputsState {
  inputs: Inputs;
  setInputs: Dispatch<SetStateAction<Inputs>>;
  /** Counts the times that the inputs were replaced as a whole; 0 until those of this tab have been restored. */
  generation: number;
  link: ActionState;
  clear: () => void;
}

/** The inputs, from this tab's storage and from the address: `#r=` a shared link, `#sample=`, `#decision=` or `#prices=`. */
export function useInputs(offers: Offer[], today: Day): InputsState {
  const [inputs, setInputs] = useState(() => emptyInputs(today));
  const locale = useLocale();
  const [generation, setGeneration] = useState(0);
  const replace = (next: Inputs): void => {
    setInputs(next);
    setGeneration((count) => count + 1);
  };
  const offerOf = (number: string | null): Offer | undefined => offers.find((offer) => offer.number === number);
  // Once read, the fragment goes: a reload must bring back later edits, not the link.
  const dropFragment = (): void => history.replaceState(null, '', location.pathname);
  const link = useAction(openComparisonLink, {
    onSuccess: (request) => {
      const { decision } = request;
      const offer = typeof decision === 'string' ? offerOf(decision) : ownOffer(decision, locale);
      const level = offer?.levels.find(({ voltage }) => voltage === request.point.voltage);
      replace(fromRequest(request, emptyInputs(today), level));
      dropFragment();
    },
  });

  const follow = useEffectEvent(() => {
    const base = generation === 0 ? (storedInputs() ?? inputs) : inputs;
    const fragment = new URLSearchParams(location.hash.slice(1));
    const [token, offer] = [fragment.get('r'), offerOf(fragment.get('decision'))];
    const prices = fragment.get('prices');
    const sample = SAMPLE_NAMES.find((name) => name === fragment.get('sample'));
    if (token !== null) {
      replace(emptyInputs(today));
      link.run(token);
    } else if (sample || offer) {
      link.reset();
      const chosen = { ...(offer ? underOffer(base, offer) : base), prefill: undefined };
      const own = chosen.own ? [ownOffer(chosen.own, locale)] : [];
      replace(sample ? withSample(chosen, sample, [...offers, ...own]) : chosen);
      dropFragment();
    } else if (prices !== null) {
      link.reset();
      // Its schema stays out of the form's first load.
      void import('@/lib/tariff/short-form/link').then(({ formInLink }) =>
        replace({ ...base, prefill: formInLink(prices, today) }),
      );
      dropFragment();
    } else if (generation === 0) replace(base);
  });
  useEffect(() => {
    const listener = (): void => follow();
    // The router sets the address after its own effects.
    const timer = setTimeout(listener);
    addEventListener('hashchange', listener);
    return () => {
      clearTimeout(timer);
      removeEventListener('hashchange', listener);
    };
  }, []);

  const clear = (): void => {
    link.reset();
    dropFragment();
    replace(emptyInputs(today));
  };
  return { inputs, setInputs, generation, link, clear };
}
