import { add, diag, dot, identity, inv, multiply, transpose } from 'mathjs';

// The textbook formulas on a full design matrix, as an oracle for the fits that never build one.

const total = (values) => values.reduce((a, b) => a + b, 0);

/** `known` holds { origin, age, amount } and `future` { origin, age }. */
function designRows(known, future) {
  const levels = (key) => [...new Set(known.map((cell) => cell[key]))].sort((a, b) => a - b).slice(1);
  const [origins, ages] = [levels('origin'), levels('age')];
  const row = (cell) => [
    1,
    ...origins.map((origin) => Number(origin === cell.origin)),
    ...ages.map((age) => Number(age === cell.age)),
  ];
  return [known.map(row), future.map(row)];
}

function leastSquares(design, weights, response) {
  const weighted = multiply(transpose(design), diag(weights));
  const inverse = inv(multiply(weighted, design));
  return { inverse, coefficients: multiply(inverse, multiply(weighted, response)) };
}

function summary({ coefficients, inverse }, dispersion, future, means, errors) {
  const over = (test) => {
    const picked = future.map((cell) => Number(test(cell)));
    return { reserve: dot(picked, means), se: Math.sqrt(dot(picked, multiply(errors, picked))) };
  };
  return {
    coefficients,
    coefficientErrors: diag(inverse).map((entry) => Math.sqrt(dispersion * entry)),
    dispersion,
    origin: (origin) => over((cell) => cell.origin === origin),
    total: over(() => true),
  };
}

const leverages = (design, weights, inverse) =>
  design.map((row, cell) => weights[cell] * dot(row, multiply(inverse, row)));

export function denseGlm(known, future, power) {
  const [design, ahead] = designRows(known, future);
  const amounts = known.map((cell) => cell.amount);
  let means = amounts;
  let fit;
  for (let round = 0, change = 1; round < 2000 && change > 1e-11; round++) {
    const response = means.map((mean, cell) => Math.log(mean) + amounts[cell] / mean - 1);
    fit = leastSquares(
      design,
      means.map((mean) => mean ** (2 - power)),
      response,
    );
    const next = multiply(design, fit.coefficients).map(Math.exp);
    change = Math.max(...next.map((mean, cell) => Math.abs(mean / means[cell] - 1)));
    means = next;
  }
  const dispersion =
    total(means.map((mean, cell) => (amounts[cell] - mean) ** 2 / mean ** power)) /
    (known.length - design[0].length);
  const expected = multiply(ahead, fit.coefficients).map(Math.exp);
  const gradients = multiply(diag(expected), ahead);
  const errors = add(
    diag(expected.map((mean) => mean ** power)),
    multiply(gradients, fit.inverse, transpose(gradients)),
  );
  return {
    ...summary(fit, dispersion, future, expected, multiply(dispersion, errors)),
    means,
    leverages: leverages(
      design,
      means.map((mean) => mean ** (2 - power)),
      fit.inverse,
    ),
  };
}

export function denseLogNormal(known, future) {
  const [design, ahead] = designRows(known, future);
  const logs = known.map((cell) => Math.log(cell.amount));
  const weights = logs.map(() => 1);
  const fit = leastSquares(design, weights, logs);
  const fitted = multiply(design, fit.coefficients);
  const variance =
    total(fitted.map((log, cell) => (logs[cell] - log) ** 2)) / (known.length - design[0].length);
  const omega = multiply(
    variance,
    add(multiply(ahead, fit.inverse, transpose(ahead)), identity(future.length).toArray()),
  );
  const expected = multiply(ahead, fit.coefficients).map((log, cell) =>
    Math.exp(log + omega[cell][cell] / 2),
  );
  const errors = omega.map((row, u) => row.map((entry, v) => expected[u] * expected[v] * Math.expm1(entry)));
  return {
    ...summary(fit, variance, future, expected, errors),
    means: fitted.map(Math.exp),
    leverages: leverages(design, weights, fit.inverse),
  };
}
