import { inv } from 'mathjs';
import { describe, expect, it } from 'vitest';
import { indices, sum } from '../numerics/statistics';
import { expectClose } from '../testing/close';
import { graduate } from './robust-pattern';
import { mixtureOf, mixtureVariance } from './robust-ultimates';
import { toldLaw, toldUltimates } from './testing/oracles';

describe('the graduation', () => {
  const decay = Float64Array.from(indices(8), (age) => 0.5 ** (age + 1));
  const flat = (exposure) => new Float64Array(8).fill(exposure);

  it('leaves well-observed shares alone, negative ones too', () => {
    const shares = Float64Array.of(0.1, 0.4, 0.05, 0.3, -0.05, 0.1, 0, 0.1);
    expectClose([...graduate(shares, flat(1e12))], [...shares], { absolute: 1e-6 });
  });

  it('brings a barely observed share to the curve of the others', () => {
    const shares = graduate(decay.with(7, 0.02), flat(1e7).with(7, 1));
    expectClose([...shares], [...decay], { relative: 0.01 });
  });

  it('expects nothing at an age with no exposure', () => {
    expect(graduate(decay.with(5, 0), flat(100).with(5, 0))[5]).toBe(0);
  });
});

it('has the ultimates and the variance of dense Gaussian algebra, over every law', () => {
  const [weights, own, loadings] = [
    [9, 4, 0, 1],
    [100, 130, 0, 90],
    [0.1, 0.3, 0.6, 0.9],
  ];
  const origins = indices(4);
  const all = (value) => new Float64Array(4).fill(value);
  const model = {
    origins: 4,
    cellVariance: 400,
    growth: all(1),
    drift: all(0),
    stepVariances: all(1),
    start: null,
  };
  const evidence = { weights, ultimates: own };
  const mixture = mixtureOf(model, evidence, 100);
  const dot = (a, b) => sum(a.map((value, at) => value * b[at]));
  const dense = mixture.laws.map(({ q, scatter }) => {
    const prior = inv(
      origins.map((i) => origins.map((k) => 1e9 + q * Math.min(i, k) + (i === k ? scatter : 0))),
    );
    const covariance = inv(prior.map((row, i) => row.with(i, row[i] + weights[i] / 400)));
    const means = covariance.map((row) =>
      dot(
        row,
        own.map((value, i) => (value * weights[i]) / 400),
      ),
    );
    return {
      total: dot(loadings, means),
      variance: dot(
        loadings,
        covariance.map((row) => dot(row, loadings)),
      ),
    };
  });
  const probabilities = mixture.laws.map(({ probability }) => probability);
  const total = dot(
    probabilities,
    dense.map((each) => each.total),
  );
  const variance = dot(
    probabilities,
    dense.map((each) => each.variance + (each.total - total) ** 2),
  );
  expectClose(
    [dot(loadings, mixture.ultimates), mixtureVariance({ model, evidence, mixture }, loadings)],
    [total, variance],
    { relative: 1e-4 },
  );
});

describe('the oracles', () => {
  const law = { expected: [0.5, 0.3, 0.2], concentration: 1e4, outlier: null };
  const square = [
    [50, 80, 100],
    [60, 96, 120],
    [55, 88, 110],
  ];

  it('spread what is unpaid by the pattern', () => {
    expectClose([toldUltimates(law, square, 1), toldUltimates(law, square, 2)], [36, 24 + 55]);
    expectClose(toldLaw(law, square, 2), 24 + 55, { relative: 0.02 });
  });
});
