declare module 'jstat' {
  const jStat: {
    gammaln(x: number): number;
    /** The regularised incomplete beta function. */
    ibeta(x: number, a: number, b: number): number;
    /** The regularised lower incomplete gamma function. */
    lowRegGamma(shape: number, x: number): number;
    normal: Record<'pdf' | 'cdf' | 'inv', (x: number, mean: number, sd: number) => number>;
    studentt: { inv(level: number, degrees: number): number };
    chisquare: { inv(level: number, degrees: number): number };
  };
  export default jStat;
}
