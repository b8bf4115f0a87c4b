import type { Law } from '../simulation/distribution';

/** The law has no bounds, so its outermost quantiles are read this far in. */
const EDGE = 1e-6;

/** With u = t / √(4 + t²), Student's t on four degrees has the density ¾(1 − u²), so all is in closed form. */
const uAt = (level: number) => 2 * Math.sin(Math.asin(2 * Math.min(1 - EDGE, Math.max(EDGE, level)) - 1) / 3);

/** The integrals of t and of t·u over the law, from u upwards. */
function momentsAbove(u: number): [number, number] {
  const root = Math.sqrt(1 - u * u);
  return [root ** 3 / 2, (3 / 16) * (Math.acos(u) - u * (2 * u * u - 1) * root)];
}

/**
 * The law of what is still to pay: median + scale · t · (1 + skew · u). The fit takes its variances as known, and
 * Student's t allows for their error. The skew is a log-normal's where the scale is small beside the median, and
 * fades where the median is too near zero to say which way is up.
 */
export function predictiveLaw(median: number, scale: number): Law {
  const skew = scale === 0 ? 0 : (scale * median) / (median ** 2 + scale ** 2);
  const lift = skew * momentsAbove(-1)[1];
  return {
    mean: median + scale * lift,
    sd: scale * Math.sqrt(2 + 1.2 * skew ** 2 - lift ** 2),
    quantile(level) {
      const u = uAt(level);
      return median + ((scale * 2 * u) / Math.sqrt(1 - u * u)) * (1 + skew * u);
    },
    tailMean(level) {
      const [plain, skewed] = momentsAbove(uAt(level));
      return median + (scale * (plain + skew * skewed)) / (1 - level);
    },
  };
}

/** The same shape, moved and stretched to this mean and standard deviation. */
export function restated(law: Law, mean: number, sd: number): Law {
  const move = (amount: number) => mean + (law.sd === 0 ? 0 : ((amount - law.mean) * sd) / law.sd);
  return {
    mean,
    sd,
    quantile: (level) => move(law.quantile(level)),
    tailMean: (level) => move(law.tailMean(level)),
  };
}
