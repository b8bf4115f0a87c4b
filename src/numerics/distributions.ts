import jStat from 'jstat';

export const standardNormal = {
  density: (x: number) => jStat.normal.pdf(x, 0, 1),
  cdf: (x: number) => jStat.normal.cdf(x, 0, 1),
  quantile: (level: number) => jStat.normal.inv(level, 0, 1),
};

export const logGamma = (x: number) => jStat.gammaln(x);
