import { dayAt, monthNumber } from '@/lib/core/calendar';
import { MINUTE_MS } from '../clock';
import type { Layout } from '../table/layout';
import { PRODUCED } from '../table/meaning';
import type { Timeline } from '../table/timeline';
import { FEED_IN, PARTICULARS, titlesOf } from '../table/titles';
import { fold } from '../table/words';
import type { Arithmetic } from './arithmetic';
import type { Claim } from './claims';

// To a meter, "dodávka" is what a point feeds in. To a supplier it is what the point took, and on an invoice its price.

const DELIVERY = /dodavk\w* (silov\w+ )?(elektr|el\b|ee\b|energi)|(electricity|energy|power) supply|supply of electr/;
/** A roof gives many times more in June than in December. */
const SOLAR_SWING = 4;

const isTaken = ({ role }: Claim): boolean => role === 'offtake' || role === 'vt' || role === 'nt';

/** Intervals that rest at zero, or totals that are far higher in summer. */
function looksSolar(claim: Claim, sums: Arithmetic, { step, rows, walls }: Timeline): boolean {
  const all = sums.of(claim);
  if (step > 0) return all.includes(0);
  const values = all.filter((value) => value > 0);
  const most = Math.max(...values);
  const wall = sums.each((row) => walls[rows.indexOf(row)])[all.indexOf(most)] ?? 0;
  const month = monthNumber(dayAt(wall * MINUTE_MS));
  return most >= SOLAR_SWING * Math.min(...values) && month >= 3 && month <= 9;
}

/** Whether the table's only energy is called "dodávka elektriny", and neither words nor values speak of production. */
export function isDelivery(claims: Claim[], layout: Layout, sums: Arithmetic, timeline: Timeline): boolean {
  const supplied = claims.filter(({ role, kind }) => role === 'supply' && kind === 'number');
  const texts = [...titlesOf(layout).flat(), ...claims.map(({ header }) => header)].map(fold);
  if (supplied.length === 0 || claims.some(isTaken)) return false;
  if (texts.some((text) => !PARTICULARS.test(text) && (FEED_IN.test(text) || PRODUCED.test(text)))) return false;
  return supplied.every((claim) => {
    // A column of intervals comes from a meter, and is headed in its words.
    const named = claim.saidBy ?? (timeline.step > 0 ? '' : claim.header);
    return DELIVERY.test(fold(named)) && !looksSolar(claim, sums, timeline);
  });
}

export const asTaken = (claim: Claim): Claim =>
  claim.role === 'supply'
    ? { ...claim, role: claim.tariff === 'vt' || claim.tariff === 'nt' ? claim.tariff : 'offtake' }
    : claim;

/** Takes "dodávka" without a unit for money where it stands beside "distribúcia", or is the offtake times a price. */
export function withoutCharges(claims: Claim[], sums: Arithmetic): Claim[] {
  const taken = claims.filter((claim) => isTaken(claim) && claim.unit && claim.holds === 'use');
  const total = taken.filter(({ role }) => role === 'offtake').slice(0, 1);
  const kwh = (at: number): number =>
    (total.length > 0 ? total : taken).reduce((sum, own) => sum + (sums.of(own)[at] || 0) * (own.unit?.scale ?? 1), 0);
  const isCharge = (claim: Claim): boolean => {
    if (claims.some(({ text, kind, unit }) => kind === 'number' && !unit && /^distrib/.test(text))) return true;
    const prices = sums.of(claim).flatMap((value, at) => (value >= 0 ? [value / kwh(at)] : []));
    const [least, most] = [Math.min(...prices), Math.max(...prices)];
    const cents = sums.of(claim).some((value) => value % 1 > 0);
    return (
      cents && prices.length > (DELIVERY.test(claim.text) ? 1 : 2) && least > 0.04 && most < Math.min(0.6, 1.2 * least)
    );
  };
  return claims.map((claim) =>
    claim.role === 'supply' &&
    /^dodavk/.test(claim.text) &&
    !FEED_IN.test(claim.text.replace(/^dodavka$/, '')) &&
    !claim.unit &&
    taken.length > 0 &&
    isCharge(claim)
      ? { ...claim, role: 'other', why: 'money' }
      : claim,
  );
}
