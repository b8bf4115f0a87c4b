// Every prior of the model. None depends on a company, a line or a year, and every drift is centred on zero.
// They are standard deviations, and a walk's or a trend's is over one year.

export const PRIORS = {
  /** Of the log of the ultimate per unit of premium. */
  level: {
    ownYear: 0.1,
    walk: 0.12,
    trend: 0.02,
    /** Of the power of premium in the ultimate, around 1. */
    elasticity: 0.35,
    /** Without premium, the level has to follow the growth of the book too. */
    walkWithoutPremium: 0.15,
    trendWithoutPremium: 0.08,
    unknownPremium: 1,
  },
  /** Of an age's expected movement, as a multiple of the usual size of movements at that age. */
  pattern: { ownAge: 0.15, paidCommon: 2, paidSmooth: 0.35, incurredSmooth: 0.7 },
  /** A speed s turns the share paid F into about F to the power 1 − s. */
  speed: { walk: 0.05, trend: 0.02 },
  /** Of case reserves, as a share of their usual size. */
  strength: { originWalk: 0.15, trend: 0.02, calendarWalk: 0.05 },
  /** Of a calendar period's payments, as a share of their usual size. */
  calendar: { shock: 0.04, walk: 0.04 },
  /** Case reserves above the expected are paid as they stand, and do not move incurred, unless the data says so. */
  coupling: {
    toPaid: { mean: 1, sd: 0.15 },
    toIncurred: { mean: 0, sd: 0.15 },
    atOnce: { mean: 0.3, sd: 0.3 },
  },
  /** Of the case reserves expected at the last age: this multiple of their usual share of the ultimate, plus a least share. */
  lastOpen: { multiple: 1, least: 0.01 },
  noise: {
    /** Of Student's t, for a cell of one year by one year. */
    degrees: 10,
    /** The variance grows with these powers of the origin's size and of the usual movement at its age. */
    sizePower: 1.5,
    agePower: { mean: 1.2, sd: 0.3 },
    /** The share of the variance that follows the case reserves still open. */
    openShare: 0.7,
    /** Of the log of the variance around a first estimate, and of its departure at the first age. */
    scale: 3,
    firstAge: 1,
  },
  /** Of the log of each standard deviation that is estimated from the triangle, around its value above. */
  learning: 1,
} as const;
