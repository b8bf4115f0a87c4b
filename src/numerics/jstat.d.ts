declare module 'jstat' {
  const jStat: {
    gammaln(x: number): number;
    normal: Record<'pdf' | 'cdf' | 'inv', (x: number, mean: number, sd: number) => number>;
  };
  export default jStat;
}
