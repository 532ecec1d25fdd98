/**
 * Fitted on half of the buildings of the back-test in docs/advice.md. Shares are of the logarithm of a peak, so 0.05
 * is about 5 %.
 */
export const FITTED = {
  /** The weight of the two months beside a month, together. */
  neighbours: 0.5,
  /** The weight of earlier years, together. */
  earlierYears: 0.35,
  /** A change of level this large is believed by half. */
  doubt: 0.08,
  /** The standard deviation of the whole year's level. */
  level: 0.06,
  /** How much further than that the highest tenth of years go: loads jump up more than they drop. */
  surge: 2.5,
  /** The standard deviation of the year's energy, which moves with its level. */
  energy: 0.095,
  /** The standard deviation of one month in a smooth year… */
  month: 0.04,
  /** …and what it gains from the point's own jumps between months, and from lying below the year's top. */
  roughness: 0.4,
  trough: 0.15,
  /** What one request must be expected to save, as a share of the year's capacity and overruns. */
  request: 0.01,
  /** The same for a whole plan that moves the capacity, whose gain is a bet on the forecast. */
  risk: 0.03,
};

/** A month this far above both of its neighbours is another kind of month, not noise. */
export const JUMP = Math.log(1.3);
/** A change of level this large is named, and moves the energy too. */
export const NOTABLE = Math.log(1.2);
/** A fall this deep looks like the end of a season. */
export const IDLE = Math.log(0.3);
/** Steady growth goes on at half its pace, and at most so much a year. */
export const MOST_TREND = Math.log(1.15);
